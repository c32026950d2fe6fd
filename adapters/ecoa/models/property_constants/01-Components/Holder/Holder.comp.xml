<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="depth" type="int32"/>
    <property name="gain" type="double64"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
