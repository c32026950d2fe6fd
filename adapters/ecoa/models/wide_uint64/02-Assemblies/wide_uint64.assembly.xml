<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="client" componentType="Client" implementation="C">
    <propertyValue name="extreme" value="18446744073709551615"/>
  </instance>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="of_uint64"/>
      <receiver instance="server" operation="of_uint64"/>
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
