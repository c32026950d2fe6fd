<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventReceived name="triple">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="uint32"/>
      <parameter name="c" type="int16"/>
    </eventReceived>
    <eventReceived name="note">
      <parameter name="n" type="uint32"/>
    </eventReceived>
  </operations>
</componentType>
