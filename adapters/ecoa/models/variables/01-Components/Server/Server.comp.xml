<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="probe_id" type="uint32"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
    <eventReceived name="note">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <requestReceived name="ask_now" immediate="true">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
  </operations>
</componentType>
