Feature: Tasks that execute other tasks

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

  @5.4.5.k @id:execute-local-task
  Scenario: A task runs in the place of the activity that executes it
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.start</EntryPoint></Activity>
        <Activity xsi:type="Schedule:ExecuteTask" Id="A2" Name="A2"><Task xlink:href="#Inner" xlink:title="Inner"/></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Task Id="Inner" Name="Inner">
        <Activity xsi:type="Schedule:Trigger" Id="A4" Name="A4"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E5" Name="E5" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.start, Sat.step, Sat.stop

  @5.4.5.k @id:execute-task-by-two-ways
  Scenario: A task that is reached by two ways runs twice
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Inner" Name="Inner">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Task Id="Middle" Name="Middle">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A2" Name="A2"><Task xlink:href="#Inner" xlink:title="Inner"/></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A4" Name="A4"><Task xlink:href="#Middle" xlink:title="Middle"/></Activity>
        <Activity xsi:type="Schedule:ExecuteTask" Id="A5" Name="A5"><Task xlink:href="#Inner" xlink:title="Inner"/></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E6" Name="E6" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step, Sat.stop, Sat.step

  @5.4.5.k @id:execute-task-of-another-schedule
  Scenario: A task of another schedule runs, and its local namesake does not
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A2" Name="A2">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms

  @5.7.4.3.a @5.4.5.k @id:other-schedule-gives-only-tasks
  Scenario: The events and the dates of another schedule are not applied
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <EpochTime>2000-01-02T12:00:00Z</EpochTime>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.002S">
        <Task xlink:href="#Cycle" xlink:title="Cycle"/>
      </Event>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms epoch 3 h + 1 ms

  @5.4.5.l @id:execute-task-at-two-roots
  Scenario: One task of another schedule runs at each root that it is given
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
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="/Sat/Unit2">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
        <Activity xsi:type="Schedule:ExecuteTask" Id="A2" Name="A2" Root="/Sat/Unit1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.step, Sat/Unit1.step

  @5.4.5.l @id:execute-task-root-ends-with-the-task
  Scenario: A relative root starts at the caller's, which holds again afterwards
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
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="Unit1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit1.step, Sat.step

  @5.4.5.l @id:execute-task-root-for-every-activity
  Scenario: The root holds for transfers, properties and operations too
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Unit"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Transfer" Id="A1" Name="A1">
          <OutputFieldPath>output</OutputFieldPath>
          <InputFieldPath>input</InputFieldPath>
        </Activity>
        <Activity xsi:type="Schedule:SetProperty" Id="A2" Name="A2">
          <PropertyPath>level</PropertyPath>
          <Value xsi:type="Types:Int32Value" Value="3"/>
        </Activity>
        <Activity xsi:type="Schedule:CallOperation" Id="A3" Name="A3"><OperationPath>reset</OperationPath></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="/Sat/Unit2">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And Assign("Sat/Unit2.output", 7) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.set_level, Sat/Unit2.reset
    And ValueOf("Sat/Unit2.input") returns 7

  # The other schedule names no root of its own, which a loader might prefer.
  @5.4.5.m @id:execute-task-without-a-root
  Scenario: With no root, another schedule's paths start at the simulator, not at the caller's root
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>Sat/Unit1.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit1.step

  @5.4.5.n @id:execute-task-arguments
  Scenario: An argument overrides the default of another schedule, for that activity alone
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="index" Value="1"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat/Unit{index}.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
          <Argument xsi:type="Assembly:Int32Argument" Name="index" Value="2"/>
        </Activity>
        <Activity xsi:type="Schedule:ExecuteTask" Id="A2" Name="A2">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.step, Sat/Unit1.step

  @5.4.5.n @id:execute-task-arguments-with-a-root
  Scenario: A string argument and a root work together
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Unit"/>
      <Parameter xsi:type="Assembly:StringArgument" Name="member" Value="step"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>{member}</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="/Sat/Unit2">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
          <Argument xsi:type="Assembly:StringArgument" Name="member" Value="stop"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.stop

  @5.4.5.n @5.4.5.k @id:execute-task-forwards-an-argument
  Scenario: An argument is handed on through a second schedule to a third
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Parameter xsi:type="Assembly:StringArgument" Name="member" Value="step"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.{member}</EntryPoint></Activity>
      </Task>
      """
    And a file "relay.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Parameter xsi:type="Assembly:StringArgument" Name="action" Value="start"/>
      <Task Id="Relay" Name="Relay">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
          <Argument xsi:type="Assembly:StringArgument" Name="member" Value="{action}"/>
        </Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="relay.smpsed#Relay" xlink:title="Relay"/>
          <Argument xsi:type="Assembly:StringArgument" Name="action" Value="stop"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.stop

  @5.4.5.l @5.4.5.m @id:execute-task-at-the-simulator
  Scenario: The root may be the simulator itself
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>Sat/Unit1.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="/">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit1.step
