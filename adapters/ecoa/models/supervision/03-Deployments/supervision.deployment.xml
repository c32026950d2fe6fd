<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="supervision_app" assembly="supervision" start_mode="FAST">
  <task name="boss_task">
    <deployedInstance ref="boss"/>
  </task>
  <task name="client_task">
    <deployedInstance ref="client"/>
  </task>
  <task name="worker_task">
    <deployedInstance ref="worker"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
