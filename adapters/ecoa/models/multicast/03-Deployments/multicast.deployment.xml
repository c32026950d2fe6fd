<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="multicast_app" assembly="multicast" start_mode="FAST">
  <task name="client_task">
    <deployedInstance ref="client"/>
  </task>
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
