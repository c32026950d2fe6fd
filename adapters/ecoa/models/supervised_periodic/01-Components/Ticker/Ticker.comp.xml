<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0" kind="PERIODIC_TRIGGER_MANAGER">
  <operations>
    <eventSent name="beat" period="200"/>
    <eventSent name="bar" period="600"/>
    <eventSent name="late" period="1000" delay="900"/>
  </operations>
</componentType>
