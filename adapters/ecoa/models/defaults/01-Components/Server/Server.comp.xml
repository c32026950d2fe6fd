<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <requestReceived name="post_timed" immediate="false">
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
    </requestReceived>
    <dataRead name="percent" type="base.Percent"/>
    <dataRead name="offset" type="base.Offset"/>
    <dataRead name="ratio" type="base.Ratio"/>
    <dataRead name="colour" type="base.Colour"/>
    <dataRead name="point" type="base.Point"/>
    <dataRead name="shape" type="base.Shape"/>
    <dataRead name="trio" type="base.Trio"/>
    <dataRead name="series" type="base.Series"/>
    <dataRead name="plain" type="int16"/>
  </operations>
</componentType>
