<?xml version="1.0" encoding="UTF-8"?>
<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0">
  <operations>
    <eventReceived name="wake"/>
    <eventSent name="of_boolean8">
      <parameter name="x" type="boolean8"/>
    </eventSent>
    <eventSent name="of_char8">
      <parameter name="x" type="char8"/>
    </eventSent>
    <eventSent name="of_int8">
      <parameter name="x" type="int8"/>
    </eventSent>
    <eventSent name="of_int16">
      <parameter name="x" type="int16"/>
    </eventSent>
    <eventSent name="of_int32">
      <parameter name="x" type="int32"/>
    </eventSent>
    <eventSent name="of_uint8">
      <parameter name="x" type="uint8"/>
    </eventSent>
    <eventSent name="of_uint16">
      <parameter name="x" type="uint16"/>
    </eventSent>
    <eventSent name="of_uint32">
      <parameter name="x" type="uint32"/>
    </eventSent>
    <eventSent name="of_float32">
      <parameter name="x" type="float32"/>
    </eventSent>
    <eventSent name="of_double64">
      <parameter name="x" type="double64"/>
    </eventSent>
    <eventSent name="of_percent">
      <parameter name="x" type="base.Percent"/>
    </eventSent>
    <eventSent name="of_offset">
      <parameter name="x" type="base.Offset"/>
    </eventSent>
    <eventSent name="of_colour">
      <parameter name="x" type="base.Colour"/>
    </eventSent>
    <eventSent name="of_point">
      <parameter name="x" type="base.Point"/>
    </eventSent>
    <eventSent name="of_shape">
      <parameter name="x" type="base.Shape"/>
    </eventSent>
    <eventSent name="of_trio">
      <parameter name="x" type="base.Trio"/>
    </eventSent>
    <eventSent name="of_series">
      <parameter name="x" type="base.Series"/>
    </eventSent>
    <eventSent name="of_word">
      <parameter name="x" type="base.Word"/>
    </eventSent>
    <eventSent name="of_share">
      <parameter name="x" type="derived.Share"/>
    </eventSent>
    <eventSent name="of_path">
      <parameter name="x" type="derived.Path"/>
    </eventSent>
    <eventSent name="of_grid">
      <parameter name="x" type="derived.Grid"/>
    </eventSent>
    <eventSent name="of_parcel">
      <parameter name="x" type="derived.Parcel"/>
    </eventSent>
    <requestSent name="ask" isSynchronous="true">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="base.Series"/>
      <parameter name="c" type="double64"/>
      <out name="x" type="base.Word"/>
      <out name="y" type="uint16"/>
      <out name="z" type="base.Shape"/>
    </requestSent>
    <requestSent name="post" isSynchronous="false">
      <parameter name="a" type="int8"/>
      <parameter name="b" type="base.Series"/>
      <parameter name="c" type="double64"/>
      <out name="x" type="base.Word"/>
      <out name="y" type="uint16"/>
      <out name="z" type="base.Shape"/>
    </requestSent>
    <requestSent name="ask_bare" isSynchronous="true"/>
    <dataWritten name="parcel" type="derived.Parcel"/>
  </operations>
</componentType>
