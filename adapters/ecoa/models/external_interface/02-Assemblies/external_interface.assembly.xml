<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0" componentType="Boundary">
  <instance name="server" componentType="Server" implementation="C"/>
  <instance name="listener" componentType="Listener" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="extern" operation="feedback"/>
      <receiver instance="server" operation="triple"/>
    </eventLink>
    <eventLink>
      <sender instance="extern" operation="alert"/>
      <receiver instance="server" operation="note"/>
      <receiver instance="listener" operation="note"/>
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
