<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0" kind="EXTERNAL">
  <properties>
    <property name="probe_id" type="uint32"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
    <eventSent name="note">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventSent name="echo">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventReceived name="echoed">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <eventReceived name="ring"/>
    <requestSent name="ask_now" isSynchronous="true" timeout="2000">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post_now" isSynchronous="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <dataWritten name="level" type="uint32"/>
  </operations>
  <triggers>
    <trigger name="alarm" event="ring"/>
  </triggers>
</componentType>
