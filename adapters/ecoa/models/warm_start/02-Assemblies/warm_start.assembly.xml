<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="worker" componentType="Worker" implementation="C">
    <propertyValue name="probe_id" value="1"/>
  </instance>
  <instance name="worker2" componentType="Worker" implementation="C">
    <propertyValue name="probe_id" value="2"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_worker"/>
      <receiver instance="worker" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_worker2"/>
      <receiver instance="worker2" operation="wake"/>
    </eventLink>
  </links>
</assembly>
