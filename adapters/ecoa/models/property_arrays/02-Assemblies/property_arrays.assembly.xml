<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="five" value="[1,2,3,4,-5]"/>
    <propertyValue name="partial" value="[1, 2, 3]"/>
    <propertyValue name="full" value="[1,2,3,0x10]"/>
    <propertyValue name="vacant" value="[]"/>
    <propertyValue name="labels" value="[BLUE, RED]"/>
    <propertyValue name="characters" value="['K', 'E', 'Y']"/>
    <propertyValue name="mixed" value="[0x4B, 'E', 89]"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_holder"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
  </links>
</assembly>
