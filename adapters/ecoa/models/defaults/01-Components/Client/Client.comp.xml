<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <requestSent name="post_timed" isSynchronous="false" timeout="400">
      <parameter name="n" type="uint32"/>
      <out name="percent" type="base.Percent"/>
      <out name="offset" type="base.Offset"/>
      <out name="ratio" type="base.Ratio"/>
      <out name="colour" type="base.Colour"/>
      <out name="point" type="base.Point"/>
      <out name="shape" type="base.Shape"/>
      <out name="trio" type="base.Trio"/>
      <out name="series" type="base.Series"/>
      <out name="plain" type="int16"/>
    </requestSent>
    <dataWritten name="percent" type="base.Percent"/>
    <dataWritten name="offset" type="base.Offset"/>
    <dataWritten name="ratio" type="base.Ratio"/>
    <dataWritten name="colour" type="base.Colour"/>
    <dataWritten name="point" type="base.Point"/>
    <dataWritten name="shape" type="base.Shape"/>
    <dataWritten name="trio" type="base.Trio"/>
    <dataWritten name="series" type="base.Series"/>
    <dataWritten name="plain" type="int16"/>
  </operations>
</componentType>
