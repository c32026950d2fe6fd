<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="box" componentType="Box" implementation="Parts">
    <propertyValue name="rate" value="10"/>
  </instance>
  <instance name="crate" componentType="Box" implementation="Parts">
    <propertyValue name="rate" value="11"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_box_holder"/>
      <receiver instance="box" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_crate_holder"/>
      <receiver instance="crate" operation="wake"/>
    </eventLink>
  </links>
</assembly>
