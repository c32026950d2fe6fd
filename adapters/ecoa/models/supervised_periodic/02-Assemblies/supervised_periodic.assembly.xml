<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="boss" componentType="Boss" implementation="C"/>
  <instance name="ticker" componentType="Ticker" implementation="C"/>
  <instance name="listener" componentType="Listener" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="ticker" operation="beat"/>
      <receiver instance="listener" operation="beat"/>
    </eventLink>
    <eventLink>
      <sender instance="ticker" operation="bar"/>
      <receiver instance="listener" operation="bar"/>
    </eventLink>
    <eventLink>
      <sender instance="ticker" operation="late"/>
      <receiver instance="listener" operation="late"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_boss"/>
      <receiver instance="boss" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="driver" operation="wake_listener"/>
      <receiver instance="listener" operation="wake"/>
    </eventLink>
  </links>
</assembly>
