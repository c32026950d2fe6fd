<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0" componentType="Box">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="inherited" value="$rate"/>
    <propertyValue name="own" value="20"/>
  </instance>
  <links>
    <eventLink>
      <sender instance="extern" operation="wake"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
  </links>
</assembly>
