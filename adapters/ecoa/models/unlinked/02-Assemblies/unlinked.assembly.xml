<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="loner" componentType="Loner" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_loner"/>
      <receiver instance="loner" operation="wake"/>
    </eventLink>
  </links>
</assembly>
