<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="boss" componentType="Boss" implementation="C">
    <variableInit name="route" value="1"/>
    <variableInit name="trim" value="-3"/>
  </instance>
  <instance name="client" componentType="Client" implementation="C"/>
  <instance name="left" componentType="Server" implementation="C">
    <propertyValue name="probe_id" value="1"/>
  </instance>
  <instance name="right" componentType="Server" implementation="C">
    <propertyValue name="probe_id" value="2"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="note"/>
      <receiver instance="left" operation="note">
        <when instance="boss" variable="route" value="1"/>
      </receiver>
      <receiver instance="right" operation="note">
        <when instance="boss" variable="route" value="2"/>
      </receiver>
    </eventLink>
    <requestLink>
      <client instance="client" operation="ask_now"/>
      <server instance="left" operation="ask_now">
        <when instance="boss" variable="route" value="1"/>
      </server>
      <server instance="right" operation="ask_now">
        <when instance="boss" variable="route" value="2"/>
      </server>
    </requestLink>
    <eventLink>
      <sender instance="driver" operation="wake_boss"/>
      <receiver instance="boss" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_client"/>
      <receiver instance="client" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_left"/>
      <receiver instance="left" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_right"/>
      <receiver instance="right" operation="wake"/>
    </eventLink>
  </links>
</assembly>
