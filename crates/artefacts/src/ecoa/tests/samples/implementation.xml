<implementation xmlns="http://www.ecoa.technology/Implementation/3.0">
  <doc>d</doc><meta name="m" value="v"/>
  <language.c fullName="c" filePrefix="f" APIType="ECOA_C" APIVersion="7" stack="1" externalStack="2">
    <doc>d</doc><meta name="m" value="v"/>
    <binaryDescription userContextSize="1" warmStartContextSize="2"><objectFile production="p">o</objectFile></binaryDescription>
    <incDir production="p">i</incDir><srcDir>s</srcDir><compilationFlags>c</compilationFlags>
    <linkFlags>l</linkFlags><additionalJar>j</additionalJar>
  </language.c>
  <option name="hasReset" value="true"/><option name="isFaultHandler" value="false"/>
</implementation>
