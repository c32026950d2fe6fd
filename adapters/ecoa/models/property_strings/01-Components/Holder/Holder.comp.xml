<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="exact" type="base.Five"/>
    <property name="partial" type="base.Word"/>
    <property name="full" type="base.Word"/>
    <property name="vacant" type="base.Word"/>
    <property name="punctuated" type="base.Word"/>
    <property name="escaped" type="base.Seven"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
