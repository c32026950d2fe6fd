<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventReceived name="of_boolean8">
      <parameter name="x" type="boolean8"/>
    </eventReceived>
    <eventReceived name="of_char8">
      <parameter name="x" type="char8"/>
    </eventReceived>
    <eventReceived name="of_int8">
      <parameter name="x" type="int8"/>
    </eventReceived>
    <eventReceived name="of_int16">
      <parameter name="x" type="int16"/>
    </eventReceived>
    <eventReceived name="of_int32">
      <parameter name="x" type="int32"/>
    </eventReceived>
    <eventReceived name="of_uint8">
      <parameter name="x" type="uint8"/>
    </eventReceived>
    <eventReceived name="of_uint16">
      <parameter name="x" type="uint16"/>
    </eventReceived>
    <eventReceived name="of_uint32">
      <parameter name="x" type="uint32"/>
    </eventReceived>
    <eventReceived name="of_float32">
      <parameter name="x" type="float32"/>
    </eventReceived>
    <eventReceived name="of_double64">
      <parameter name="x" type="double64"/>
    </eventReceived>
    <eventReceived name="of_percent">
      <parameter name="x" type="base.Percent"/>
    </eventReceived>
    <eventReceived name="of_offset">
      <parameter name="x" type="base.Offset"/>
    </eventReceived>
    <eventReceived name="of_colour">
      <parameter name="x" type="base.Colour"/>
    </eventReceived>
    <eventReceived name="of_point">
      <parameter name="x" type="base.Point"/>
    </eventReceived>
    <eventReceived name="of_shape">
      <parameter name="x" type="base.Shape"/>
    </eventReceived>
    <eventReceived name="of_trio">
      <parameter name="x" type="base.Trio"/>
    </eventReceived>
    <eventReceived name="of_series">
      <parameter name="x" type="base.Series"/>
    </eventReceived>
    <eventReceived name="of_word">
      <parameter name="x" type="base.Word"/>
    </eventReceived>
    <eventReceived name="of_share">
      <parameter name="x" type="derived.Share"/>
    </eventReceived>
    <eventReceived name="of_path">
      <parameter name="x" type="derived.Path"/>
    </eventReceived>
    <eventReceived name="of_grid">
      <parameter name="x" type="derived.Grid"/>
    </eventReceived>
    <eventReceived name="of_parcel">
      <parameter name="x" type="derived.Parcel"/>
    </eventReceived>
    <requestReceived name="ask" immediate="true">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="base.Series"/>
      <parameter name="c" type="double64"/>
      <out name="x" type="base.Word"/>
      <out name="y" type="uint16"/>
      <out name="z" type="base.Shape"/>
    </requestReceived>
    <requestReceived name="post" immediate="false">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="base.Series"/>
      <parameter name="c" type="double64"/>
      <out name="x" type="base.Word"/>
      <out name="y" type="uint16"/>
      <out name="z" type="base.Shape"/>
    </requestReceived>
    <requestReceived name="ask_bare" immediate="true"/>
    <dataRead name="parcel" type="derived.Parcel" notifying="true"/>
  </operations>
</componentType>
