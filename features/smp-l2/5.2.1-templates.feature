Feature: The template arguments of an assembly

  Background:
    Given a simulator in Building
    And the standard models

  @5.2.1.2.<letter> @5.2.1.2.c @5.2.1.2.d @5.2.10.e @id:<type>-parameter-has-a-default
  Scenario Outline: A placeholder takes the default of its <type> parameter
    Given a file "sat.smpasb":
      """
      <Parameter xsi:type="Assembly:<type>Argument" Name="tag" Value="<value>"/>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Unit{tag}" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then Names(GetComponents("Sat.units")) returns ["Unit<value>"]

    Examples:
      | letter | type   | value |
      | g      | Int32  | 12    |
      | h      | String | Left  |

  @5.2.1.2.e @5.2.1.2.a @5.2.9.j @id:arguments-replace-defaults
  Scenario: Each assembly instance has its own arguments, which go by name
    Given a file "wheel.smpasb":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="axis" Value="X"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="serial" Value="0"/>
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor{axis}{serial}" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <Argument xsi:type="Assembly:Int32Argument" Name="serial" Value="7"/>
          <Argument xsi:type="Assembly:StringArgument" Name="axis" Value="Y"/>
        </Assembly>
        <Assembly Name="Yaw" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <Argument xsi:type="Assembly:Int32Argument" Name="serial" Value="8"/>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then Names(GetComponents("Sat/Roll.units")) returns ["MotorY7"]
    And Names(GetComponents("Sat/Yaw.units")) returns ["MotorX8"]

  @5.2.1.2.e @id:argument-is-passed-down
  Scenario: An argument can be a placeholder of the assembly that gives it
    Given a file "wheel.smpasb":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="axis" Value="X"/>
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor{axis}" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="side" Value="Left"/>
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <Argument xsi:type="Assembly:StringArgument" Name="axis" Value="{side}"/>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then Names(GetComponents("Sat/Roll.units")) returns ["MotorLeft"]

  @5.2.1.2.i @id:placeholders-in-paths
  Scenario: Paths are filled in before they are resolved
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Unit{tag}">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </ComponentConfiguration>
      <Parameter xsi:type="Assembly:StringArgument" Name="tag" Value="A"/>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="UnitA" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Unit{tag}</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat/UnitA.count") returns 5
    And GetComponents("Sat.peers") returns ["Sat/UnitA"]

  @5.2.1.2.<letter> @id:text-with-<case>
  Scenario Outline: Text with <case> is filled in
    Given "demo::Unit.Publish" calls PublishProperty(self, "title", PTK_String8) when it runs
    And a file "sat.smpasb":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="axis" Value="X"/>
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:PropertyValue" Property="title">
          <Value xsi:type="Types:String8Value" Value="<written>"/>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat.set_title with [String8("<meant>")]

    Examples:
      | letter | case             | written       | meant  |
      | d      | two placeholders | {axis}-{axis} | X-X    |
      | f      | doubled braces   | {{axis}}      | {axis} |

  @5.5.5.2.a @5.2.1.2.a @id:argument-without-a-parameter
  Scenario: An argument for a parameter that the assembly lacks is refused
    Given a file "wheel.smpasb":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="axis" Value="X"/>
      <Model Name="Wheel" Implementation="demo::Unit"/>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <Argument xsi:type="Assembly:StringArgument" Name="side" Value="Y"/>
        </Assembly>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_TemplateArgumentDoesNotExist

  @5.5.5.2.a @5.2.1.2.d @id:placeholder-without-a-parameter
  Scenario: A placeholder that names no parameter is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Unit{tag}" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_TemplateArgumentDoesNotExist or AEK_InvalidName

  @5.5.5.2.a @id:parameter-of-an-unknown-type
  Scenario: A parameter that is neither a string nor an integer is refused
    Given a malformed file "sat.smpasb":
      """
      <Parameter xsi:type="Assembly:Float64Argument" Name="gain" Value="1.5"/>
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    Then Build("sat.smpasb") throws AEK_UnknownTemplateArgumentType or AEK_InvalidSyntax
