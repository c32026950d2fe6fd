Feature: Assemblies and configurations for a simulator that is already set up

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="1"/>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
      </Model>
      """
    And Build("sat.smpasb") is called
    And the record starts again

  @5.5.3.a @5.6.a @id:assembly-while-reconnecting
  Scenario: An assembly is applied while the simulator reconnects, and nothing is applied again
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit">
        <Model Name="Dish" Container="units" Implementation="demo::Late">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
        </Model>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Dish</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Model>
      """
    When Reconfigure("ground.smpasb") is called
    Then ResolveAbsolute("/Ground/Dish") returns an object
    And ValueOf("Ground/Dish.count") returns 5
    And GetComponents("Ground.peers") returns ["Ground/Dish"]
    And the executions are exactly: Ground.reset
    And GetState() returns Standby

  @5.5.3.a @id:configuration-while-reconnecting
  Scenario: A configuration is applied while the simulator reconnects
    Given a file "later.smpcfg":
      """
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    When Reconfigure("later.smpcfg") is called
    Then ValueOf("Sat.count") returns 5

  @5.5.3.b @id:assembly-clashes-with-the-tree
  Scenario: An assembly whose root has the name of an existing model is refused
    Given a file "again.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="2"/>
      </Model>
      """
    Then Reconfigure("again.smpasb") throws InvalidFile
    And ResolveAbsolute("/Sat") returns "Sat"
    And ValueOf("Sat.count") returns 1

  @5.5.5.2.e @id:unresolved-element-while-reconnecting
  Scenario: An element that is unresolved when reconnecting ends is an error
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="missing" Value="5"/>
      </Model>
      """
    Then Reconfigure("ground.smpasb") throws AEK_FieldDoesNotExist

  @5.5.5.2.g @id:error-fails-the-reconfiguration
  Scenario: An error in applying an assembly ends the reconfiguration
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="twice">
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="result"><Value xsi:type="Types:Int32Value" Value="9"/></Parameter>
        </Invocation>
        <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
      </Model>
      """
    Then Reconfigure("ground.smpasb") throws InvalidFile
    And the executions are exactly: Ground.twice

  @5.6.a @5.5.4.c @id:assembly-in-standby
  Scenario: In Standby an assembly is either refused for the state, or taken
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit"/>
      """
    Then LoadAssembly("ground.smpasb") gives one of:
      | reading                    | outcome                      |
      | no load in Standby         | throws InvalidSimulatorState |
      | a load before Reconnecting | returns normally             |
