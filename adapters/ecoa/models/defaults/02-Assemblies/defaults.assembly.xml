<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="client" componentType="Client" implementation="C"/>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <requestLink>
      <client instance="client" operation="post_timed"/>
      <server instance="server" operation="post_timed"/>
    </requestLink>
    <dataLink>
      <writer instance="client" operation="percent"/>
      <reader instance="server" operation="percent"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="offset"/>
      <reader instance="server" operation="offset"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="ratio"/>
      <reader instance="server" operation="ratio"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="colour"/>
      <reader instance="server" operation="colour"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="point"/>
      <reader instance="server" operation="point"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="shape"/>
      <reader instance="server" operation="shape"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="trio"/>
      <reader instance="server" operation="trio"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="series"/>
      <reader instance="server" operation="series"/>
    </dataLink>
    <dataLink>
      <writer instance="client" operation="plain"/>
      <reader instance="server" operation="plain"/>
    </dataLink>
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
