<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <properties>
    <property name="rate" type="uint32"/>
  </properties>
  <operations>
    <eventReceived name="to_holder"/>
    <eventReceived name="to_holder2"/>
  </operations>
</componentType>
