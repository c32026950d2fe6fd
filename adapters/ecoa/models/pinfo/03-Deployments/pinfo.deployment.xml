<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="pinfo_app" assembly="pinfo" start_mode="FAST">
  <task name="reader_task">
    <deployedInstance ref="reader"/>
  </task>
  <task name="reader2_task">
    <deployedInstance ref="reader2"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
