<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="supervised_periodic_app" assembly="supervised_periodic" start_mode="FAST">
  <task name="boss_task">
    <deployedInstance ref="boss"/>
  </task>
  <task name="ticker_task">
    <deployedInstance ref="ticker"/>
  </task>
  <task name="listener_task">
    <deployedInstance ref="listener"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
