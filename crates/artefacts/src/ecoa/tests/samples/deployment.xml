<application xmlns="http://www.ecoa.technology/Deployment/3.0" name="app" assembly="top" production="p" endianness="LITTLE" start_mode="FAST">
  <doc>d</doc><meta name="m" value="v"/>
  <executable name="annex">
    <doc>d</doc><meta name="m" value="v"/>
    <task name="t" relativePriority="3"><doc>d</doc><meta name="m" value="v"/><deployedInstance ref="a"><doc>d</doc><meta name="m" value="v"/></deployedInstance></task>
  </executable>
  <external_io>
    <inPort name="i" relativePriority="1"><doc>d</doc><meta name="m" value="v"/><operation name="hear" id="1"/></inPort>
    <outPort name="o"><operation name="tell"/></outPort>
    <inOutPort name="b" relativePriority="2"/>
    <port xmlns="urn:supplier" any="thing"><inside/></port>
  </external_io>
</application>
