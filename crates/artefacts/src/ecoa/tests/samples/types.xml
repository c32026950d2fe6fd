<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <doc>d</doc><meta name="m" value="v"/>
  <constant name="N" type="uint8" value="3"><doc>d</doc><meta name="m" value="v"/></constant>
  <simple name="S" type="int8" minRange="-1" maxRange="%lib.N%" unit="m"><doc>d</doc><meta name="m" value="v"/></simple>
  <enum name="E" type="uint8"><doc>d</doc><meta name="m" value="v"/><value name="A" valNum="1"><doc>d</doc><meta name="m" value="v"/></value><value name="B"/></enum>
  <array name="V" type="char8" maxNumber="%N%"><doc>d</doc><meta name="m" value="v"/></array>
  <fixedArray name="F" type="lib.S" maxNumber="2"><doc>d</doc><meta name="m" value="v"/></fixedArray>
  <record name="R"><doc>d</doc><meta name="m" value="v"/><field name="a" type="S"><doc>d</doc><meta name="m" value="v"/></field></record>
  <variantRecord name="U" selectName="s" selectType="E">
    <doc>d</doc><meta name="m" value="v"/><field name="a" type="S"/>
    <union name="b" type="R" when="A"><doc>d</doc><meta name="m" value="v"/></union><default name="c" type="F"/>
  </variantRecord>
</library>
