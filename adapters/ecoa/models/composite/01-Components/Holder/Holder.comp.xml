<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="probe_id" type="uint32"/>
    <property name="inherited" type="uint32"/>
    <property name="own" type="uint32"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
