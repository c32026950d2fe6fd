<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0" kind="EXTERNAL">
  <operations>
    <eventSent name="wake_boss"/>
    <eventSent name="wake_reader"/>
  </operations>
</componentType>
