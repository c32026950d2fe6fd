<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="wide_int64_app" assembly="wide_int64" start_mode="FAST">
  <task name="client_task">
    <deployedInstance ref="client"/>
  </task>
  <task name="server_task">
    <deployedInstance ref="server"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
