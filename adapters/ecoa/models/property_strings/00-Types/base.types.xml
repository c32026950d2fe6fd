<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <fixedArray name="Five" type="char8" maxNumber="5"/>
  <fixedArray name="Seven" type="char8" maxNumber="7"/>
  <array name="Word" type="char8" maxNumber="8"/>
</library>
