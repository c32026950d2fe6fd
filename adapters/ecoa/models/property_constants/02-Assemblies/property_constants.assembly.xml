<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="depth" value="%base.DEPTH%"/>
    <propertyValue name="gain" value="%base.GAIN%"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_holder"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
  </links>
</assembly>
