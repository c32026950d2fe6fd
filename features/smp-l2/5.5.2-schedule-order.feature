Feature: The order in a schedule, and what it resolves late

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Late" Implementation="demo::Late" Container="units"/>
      </Model>
      """

  @5.5.2.a @5.4.4.c @id:activities-in-file-order
  Scenario: Activities run in the order of the file, whatever their names and kinds
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="Z" Name="Z"><EntryPoint>/Sat.stop</EntryPoint></Activity>
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1"><OperationPath>/Sat.reset</OperationPath></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="M" Name="M"><EntryPoint>/Sat.start</EntryPoint></Activity>
        <Activity xsi:type="Schedule:SetProperty" Id="A2" Name="A2">
          <PropertyPath>/Sat.level</PropertyPath>
          <Value xsi:type="Types:Int32Value" Value="1"/>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A" Name="A"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["sat.smpasb", "main.smpsed"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.stop, Sat.reset, Sat.start, Sat.set_level, Sat.stop

  @5.5.2.b @id:same-time-events-in-file-order
  Scenario: Events of one time run in the order of the file, in every cycle
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Begin" Name="Begin">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.start</EntryPoint></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Task Id="End" Name="End">
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="M" Name="M" SimulationTime="PT0.001S" CycleTime="PT0.002S" RepeatCount="1">
        <Task xlink:href="#End" xlink:title="End"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="Z" Name="Z" SimulationTime="PT0.001S" CycleTime="PT0.002S" RepeatCount="1">
        <Task xlink:href="#Begin" xlink:title="Begin"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="A" Name="A" SimulationTime="PT0.001S" CycleTime="PT0.002S" RepeatCount="1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["sat.smpasb", "main.smpsed"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.stop, Sat.start, Sat.step, Sat.stop, Sat.start, Sat.step

  @5.5.2.b @id:same-time-events-of-three-kinds
  Scenario: The order of the file holds across the kinds of time
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <MissionStart>2000-01-01T13:00:00Z</MissionStart>
      <Task Id="Begin" Name="Begin">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.start</EntryPoint></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Task Id="End" Name="End">
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:MissionEvent" Id="E4" Name="E4" MissionTime="PT2H0.008S">
        <Task xlink:href="#End" xlink:title="End"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E5" Name="E5" SimulationTime="PT0.008S">
        <Task xlink:href="#Begin" xlink:title="Begin"/>
      </Event>
      <Event xsi:type="Schedule:EpochEvent" Id="E6" Name="E6" EpochTime="2000-01-01T15:00:00.008Z">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["sat.smpasb", "main.smpsed"]) is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.stop at 8 ms, Sat.start at 8 ms, Sat.step at 8 ms

  @5.5.2.b @5.5.2.d @id:same-time-events-resolved-late
  Scenario: An event that is resolved late keeps its place
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Slow" Name="Slow">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat/Late.step</EntryPoint></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Slow" xlink:title="Slow"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E4" Name="E4" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["main.smpsed", "sat.smpasb"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Late.step, Sat.step

  @5.5.2.a @5.5.2.d @id:activity-resolved-late
  Scenario: An activity that is resolved late keeps its place
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.start</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat/Late.step</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E4" Name="E4" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["main.smpsed", "sat.smpasb"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.start, Sat/Late.step, Sat.stop

  @5.5.2.d @id:schedule-waits-for-configure
  Scenario: Fields, properties and operations that appear during Configure are found
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Transfer" Id="A1" Name="A1">
          <OutputFieldPath>/Sat/Late.output</OutputFieldPath>
          <InputFieldPath>/Sat/Late.input</InputFieldPath>
        </Activity>
        <Activity xsi:type="Schedule:SetProperty" Id="A2" Name="A2">
          <PropertyPath>/Sat/Late.level</PropertyPath>
          <Value xsi:type="Types:Int32Value" Value="3"/>
        </Activity>
        <Activity xsi:type="Schedule:CallOperation" Id="A3" Name="A3">
          <OperationPath>/Sat/Late.move</OperationPath>
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="1"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="2"/></Parameter>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E4" Name="E4" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["main.smpsed", "sat.smpasb"]) is called
    And Assign("Sat/Late.output", 7) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Late.set_level with [3], Sat/Late.move with [1, 2]
    And ValueOf("Sat/Late.input") returns 7

  @5.5.2.d @id:executed-task-waits-for-configure
  Scenario: A root and a task of another schedule wait for their model
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Unit"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="/Sat/Late">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build(["main.smpsed", "sat.smpasb"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Late.step

  @5.5.2.c @5.5.4.f @id:schedule-loaded-<case>
  Scenario Outline: A schedule can be loaded <case> two assemblies
    Given a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit"/>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Ground.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build([<files>]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms, Ground.step at 1 ms

    Examples:
      | case    | files                                        |
      | before  | "main.smpsed", "sat.smpasb", "ground.smpasb" |
      | between | "sat.smpasb", "main.smpsed", "ground.smpasb" |
      | after   | "sat.smpasb", "ground.smpasb", "main.smpsed" |
