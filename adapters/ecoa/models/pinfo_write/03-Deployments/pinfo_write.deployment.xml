<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="pinfo_write_app" assembly="pinfo_write" start_mode="FAST">
  <task name="writer_task">
    <deployedInstance ref="writer"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
