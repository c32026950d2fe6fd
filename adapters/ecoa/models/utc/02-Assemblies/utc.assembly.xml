<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="watch" componentType="Watch" implementation="C"/>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_watch"/>
      <receiver instance="watch" operation="wake"/>
    </eventLink>
  </links>
</assembly>
