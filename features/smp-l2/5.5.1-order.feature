Feature: The order in which an assembly is applied

  Background:
    Given a simulator in Building
    And the standard models

  @5.5.1.2.a @5.5.1.2.b @id:instances-exist-before-publishing
  Scenario: Every instance is created before any is published
    Given a record of CreateInstance, Publish
    And a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Part"/>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: {demo::Unit.CreateInstance, demo::Unit.CreateInstance, demo::Part.CreateInstance}, {Sat.Publish, Sat/Obc.Publish, Sat/Roll.Publish}

  @5.5.1.2.c @id:links-come-between-publish-and-configure
  Scenario: Links are made after Publish and before Configure
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Model>
      """
    And "Sat.Publish" calls GetCount("Sat.peers") when it runs
    And "Sat.Configure" calls GetCount("Sat.peers") when it runs
    When Build("sat.smpasb") is called
    Then "Sat.Publish" saw GetCount return 0
    And "Sat.Configure" saw GetCount return 1

  @5.5.1.2.e @id:field-values-follow-links
  Scenario: A field value replaces what a new link has pushed
    Given "demo::Unit" has a dataflow field "pushed" of Int32
    And "demo::Unit.Publish" calls PublishOwnField(self, self + ".pushed") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <FieldValue xsi:type="Types:Int32Value" Field="input" Value="5"/>
        </Model>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath>pushed</OwnerPath><ClientPath>Obc/input</ClientPath>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat/Obc.input") returns 5

  @5.5.1.2.g @id:calls-follow-field-values
  Scenario: Calls come after all field values, wherever those stand
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="6"/>
        </Model>
      </Model>
      """
    And "Sat.reset" calls counts = [ValueOf("Sat.count"), ValueOf("Sat/Obc.count")] when it runs
    When Build("sat.smpasb") is called
    Then "Sat.reset" saw counts return [5, 6]

  @5.5.1.2.i @id:subscriptions-follow-calls
  Scenario: Subscriptions come after calls, wherever they stand
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <GlobalEventHandler EntryPointName="step" GlobalEventName="Dawn"/>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
      </Model>
      """
    And "Sat.reset" calls Emit("Dawn", true) when it runs
    When Build("sat.smpasb") is called
    And Emit("Dawn", true) is called
    Then the executions are exactly: Sat.reset, Sat.step

  @5.5.1.2.k @id:configure-comes-last
  Scenario: A model is configured once, after its values and calls
    Given a record of Configure
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="6"/>
        </Invocation>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
      </Model>
      """
    And "Sat.Configure" calls ValueOf("Sat.count") when it runs
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat.set_level, Sat.reset, Sat.Configure
    And "Sat.Configure" saw ValueOf return 5

  @5.5.1.2.e.2 @5.5.1.2.e.1 @id:assembly-overrides-a-field-value
  Scenario: A field value of the assembly replaces the instance's own
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Obc">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="2"/>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="1"/>
          <FieldValue xsi:type="Types:Int32Value" Field="input" Value="1"/>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then [ValueOf("Sat/Obc.count"), ValueOf("Sat/Obc.input")] returns [2, 1]

  @5.5.1.2.e.3 @id:assembly-instance-overrides-a-field-value
  Scenario: A field value of the assembly instance replaces both others
    Given a file "wheel.smpasb":
      """
      <ComponentConfiguration InstancePath="Motor">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="2"/>
        <FieldValue xsi:type="Types:Int32Value" Field="input" Value="2"/>
      </ComponentConfiguration>
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="1"/>
          <FieldValue xsi:type="Types:Int32Value" Field="input" Value="1"/>
          <FieldValue xsi:type="Types:Int32Value" Field="output" Value="1"/>
        </Model>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <ModelConfiguration InstancePath="Motor">
            <FieldValue xsi:type="Types:Int32Value" Field="count" Value="3"/>
          </ModelConfiguration>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat/Roll/Motor.count") returns 3
    And ValueOf("Sat/Roll/Motor.input") returns 2
    And ValueOf("Sat/Roll/Motor.output") returns 1

  @5.5.1.2.g.2 @5.5.1.2.g.1 @id:calls-of-the-assembly-come-second
  Scenario: The calls of an instance come before those of the assembly
    Given a file "sat.smpasb":
      """
      <ComponentConfiguration InstancePath="Obc">
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="2"/>
        </Invocation>
      </ComponentConfiguration>
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <Invocation xsi:type="Assembly:PropertyValue" Property="level">
            <Value xsi:type="Types:Int32Value" Value="1"/>
          </Invocation>
          <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat/Obc.set_level with [1], Sat/Obc.reset, Sat/Obc.set_level with [2]

  @5.5.1.2.g.3 @id:calls-of-the-assembly-instance-come-last
  Scenario: The calls of the assembly instance come after both others
    Given a file "wheel.smpasb":
      """
      <ComponentConfiguration InstancePath="Motor">
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="2"/>
        </Invocation>
      </ComponentConfiguration>
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit">
          <Invocation xsi:type="Assembly:PropertyValue" Property="level">
            <Value xsi:type="Types:Int32Value" Value="1"/>
          </Invocation>
        </Model>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <ModelConfiguration InstancePath="Motor">
            <Invocation xsi:type="Assembly:PropertyValue" Property="level">
              <Value xsi:type="Types:Int32Value" Value="3"/>
            </Invocation>
          </ModelConfiguration>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly:
      | event                    | with |
      | Sat/Roll/Motor.set_level | [1]  |
      | Sat/Roll/Motor.set_level | [2]  |
      | Sat/Roll/Motor.set_level | [3]  |

  @5.5.1.2.i @id:subscriptions-of-all-layers
  Scenario: The subscriptions of all three layers are made
    Given a file "wheel.smpasb":
      """
      <ComponentConfiguration InstancePath="Motor">
        <GlobalEventHandler EntryPointName="step" GlobalEventName="Dawn"/>
      </ComponentConfiguration>
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit">
          <GlobalEventHandler EntryPointName="start" GlobalEventName="Dawn"/>
        </Model>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <ModelConfiguration InstancePath="Motor">
            <GlobalEventHandler EntryPointName="stop" GlobalEventName="Dawn"/>
          </ModelConfiguration>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    And Emit("Dawn", true) is called
    Then the executions are exactly: {Sat/Roll/Motor.start, Sat/Roll/Motor.step, Sat/Roll/Motor.stop}

  @5.5.1.2.m @id:values-keep-the-order-of-the-file
  Scenario: Field values, property values and calls keep the order of the file
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="2"/>
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="1"/>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="2"/>
        </Invocation>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <Invocation xsi:type="Assembly:PropertyValue" Property="key">
          <Value xsi:type="Types:Int32Value" Value="3"/>
        </Invocation>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="1"/>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.count") returns 1
    And the executions are exactly: Sat.set_level with [2], Sat.reset, Sat.set_key, Sat.set_level with [1]
