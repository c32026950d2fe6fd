<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventReceived name="note">
      <parameter name="n" type="uint32"/>
    </eventReceived>
    <eventReceived name="ring"/>
    <requestReceived name="ask_timed" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <requestReceived name="post_timed" immediate="false">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestReceived>
    <dataRead name="level" type="uint32"/>
  </operations>
  <triggers>
    <trigger name="alarm" event="ring"/>
  </triggers>
</componentType>
