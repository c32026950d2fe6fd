<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="executables_app" assembly="executables" start_mode="FAST">
  <task name="boss_task">
    <deployedInstance ref="boss"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
  <executable name="annex">
    <task name="worker_task">
      <deployedInstance ref="worker"/>
    </task>
  </executable>
</application>
