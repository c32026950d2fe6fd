<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="handler" componentType="Handler" implementation="C"/>
  <instance name="client" componentType="Client" implementation="C"/>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="narrow"/>
      <receiver instance="client" operation="narrowed" fifoSize="2"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_handler"/>
      <receiver instance="handler" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_client"/>
      <receiver instance="client" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_server"/>
      <receiver instance="server" operation="wake"/>
    </eventLink>
  </links>
</assembly>
