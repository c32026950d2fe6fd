<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0" kind="SUPERVISOR">
  <variables>
    <variable name="route" type="uint32"/>
    <variable name="trim" type="int32"/>
  </variables>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
