<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <enum name="Colour" type="uint8">
    <value name="RED" valNum="3"/>
    <value name="GREEN"/>
    <value name="BLUE" valNum="200"/>
  </enum>
  <fixedArray name="Five" type="int16" maxNumber="5"/>
  <array name="Series" type="uint32" maxNumber="4"/>
  <array name="Colours" type="Colour" maxNumber="4"/>
  <array name="Word" type="char8" maxNumber="8"/>
</library>
