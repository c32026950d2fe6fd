<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventReceived name="broadcast">
      <parameter name="n" type="uint32"/>
    </eventReceived>
  </operations>
</componentType>
