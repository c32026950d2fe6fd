<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="warm_start_app" assembly="warm_start" start_mode="FAST">
  <task name="worker_task">
    <deployedInstance ref="worker"/>
  </task>
  <task name="worker2_task">
    <deployedInstance ref="worker2"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
