<?xml version="1.0" encoding="UTF-8"?>
<implementation xmlns="http://www.ecoa.technology/Implementation/3.0">
  <language.c fullName="Reader" APIType="ECOA_C" stack="262144"/>
</implementation>
