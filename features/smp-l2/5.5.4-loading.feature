Feature: Loads at the wrong moment, and files that cannot be loaded

  Background:
    Given a simulator in Building
    And the standard models

  @5.5.4.c @id:load-assembly-while-<state>
  Scenario Outline: LoadAssembly is refused while the simulator is <state>
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    When LoadAssembly("sat.smpasb") is attempted while the simulator is <state>
    Then that call throws InvalidSimulatorState
    And ResolveAbsolute("/Sat") returns null

    Examples:
      | state        |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |

  @5.5.4.e @id:load-link-base-while-<state>
  Scenario Outline: LoadLinkBase is refused while the simulator is <state>
    Given a file "wires.smplnk":
      """
      <Component Path="/Root">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>.</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    When LoadLinkBase("wires.smplnk") is attempted while the simulator is <state>
    Then that call throws InvalidSimulatorState

    Examples:
      | state        |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |

  @5.5.4.j @id:load-configuration-while-executing
  Scenario: LoadConfiguration is refused while the simulator is Executing
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And a file "start.smpcfg":
      """
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    And Build("sat.smpasb") is called
    And event "load" scheduled after 10 ns
    And "load" attempts LoadConfiguration("start.smpcfg") when it runs
    When the simulator runs for 20 ns
    Then "load" saw LoadConfiguration throw InvalidSimulatorState
    And ValueOf("Sat.count") returns 0

  @5.5.5.2.b @5.7.2.2.b @id:assembly-is-not-well-formed
  Scenario: A file that is not XML is an InvalidFile
    Given a verbatim file "sat.smpasb":
      """
      <Assembly:Assembly Id="sat"
      """
    Then Build("sat.smpasb") throws AEK_InvalidSyntax

  @5.7.2.2.a @5.5.5.2.a @id:assembly-with-<case>
  Scenario Outline: An assembly with <case> is refused
    Given a malformed file "sat.smpasb":
      """
      <content>
      """
    Then Build("sat.smpasb") throws <kind>

    Examples:
      | case               | content                                                       | kind                                           |
      | no root instance   | <Description>Empty.</Description>                             | AEK_InvalidSyntax                              |
      | an unknown element | <Model Name="Sat" Implementation="demo::Unit"><Wire/></Model> | AEK_InvalidSyntax                              |
      | no implementation  | <Model Name="Sat"/>                                           | AEK_InvalidSyntax or AEK_InvalidImplementation |

  @5.2.10.a @5.5.5.2.a @id:assembly-with-two-roots
  Scenario: An assembly with two root instances is refused
    Given a malformed file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      <Model Name="Ground" Implementation="demo::Unit"/>
      """
    Then Build("sat.smpasb") throws AEK_InvalidSyntax

  @5.5.5.2.b @id:assembly-file-is-missing
  Scenario: A missing assembly is an InvalidFile
    Then Build("missing.smpasb") throws InvalidFile

  @5.5.5.2.c @5.5.5.2.f @id:error-stops-the-assembly
  Scenario: Nothing is applied after an error
    Given a record of Connect
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <Invocation xsi:type="Assembly:OperationCall" Operation="twice">
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="result"><Value xsi:type="Types:Int32Value" Value="9"/></Parameter>
        </Invocation>
        <Invocation xsi:type="Assembly:PropertyValue" Property="level">
          <Value xsi:type="Types:Int32Value" Value="1"/>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws InvalidFile
    And the executions are exactly: Sat.reset, Sat.twice

  # Only Executing is ruled out (5.5.4.j). The values may wait for the reconnection.
  @5.5.4.i @id:load-configuration-in-standby
  Scenario: LoadConfiguration is taken in Standby
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And a file "start.smpcfg":
      """
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    And Build("sat.smpasb") is called
    When LoadConfiguration("start.smpcfg") is called
    And Reconnect("Sat") is called
    Then ValueOf("Sat.count") returns 5
