<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="initial_value_app" assembly="initial_value" start_mode="FAST">
  <task name="writer_task">
    <deployedInstance ref="writer"/>
  </task>
  <task name="reader_task">
    <deployedInstance ref="reader"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
