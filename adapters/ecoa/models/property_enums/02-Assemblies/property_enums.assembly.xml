<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="first" value="RED"/>
    <propertyValue name="implied" value="GREEN"/>
    <propertyValue name="last" value="BLUE"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_holder"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
  </links>
</assembly>
