<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="boss" componentType="Boss" implementation="C"/>
  <instance name="worker" componentType="Worker" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_boss"/>
      <receiver instance="boss" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_worker"/>
      <receiver instance="worker" operation="wake"/>
    </eventLink>
  </links>
</assembly>
