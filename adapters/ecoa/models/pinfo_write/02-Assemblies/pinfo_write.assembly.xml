<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="writer" componentType="Writer" implementation="C">
    <pinfoValue name="digits" value="digits.txt"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_writer"/>
      <receiver instance="writer" operation="wake"/>
    </eventLink>
  </links>
</assembly>
