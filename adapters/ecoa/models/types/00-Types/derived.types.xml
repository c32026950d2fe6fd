<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <simple name="Share" type="base.Percent" minRange="10" maxRange="90"/>
  <array name="Path" type="base.Point" maxNumber="3"/>
  <fixedArray name="Grid" type="base.Series" maxNumber="2"/>
  <record name="Parcel">
    <field name="label" type="base.Word"/>
    <field name="outline" type="base.Shape"/>
    <field name="stops" type="Path"/>
    <field name="last" type="uint16"/>
  </record>
</library>
