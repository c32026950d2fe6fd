<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <pinfos>
    <pinfo name="digits"/>
  </pinfos>
  <operations>
    <eventReceived name="wake"/>
  </operations>
</componentType>
