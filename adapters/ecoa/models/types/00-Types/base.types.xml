<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <constant name="LENGTH" type="uint32" value="3"/>
  <simple name="Percent" type="uint8" minRange="4" maxRange="100"/>
  <simple name="Offset" type="int16" minRange="-50" maxRange="50"/>
  <enum name="Colour" type="uint8">
    <value name="RED" valNum="3"/>
    <value name="GREEN"/>
    <value name="BLUE" valNum="200"/>
  </enum>
  <enum name="Tint" type="uint8">
    <value name="RED" valNum="3"/>
    <value name="GREEN" valNum="4"/>
    <value name="BLUE" valNum="200"/>
  </enum>
  <record name="Point">
    <field name="tag" type="int8"/>
    <field name="east" type="int32"/>
    <field name="north" type="double64"/>
  </record>
  <variantRecord name="Shape" selectName="tint" selectType="Tint">
    <field name="weight" type="Percent"/>
    <union name="small" type="Offset" when="RED"/>
    <union name="large" type="Point" when="GREEN"/>
  </variantRecord>
  <fixedArray name="Trio" type="int16" maxNumber="%LENGTH%"/>
  <array name="Series" type="uint32" maxNumber="4"/>
  <array name="Word" type="char8" maxNumber="8"/>
</library>
