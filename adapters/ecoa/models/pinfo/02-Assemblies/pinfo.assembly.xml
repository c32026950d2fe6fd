<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="reader" componentType="Reader" implementation="C">
    <propertyValue name="probe_id" value="1"/>
    <pinfoValue name="digits" value="digits.txt"/>
    <pinfoValue name="own" value="lower.txt"/>
    <pinfoValue name="vacant" value="vacant.txt"/>
  </instance>
  <instance name="reader2" componentType="Reader" implementation="C">
    <propertyValue name="probe_id" value="2"/>
    <pinfoValue name="digits" value="digits.txt"/>
    <pinfoValue name="own" value="upper.txt"/>
    <pinfoValue name="vacant" value="vacant.txt"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_reader"/>
      <receiver instance="reader" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_reader2"/>
      <receiver instance="reader2" operation="wake"/>
    </eventLink>
  </links>
</assembly>
