<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventReceived name="note">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <eventReceived name="bare"/>
    <eventReceived name="triple">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="uint32"/>
      <parameter name="c" type="int16"/>
    </eventReceived>
    <eventReceived name="quiet">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <requestReceived name="ask" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="ask_now" immediate="true">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="ask_timed" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post_now" immediate="true">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post_timed" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post_patient" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post_limited" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post_busy" immediate="false" maxConcurrentRequests="1">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <dataRead name="level" type="uint32" maxVersions="2"/>
    <dataRead name="news" type="uint32" notifying="true"/>
    <dataRead name="blind" type="uint32"/>
  </operations>
</componentType>
