<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="external_auto_app" assembly="external_auto" start_mode="FAST">
  <task name="worker_task">
    <deployedInstance ref="worker"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
