<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventSent name="note">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <requestSent name="ask_now" isSynchronous="true">
      <parameter name="n" type="uint32"/>
      <out name="r" type="uint32"/>
    </requestSent>
  </operations>
</componentType>
