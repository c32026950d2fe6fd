<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="box" componentType="Box" implementation="Parts">
    <propertyValue name="rate" value="10"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_box_holder"/>
      <receiver instance="box" operation="to_holder"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_box_holder2"/>
      <receiver instance="box" operation="to_holder2"/>
    </eventLink>
  </links>
</assembly>
