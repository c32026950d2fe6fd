<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <enum name="Colour" type="uint8">
    <value name="RED" valNum="3"/>
    <value name="GREEN"/>
    <value name="BLUE" valNum="200"/>
  </enum>
</library>
