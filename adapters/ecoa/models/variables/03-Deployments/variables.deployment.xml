<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="variables_app" assembly="variables" start_mode="FAST">
  <task name="boss_task">
    <deployedInstance ref="boss"/>
  </task>
  <task name="client_task">
    <deployedInstance ref="client"/>
  </task>
  <task name="left_task">
    <deployedInstance ref="left"/>
  </task>
  <task name="right_task">
    <deployedInstance ref="right"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
