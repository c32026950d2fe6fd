<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="probe_id" type="uint32"/>
  </properties>
  <pinfos>
    <pinfo name="digits"/>
    <pinfo name="own"/>
    <pinfo name="vacant"/>
  </pinfos>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
