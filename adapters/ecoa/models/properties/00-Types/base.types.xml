<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <simple name="Percent" type="uint8" minRange="4" maxRange="100"/>
</library>
