<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="client" componentType="Client" implementation="C"/>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="listener" componentType="Listener" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="broadcast"/>
      <receiver instance="server" operation="broadcast"/>
      <receiver instance="listener" operation="broadcast"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_client"/>
      <receiver instance="client" operation="wake"/>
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
