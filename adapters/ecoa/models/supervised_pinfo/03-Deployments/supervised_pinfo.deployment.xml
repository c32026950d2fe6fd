<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="supervised_pinfo_app" assembly="supervised_pinfo" start_mode="FAST">
  <task name="boss_task">
    <deployedInstance ref="boss"/>
  </task>
  <task name="reader_task">
    <deployedInstance ref="reader"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
