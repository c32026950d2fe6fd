<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="unlinked_app" assembly="unlinked" start_mode="FAST">
  <task name="loner_task">
    <deployedInstance ref="loner"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
