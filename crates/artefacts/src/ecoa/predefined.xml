<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <record name="hr_time"><field name="seconds" type="uint32"/><field name="nanoseconds" type="uint32"/></record>
  <record name="global_time"><field name="seconds" type="uint32"/><field name="nanoseconds" type="uint32"/></record>
  <record name="duration"><field name="seconds" type="uint32"/><field name="nanoseconds" type="uint32"/></record>
  <simple name="nano_time" type="int64"/>
  <array name="log" type="char8" maxNumber="256"/>
  <simple name="error_id" type="uint32"/>
  <simple name="error_code" type="uint32"/>
</library>
