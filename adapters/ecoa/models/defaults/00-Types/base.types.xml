<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <simple name="Percent" type="uint8" minRange="4" maxRange="100"/>
  <simple name="Offset" type="int16" minRange="-50" maxRange="50"/>
  <simple name="Ratio" type="double64" minRange="1.5" maxRange="2.5"/>
  <enum name="Colour" type="uint8">
    <value name="RED" valNum="3"/>
    <value name="GREEN"/>
    <value name="BLUE" valNum="200"/>
  </enum>
  <record name="Point">
    <field name="east" type="Offset"/>
    <field name="north" type="Percent"/>
  </record>
  <variantRecord name="Shape" selectName="tint" selectType="Colour">
    <field name="weight" type="Percent"/>
    <union name="small" type="Offset" when="RED"/>
    <union name="large" type="Point" when="GREEN"/>
  </variantRecord>
  <fixedArray name="Trio" type="Percent" maxNumber="3"/>
  <array name="Series" type="Percent" maxNumber="4"/>
</library>
