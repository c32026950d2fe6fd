<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="probe_id" type="uint32"/>
    <property name="decimal" type="uint32"/>
    <property name="hexadecimal" type="uint32"/>
    <property name="negative" type="int16"/>
    <property name="fraction" type="double64"/>
    <property name="single" type="float32"/>
    <property name="flag" type="boolean8"/>
    <property name="ranged" type="base.Percent"/>
    <property name="quoted" type="char8"/>
    <property name="ascii" type="char8"/>
    <property name="ascii_hex" type="char8"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
