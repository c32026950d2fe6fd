<workspace xmlns="http://www.ecoa.technology/Workspace/3.0">
  <library name="lib" file="$(PROJECT_ROOT)/shared/any.xml"/>
  <componentType name="T" dir="./parts/thing"/>
</workspace>
