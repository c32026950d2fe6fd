<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://www.ecoa.technology/Assembly/3.0" componentType="Box">
  <instance name="holder" componentType="Holder" implementation="C">
    <propertyValue name="probe_id" value="1"/>
    <propertyValue name="inherited" value="$rate"/>
    <propertyValue name="own" value="20"/>
  </instance>
  <instance name="holder2" componentType="Holder" implementation="C">
    <propertyValue name="probe_id" value="2"/>
    <propertyValue name="inherited" value="$rate"/>
    <propertyValue name="own" value="2"/>
  </instance>
  <links>
    <eventLink>
      <sender instance="extern" operation="to_holder"/>
      <receiver instance="holder" operation="wake"/>
    </eventLink>
    <eventLink>
      <sender instance="extern" operation="to_holder2"/>
      <receiver instance="holder2" operation="wake"/>
    </eventLink>
  </links>
</assembly>
