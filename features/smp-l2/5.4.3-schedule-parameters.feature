Feature: The parameters of a schedule, and its root

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Unit1" Implementation="demo::Unit" Container="units"/>
        <Model Name="Unit2" Implementation="demo::Unit" Container="units"/>
      </Model>
      """
    And LoadAssembly("sat.smpasb") is called

  @5.4.3.2.b @5.8.2.a @id:schedule-path-<case>
  Scenario Outline: A relative path <case> starts at the root
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint><path></EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: <runs>

    Examples:
      | case            | path       | runs           |
      | to a member     | step       | Sat.step       |
      | through a child | Unit2.step | Sat/Unit2.step |
      | with a slash    | Unit2/step | Sat/Unit2.step |

  @5.4.3.2.b @id:schedule-root-picks-the-assembly
  Scenario: The root argument decides between two assemblies
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit"/>
      """
    And LoadAssembly("ground.smpasb") is called
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="base" Value="Ground"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Ground.step

  @5.4.3.2.b @5.8.2.a @id:schedule-absolute-path
  Scenario: An absolute path starts at the simulator, whatever the root
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit"/>
      """
    And LoadAssembly("ground.smpasb") is called
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Ground.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Ground.step

  @5.4.3.2.a @5.4.3.2.b @id:schedule-root-as-placeholder
  Scenario: The root argument can be written into a path
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/{root}/Unit1.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit1.step

  @5.4.3.2.a @id:schedule-placeholders-in-a-path
  Scenario: A string and an integer fill their places in a path
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Parameter xsi:type="Assembly:StringArgument" Name="kind" Value="Unit"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="index" Value="2"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat/{kind}{index}.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.step

  @5.4.3.2.a @id:schedule-placeholders-in-activities
  Scenario: Placeholders are filled in every kind of path
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="index" Value="2"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Transfer" Id="A1" Name="A1">
          <OutputFieldPath>/Sat/Unit{index}.output</OutputFieldPath>
          <InputFieldPath>/{root}.input</InputFieldPath>
        </Activity>
        <Activity xsi:type="Schedule:SetProperty" Id="A2" Name="A2">
          <PropertyPath>/Sat/Unit{index}.level</PropertyPath>
          <Value xsi:type="Types:Int32Value" Value="3"/>
        </Activity>
        <Activity xsi:type="Schedule:CallOperation" Id="A3" Name="A3">
          <OperationPath>/Sat/Unit{index}.reset</OperationPath>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E4" Name="E4" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And Assign("Sat/Unit2.output", 7) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.set_level, Sat/Unit2.reset
    And ValueOf("Sat.input") returns 7

  @5.4.3.2.a @id:schedule-placeholders-in-times
  Scenario: Placeholders are filled in an event's times
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="first" Value="2"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="period" Value="3"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.00{first}S" CycleTime="PT0.00{period}S" RepeatCount="1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 2 ms, Sat.step at 5 ms

  @5.4.3.2.a @id:schedule-placeholder-in-an-event-name
  Scenario: A placeholder is filled in the name of a global event
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1"><EventName>{root}Ready</EventName></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And Subscribe("SatReady", "listener") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: listener
