<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="external_app" assembly="external" start_mode="FAST">
  <task name="worker_task">
    <deployedInstance ref="worker"/>
    <deployedInstance ref="neighbour"/>
  </task>
  <task name="worker2_task">
    <deployedInstance ref="worker2"/>
  </task>
  <task name="server_task">
    <deployedInstance ref="server"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
