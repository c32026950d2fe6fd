<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="five" type="base.Five"/>
    <property name="partial" type="base.Series"/>
    <property name="full" type="base.Series"/>
    <property name="vacant" type="base.Series"/>
    <property name="labels" type="base.Colours"/>
    <property name="characters" type="base.Word"/>
    <property name="mixed" type="base.Word"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
