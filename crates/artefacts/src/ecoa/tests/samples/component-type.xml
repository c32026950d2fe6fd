<componentType xmlns="http://www.ecoa.technology/ComponentType/3.0" kind="SUPERVISOR">
  <doc>d</doc><meta name="m" value="v"/>
  <properties><property name="p" type="lib.F"><doc>d</doc><meta name="m" value="v"/></property></properties>
  <pinfos><pinfo name="f" writable="true"><doc>d</doc><meta name="m" value="v"/></pinfo></pinfos>
  <variables><variable name="v" type="lib.E"/></variables>
  <operations>
    <eventSent name="tell" period="2.5" delay="0"><doc>d</doc><meta name="m" value="v"/><parameter name="p" type="uint8"/></eventSent>
    <eventReceived name="hear"><parameter name="p" type="uint8"/></eventReceived>
    <eventReceived name="ring"/>
    <requestSent name="ask" isSynchronous="true" timeout="1.5" maxConcurrentRequests="2">
      <doc>d</doc><meta name="m" value="v"/><parameter name="p" type="uint8"/><out name="o" type="lib.R"/>
    </requestSent>
    <requestReceived name="serve" immediate="true" maxConcurrentRequests="0">
      <parameter name="p" type="uint8"/><out name="o" type="lib.R"/>
    </requestReceived>
    <dataWritten name="put" type="lib.U" maxVersions="2" notifying="false" writeOnly="true"><doc>d</doc><meta name="m" value="v"/></dataWritten>
    <dataRead name="get" type="lib.U" maxVersions="1" notifying="true"/>
  </operations>
  <triggers><trigger name="t" event="ring"><doc>d</doc><meta name="m" value="v"/></trigger></triggers>
</componentType>
