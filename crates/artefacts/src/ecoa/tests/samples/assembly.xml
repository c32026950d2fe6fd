<assembly xmlns="http://www.ecoa.technology/Assembly/3.0" componentType="T">
  <doc>d</doc><meta name="m" value="v"/>
  <instance name="a" componentType="T" implementation="C">
    <doc>d</doc><meta name="m" value="v"/>
    <propertyValue name="p" value="[-1, %lib.N%]"><doc>d</doc><meta name="m" value="v"/></propertyValue><pinfoValue name="f" value="f.txt"/>
    <variableInit name="v" value="B" id="1"/><variableAlias name="v" alias="w"/>
  </instance>
  <links>
    <eventLink id="1">
      <doc>d</doc><meta name="m" value="v"/>
      <sender instance="a" operation="tell"><when instance="a" variable="v" value="B"/></sender>
      <receiver instance="a" operation="hear" activating="false" fifoSize="2"/>
      <receiver instance="extern" operation="tell"/>
    </eventLink>
    <requestLink id="2">
      <client instance="a" operation="ask" callbackActivating="false" fifoSize="3"/>
      <server instance="a" operation="serve" activating="true" fifoSize="4"><when instance="a" variable="v" value="B"/></server>
    </requestLink>
    <dataLink id="3" uncontrolledAccess="true">
      <writer instance="a" operation="put" reference="true" activating="true" fifoSize="5"/>
      <reader instance="a" operation="get" activating="true" fifoSize="6"/>
      <defaultValue type="lib.U">[B, 1, [2, 3]]</defaultValue>
    </dataLink>
    <implicitLinks activating="false"><doc>d</doc><meta name="m" value="v"/><operations instance="*" prefix="x_"/></implicitLinks>
  </links>
</assembly>
