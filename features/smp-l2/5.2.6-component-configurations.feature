Feature: Component configurations

  Background:
    Given a simulator in Building
    And the standard models

  @5.2.6.2.c @5.2.6.2.a @5.2.10.d @id:component-configuration-sets-a-field
  Scenario: A component configuration sets a field of the instance at its path
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Obc/Clock">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <Model Name="Clock" Container="units" Implementation="demo::Unit"/>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then [ValueOf("Sat/Obc.count"), ValueOf("Sat/Obc/Clock.count")] returns [0, 5]

  @5.2.6.2.d @id:component-configuration-sets-a-property
  Scenario: A component configuration sets a property
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Obc">
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="5"/>
        </Invocation>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat/Obc.set_level with [5]

  @5.2.6.2.e @id:component-configuration-calls-an-operation
  Scenario: A component configuration calls an operation
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Obc">
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat/Obc.reset

  @5.2.6.2.f @id:component-configuration-subscribes
  Scenario: A component configuration subscribes an entry point
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Obc">
        <GlobalEventHandler EntryPointName="step" GlobalEventName="Dawn"/>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And Build("sat.smpasb") is called
    When Emit("Dawn", true) is called
    Then the executions are exactly: Sat/Obc.step

  @5.2.6.2.b @5.2.9.i @id:instance-path-starts-at-the-assembly-instance
  Scenario: In an assembly instance, the path starts at that instance
    Given a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <ModelConfiguration InstancePath="Motor">
            <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
          </ModelConfiguration>
        </Assembly>
        <Assembly Name="Yaw" Container="units">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat/Roll/Motor.count") returns 5
    And [ValueOf("Sat/Motor.count"), ValueOf("Sat/Yaw/Motor.count")] returns [0, 0]

  @5.5.5.2.a @5.2.6.2.b @id:instance-path-<case>
  Scenario Outline: An instance path that <case> is refused
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="<path>">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_CannotResolveInstancePath

    Examples:
      | case                | path        |
      | leads nowhere       | Missing     |
      | goes on past a leaf | Obc/Missing |

  @5.2.9.i @id:assembly-instance-holds-configurations
  Scenario: Each component configuration of an assembly instance is applied
    Given a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
        <Model Name="Brake" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <ModelConfiguration InstancePath="Motor">
            <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
          </ModelConfiguration>
          <ModelConfiguration InstancePath="Brake">
            <FieldValue xsi:type="Types:Int32Value" Field="count" Value="6"/>
          </ModelConfiguration>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then [ValueOf("Sat/Roll/Motor.count"), ValueOf("Sat/Roll/Brake.count")] returns [5, 6]
