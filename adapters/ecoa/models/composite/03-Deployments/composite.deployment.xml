<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="composite_app" assembly="composite" start_mode="FAST">
  <task name="holder_task">
    <deployedInstance ref="box_holder"/>
  </task>
  <task name="holder2_task">
    <deployedInstance ref="box_holder2"/>
  </task>
  <task name="driver_task">
    <deployedInstance ref="driver"/>
  </task>
</application>
