Feature: Elements that name what does not exist yet

  Background:
    Given a simulator in Building
    And the standard models

  @5.5.1.2.d @5.7.2.3.f @id:late-interface-link
  Scenario: An interface link waits for its reference
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat.peers") returns ["Sat/Obc"]

  @5.5.1.2.d @id:late-back-reference
  Scenario: A link that waits for its back reference is made only once
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Late"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference><BackReference>owners</BackReference>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat.peers") returns ["Sat/Obc"]
    And GetComponents("Sat/Obc.owners") returns ["Sat"]

  @5.5.1.2.d @id:late-event-link
  Scenario: An event link waits for its sink
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Late"/>
        <Link xsi:type="LinkBase:EventLink">
          <OwnerPath>fired</OwnerPath><ClientPath>Obc/onFired</ClientPath>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    And Emit("Sat.fired", None()) is called
    Then the executions are exactly: Sat/Obc.onFired

  @5.5.1.2.d @id:late-field-link
  Scenario: A field link waits for its input
    Given "demo::Unit" has a dataflow field "pushed" of Int32
    And "demo::Unit.Publish" calls PublishOwnField(self, self + ".pushed") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Late"/>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath>pushed</OwnerPath><ClientPath>Obc/input</ClientPath>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    And SetValue("Sat.pushed", Int32(7)) is called
    Then ValueOf("Sat/Obc.input") returns 7

  @5.5.1.2.f @5.7.2.3.g @id:late-field-value
  Scenario: A field value waits for its field
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.count") returns 5

  @5.5.1.2.h @id:late-calls
  Scenario: A call and a property value wait for their members
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="5"/>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: {Sat.reset, Sat.set_level with [5]}

  @5.5.1.2.j @id:late-subscription
  Scenario: A subscription waits for its entry point
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <GlobalEventHandler EntryPointName="step" GlobalEventName="Dawn"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    And Emit("Dawn", true) is called
    Then the executions are exactly: Sat.step

  @5.5.1.2.k.1 @id:retry-before-the-next-configure
  Scenario: What one Configure creates is set before the next begins
    Given a record of Configure
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Model>
      """
    And "Sat/Obc.Configure" calls seen = [ValueOf("Sat.count"), GetCount("Sat.peers")] when it runs
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat.Configure, Sat.reset, Sat/Obc.Configure
    And "Sat/Obc.Configure" saw seen return [5, 1]

  @5.5.1.2.k.1 @id:retry-before-the-first-configure
  Scenario: A field that a call creates is set before its model is configured
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="extra" Value="5"/>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
      </Model>
      """
    And "Sat.reset" calls PublishField("Sat", "extra", PTK_Int32) when it runs
    And "Sat.Configure" calls ValueOf("Sat.extra") when it runs
    When Build("sat.smpasb") is called
    Then "Sat.Configure" saw ValueOf return 5

  @5.5.1.2.k.2 @id:retry-after-the-last-configure
  Scenario: What the last Configure creates is set before the simulator's Configure returns
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Model>
      """
    And LoadAssembly("sat.smpasb") is called
    And Publish() is called
    When Configure() is called
    Then ValueOf("Sat.count") returns 5

  @5.5.1.2.n @id:unresolved-elements-keep-their-order
  Scenario: Elements that wait keep the order of the file
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="2"/>
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="1"/>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="2"/>
        </Invocation>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="1"/>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.count") returns 1
    And the executions are exactly: Sat.set_level with [2], Sat.reset, Sat.set_level with [1]

  @5.5.1.2.l @5.5.5.2.d @5.5.5.2.f @id:unresolved-element-fails-the-set-up
  Scenario: An element that never resolves keeps the simulator from Standby
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <FieldValue xsi:type="Types:Int32Value" Field="missing" Value="5"/>
      </Model>
      """
    Then Build("sat.smpasb") throws InvalidFile
    And GetState() returns anything but Standby

  @5.5.4.i @5.5.1.2.o @id:configuration-is-applied
  Scenario: A configuration sets the fields of the instances at its paths
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "start.smpcfg":
      """
      <Component Path="/Sat">
        <Component Path="Obc">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="6"/>
        </Component>
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    When Build(["sat.smpasb", "start.smpcfg"]) is called
    Then [ValueOf("Sat.count"), ValueOf("Sat/Obc.count")] returns [5, 6]

  @5.5.1.2.p @5.5.1.2.o @id:configuration-before-<case>
  Scenario Outline: A configuration may be loaded before <case>
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::<type>"/>
      """
    And a file "start.smpcfg":
      """
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    When Build(["start.smpcfg", "sat.smpasb"]) is called
    Then ValueOf("Sat.count") returns 5

    Examples:
      | case         | type |
      | its assembly | Unit |
      | a late field | Late |

  @5.5.1.2.l @5.5.1.2.p @id:configuration-for-an-unknown-field
  Scenario: A configuration's value that never resolves is an error
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And a file "start.smpcfg":
      """
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="missing" Value="5"/>
      </Component>
      """
    Then Build(["start.smpcfg", "sat.smpasb"]) throws InvalidFile
