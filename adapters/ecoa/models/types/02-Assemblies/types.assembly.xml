<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="client" componentType="Client" implementation="C"/>
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="client" operation="of_boolean8"/>
      <receiver instance="server" operation="of_boolean8"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_char8"/>
      <receiver instance="server" operation="of_char8"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_int8"/>
      <receiver instance="server" operation="of_int8"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_int16"/>
      <receiver instance="server" operation="of_int16"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_int32"/>
      <receiver instance="server" operation="of_int32"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_uint8"/>
      <receiver instance="server" operation="of_uint8"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_uint16"/>
      <receiver instance="server" operation="of_uint16"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_uint32"/>
      <receiver instance="server" operation="of_uint32"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_float32"/>
      <receiver instance="server" operation="of_float32"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_double64"/>
      <receiver instance="server" operation="of_double64"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_percent"/>
      <receiver instance="server" operation="of_percent"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_offset"/>
      <receiver instance="server" operation="of_offset"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_colour"/>
      <receiver instance="server" operation="of_colour"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_point"/>
      <receiver instance="server" operation="of_point"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_shape"/>
      <receiver instance="server" operation="of_shape"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_trio"/>
      <receiver instance="server" operation="of_trio"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_series"/>
      <receiver instance="server" operation="of_series"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_word"/>
      <receiver instance="server" operation="of_word"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_share"/>
      <receiver instance="server" operation="of_share"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_path"/>
      <receiver instance="server" operation="of_path"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_grid"/>
      <receiver instance="server" operation="of_grid"/>
    </eventLink>
    <eventLink>
      <sender instance="client" operation="of_parcel"/>
      <receiver instance="server" operation="of_parcel"/>
    </eventLink>
    <requestLink>
      <client instance="client" operation="ask"/>
      <server instance="server" operation="ask"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="post"/>
      <server instance="server" operation="post"/>
    </requestLink>
    <requestLink>
      <client instance="client" operation="ask_bare"/>
      <server instance="server" operation="ask_bare"/>
    </requestLink>
    <dataLink>
      <writer instance="client" operation="parcel"/>
      <reader instance="server" operation="parcel"/>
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
