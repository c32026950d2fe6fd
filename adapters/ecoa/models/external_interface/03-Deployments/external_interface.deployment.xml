<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="external_interface_app" assembly="external_interface" start_mode="FAST">
  <task name="server_task">
    <deployedInstance ref="server"/>
  </task>
  <task name="listener_task">
    <deployedInstance ref="listener"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
