<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="property_arrays_app" assembly="property_arrays" start_mode="FAST">
  <task name="holder_task">
    <deployedInstance ref="holder"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
