<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="worker" componentType="Worker" implementation="C">
    <propertyValue name="probe_id" value="1"/>
  </instance>
  <instance name="worker2" componentType="Worker" implementation="C">
    <propertyValue name="probe_id" value="2"/>
  </instance>
  <instance name="neighbour" componentType="Neighbour" implementation="C"/>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="worker" operation="note"/>
      <sender instance="worker2" operation="note"/>
      <receiver instance="server" operation="note"/>
    </eventLink>
    <eventLink>
      <sender instance="worker" operation="echo"/>
      <receiver instance="worker" operation="echoed"/>
    </eventLink>
    <eventLink>
      <sender instance="worker2" operation="echo"/>
      <receiver instance="worker2" operation="echoed"/>
    </eventLink>
    <requestLink>
      <client instance="worker" operation="ask_now"/>
      <server instance="server" operation="ask_now"/>
    </requestLink>
    <requestLink>
      <client instance="worker" operation="post_now"/>
      <server instance="server" operation="post_now"/>
    </requestLink>
    <requestLink>
      <client instance="worker2" operation="ask_now"/>
      <server instance="server" operation="ask_now"/>
    </requestLink>
    <requestLink>
      <client instance="worker2" operation="post_now"/>
      <server instance="server" operation="post_now"/>
    </requestLink>
    <dataLink>
      <writer instance="worker" operation="level"/>
      <writer instance="worker2" operation="level"/>
      <reader instance="server" operation="level"/>
    </dataLink>
    <eventLink>
      <sender instance="driver" operation="wake_worker"/>
      <receiver instance="worker" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_worker2"/>
      <receiver instance="worker2" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_neighbour"/>
      <receiver instance="neighbour" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_server"/>
      <receiver instance="server" operation="wake"/>
    </eventLink>
  </links>
</assembly>
