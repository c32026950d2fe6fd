<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="first" type="base.Colour"/>
    <property name="implied" type="base.Colour"/>
    <property name="last" type="base.Colour"/>
  </properties>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
