<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="boss" componentType="Boss" implementation="C"/>
  <instance name="client" componentType="Client" implementation="C"/>
  <instance name="worker" componentType="Worker" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="note"/>
      <receiver instance="worker" operation="note"/>
    </eventLink>
    <requestLink>
      <client instance="client" operation="ask_timed"/>
      <server instance="worker" operation="ask_timed"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post_timed"/>
      <server instance="worker" operation="post_timed"/>
    </requestLink>
    <dataLink>
      <writer instance="client" operation="level"/>
      <reader instance="worker" operation="level"/>
    </dataLink>
    <eventLink>
      <sender instance="driver" operation="wake_boss"/>
      <receiver instance="boss" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_client"/>
      <receiver instance="client" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_worker"/>
      <receiver instance="worker" operation="wake"/>
    </eventLink>
  </links>
</assembly>
