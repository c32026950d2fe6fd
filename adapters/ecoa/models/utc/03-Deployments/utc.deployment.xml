<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="utc_app" assembly="utc" start_mode="FAST">
  <task name="watch_task">
    <deployedInstance ref="watch"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
