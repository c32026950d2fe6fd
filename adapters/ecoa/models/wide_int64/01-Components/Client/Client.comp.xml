<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="extreme" type="int64"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
    <eventSent name="of_int64">
      <parameter name="x" type="int64"/>
    </eventSent>
  </operations>
</componentType>
