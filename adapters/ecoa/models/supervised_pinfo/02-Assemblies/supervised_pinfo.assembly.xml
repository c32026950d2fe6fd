<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="boss" componentType="Boss" implementation="C"/>
  <instance name="reader" componentType="Reader" implementation="C">
    <pinfoValue name="digits" value="digits.txt"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_boss"/>
      <receiver instance="boss" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_reader"/>
      <receiver instance="reader" operation="wake"/>
    </eventLink>
  </links>
</assembly>
