<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="client" componentType="Client" implementation="C">
    <propertyValue name="probe_id" value="1"/>
  </instance>
  <instance name="client2" componentType="Client" implementation="C">
    <propertyValue name="probe_id" value="2"/>
  </instance>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="listener" componentType="Listener" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="note"/>
      <sender instance="client2" operation="note"/>
      <receiver instance="server" operation="note"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="bare"/>
      <sender instance="client2" operation="bare"/>
      <receiver instance="server" operation="bare"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="triple"/>
      <sender instance="client2" operation="triple"/>
      <receiver instance="server" operation="triple"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="narrow"/>
      <receiver instance="client" operation="narrowed" fifoSize="2"/>
    </eventLink>
    <eventLink>
      <sender instance="client2" operation="narrow"/>
      <receiver instance="client2" operation="narrowed" fifoSize="2"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="quiet"/>
      <sender instance="client2" operation="quiet"/>
      <receiver instance="server" operation="quiet" activating="false"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="echo"/>
      <receiver instance="client" operation="echoed"/>
    </eventLink>
    <eventLink>
      <sender instance="client2" operation="echo"/>
      <receiver instance="client2" operation="echoed"/>
    </eventLink>
    <requestLink>
      <client instance="client" operation="ask"/>
      <server instance="server" operation="ask"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="ask_now"/>
      <server instance="server" operation="ask_now"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="ask_timed"/>
      <server instance="server" operation="ask_timed"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post"/>
      <server instance="server" operation="post"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post_now"/>
      <server instance="server" operation="post_now"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post_timed"/>
      <server instance="server" operation="post_timed"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post_patient"/>
      <server instance="server" operation="post_patient"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post_limited"/>
      <server instance="server" operation="post_limited"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post_busy"/>
      <server instance="server" operation="post_busy"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="ask"/>
      <server instance="server" operation="ask"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="ask_now"/>
      <server instance="server" operation="ask_now"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="ask_timed"/>
      <server instance="server" operation="ask_timed"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="post"/>
      <server instance="server" operation="post"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="post_now"/>
      <server instance="server" operation="post_now"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="post_timed"/>
      <server instance="server" operation="post_timed"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="post_patient"/>
      <server instance="server" operation="post_patient"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="post_limited"/>
      <server instance="server" operation="post_limited"/>
    </requestLink>
    <requestLink>
      <client instance="client2" operation="post_busy"/>
      <server instance="server" operation="post_busy"/>
    </requestLink>
    <dataLink>
      <writer instance="client" operation="level"/>
      <writer instance="client2" operation="level"/>
      <reader instance="server" operation="level"/>
      <reader instance="listener" operation="level"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="news"/>
      <writer instance="client2" operation="news"/>
      <reader instance="server" operation="news"/>
      <reader instance="listener" operation="news"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="blind"/>
      <writer instance="client2" operation="blind"/>
      <reader instance="server" operation="blind"/>
    </dataLink>
    <eventLink>
      <sender instance="driver" operation="wake_client"/>
      <receiver instance="client" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_client2"/>
      <receiver instance="client2" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_server"/>
      <receiver instance="server" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_listener"/>
      <receiver instance="listener" operation="wake"/>
    </eventLink>
  </links>
</assembly>
