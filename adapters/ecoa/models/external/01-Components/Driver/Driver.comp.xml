<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0" kind="EXTERNAL">
  <operations>
    <eventSent name="wake_worker"/>
    <eventSent name="wake_worker2"/>
    <eventSent name="wake_neighbour"/>
    <eventSent name="wake_server"/>
  </operations>
</componentType>
