<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="exact" value="&quot;WORLD&quot;"/>
    <propertyValue name="partial" value="&quot;OK&quot;"/>
    <propertyValue name="full" value="&quot;ABCDEFGH&quot;"/>
    <propertyValue name="vacant" value="&quot;&quot;"/>
    <propertyValue name="punctuated" value="&quot;[A, B]&quot;"/>
    <propertyValue name="escaped" value="&quot;\&quot;VWXYZ\&quot;&quot;"/>
  </instance>
  <instance name="driver" componentType="Driver" implementation="C"/>
  <links>
    <eventLink>
      <sender instance="driver" operation="wake_holder"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
  </links>
</assembly>
