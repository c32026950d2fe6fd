<library xmlns="http://www.ecoa.technology/types-2.0">
  <use library="a.b"/>
  <types>
    <constant name="N" type="char8" value="e" comment="c"/>
    <simple name="S" type="ECOA:int8" minRange="-1" maxRange="%a.b:N%" precision="1" unit="m" comment="c"/>
    <enum name="E" type="uint8" comment="c"><value name="A" valnum="1" comment="c"/></enum>
    <array name="V" itemType="char8" maxNumber="%N%" comment="c"/>
    <fixedArray name="F" itemType="a.b:S" maxNumber="2" comment="c"/>
    <record name="R" comment="c"><field name="a" type="S" comment="c"/></record>
    <variantRecord name="U" selectName="s" selectType="E" comment="c">
      <field name="f" type="S"/><union name="u" type="R" when="A" comment="c"/>
    </variantRecord>
  </types>
</library>
