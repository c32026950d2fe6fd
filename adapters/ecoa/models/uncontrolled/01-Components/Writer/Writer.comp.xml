<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <dataWritten name="level" type="uint32" maxVersions="1"/>
  </operations>
</componentType>
