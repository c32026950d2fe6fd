<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="probe_id" value="1"/>
    <propertyValue name="decimal" value="16"/>
    <propertyValue name="hexadecimal" value="0xFFFFFFFF"/>
    <propertyValue name="negative" value="-10"/>
    <propertyValue name="fraction" value="100.234"/>
    <propertyValue name="single" value="0.5"/>
    <propertyValue name="flag" value="1"/>
    <propertyValue name="ranged" value="100"/>
    <propertyValue name="quoted" value="'K'"/>
    <propertyValue name="ascii" value="75"/>
    <propertyValue name="ascii_hex" value="0x4B"/>
  </instance>
  <instance name="holder2" componentType="Holder" implementation="C">
    <propertyValue name="probe_id" value="2"/>
    <propertyValue name="decimal" value="2"/>
    <propertyValue name="hexadecimal" value="0xFFFFFFFF"/>
    <propertyValue name="negative" value="-10"/>
    <propertyValue name="fraction" value="100.234"/>
    <propertyValue name="single" value="0.5"/>
    <propertyValue name="flag" value="1"/>
    <propertyValue name="ranged" value="100"/>
    <propertyValue name="quoted" value="'K'"/>
    <propertyValue name="ascii" value="75"/>
    <propertyValue name="ascii_hex" value="0x4B"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_holder"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_holder2"/>
      <receiver instance="holder2" operation="wake"/>
    </eventLink>
  </links>
</assembly>
