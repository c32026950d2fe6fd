Feature: Configurations that include others

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
      </Model>
      """

  @5.5.4.i @id:included-configuration-is-applied
  Scenario: The values of an included configuration are applied too
    Given a file "obc.smpcfg":
      """
      <Component Path="/Sat/Obc">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="6"/>
      </Component>
      """
    And a file "start.smpcfg":
      """
      <Include><Configuration xlink:href="obc.smpcfg#obc" xlink:title="obc"/></Include>
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    When Build(["sat.smpasb", "start.smpcfg"]) is called
    Then [ValueOf("Sat.count"), ValueOf("Sat/Obc.count")] returns [5, 6]

  @5.5.4.i @id:included-configuration-takes-a-prefix
  Scenario: The path of an include goes in front of the paths in its file
    Given a file "obc.smpcfg":
      """
      <Component Path="Obc">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="6"/>
      </Component>
      """
    And a file "start.smpcfg":
      """
      <Include Path="/Sat"><Configuration xlink:href="obc.smpcfg#obc" xlink:title="obc"/></Include>
      """
    When Build(["sat.smpasb", "start.smpcfg"]) is called
    Then [ValueOf("Sat.count"), ValueOf("Sat/Obc.count")] returns [0, 6]
