<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="writer" componentType="Writer" implementation="C"/>
  <instance name="reader" componentType="Reader" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <dataLink>
      <writer instance="writer" operation="level"/>
      <reader instance="reader" operation="level"/>
      <defaultValue>42</defaultValue>
    </dataLink>
    <eventLink>
      <sender instance="driver" operation="wake_writer"/>
      <receiver instance="writer" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_reader"/>
      <receiver instance="reader" operation="wake"/>
    </eventLink>
  </links>
</assembly>
