<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <constant name="DEPTH" type="int32" value="-32"/>
  <constant name="GAIN" type="double64" value="2.5"/>
</library>
