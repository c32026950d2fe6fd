<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventSent name="narrow">
      <parameter name="n" type="uint32"/>
    </eventSent>
    <eventReceived name="narrowed">
      <parameter name="n" type="uint32"/>
    </eventReceived>
  </operations>
</componentType>
