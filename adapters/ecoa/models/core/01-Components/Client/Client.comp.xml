<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="probe_id" type="uint32"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
    <eventSent name="note">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventSent name="bare"/>
    <eventSent name="triple">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="uint32"/>
      <parameter name="c" type="int16"/>
    </eventSent>
    <eventSent name="narrow">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventReceived name="narrowed">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <eventSent name="quiet">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventSent name="echo">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventReceived name="echoed">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <eventReceived name="ring"/>
    <eventReceived name="chime"/>
    <requestSent name="ask" isSynchronous="true">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="ask_now" isSynchronous="true">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="ask_timed" isSynchronous="true" timeout="400">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post" isSynchronous="false" maxConcurrentRequests="4">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post_now" isSynchronous="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post_timed" isSynchronous="false" timeout="400" maxConcurrentRequests="2">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post_patient" isSynchronous="false" timeout="600000">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post_limited" isSynchronous="false" maxConcurrentRequests="2">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <requestSent name="post_busy" isSynchronous="false" timeout="400">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
    <dataWritten name="level" type="uint32" maxVersions="2"/>
    <dataWritten name="news" type="uint32"/>
    <dataWritten name="blind" type="uint32" writeOnly="true"/>
  </operations>
  <triggers>
    <trigger name="alarm" event="ring"/>
    <trigger name="timer" event="chime"/>
  </triggers>
</componentType>
