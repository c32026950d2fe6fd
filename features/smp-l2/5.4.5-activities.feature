Feature: Tasks and their activities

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

  @5.4.4.b @5.4.5.b @5.4.6.b @id:schedule-descriptions
  Scenario: A task, an activity and an event take free text as their descriptions
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Description>1st task: a &lt; b</Description>
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1">
          <Description>Steps ../Sat &amp; stops</Description>
          <EntryPoint>/Sat.step</EntryPoint>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Description>Once, "early"</Description>
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step

  @5.4.4.c @id:empty-task
  Scenario: A task can be without activities
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Idle" Name="Idle"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Idle" xlink:title="Idle"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.002S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 2 ms

  @5.4.5.a @id:activity-names-are-local
  Scenario: Activities of two tasks can share a name
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="First" Name="First">
        <Activity xsi:type="Schedule:Trigger" Id="Go" Name="Go"><EntryPoint>/Sat.start</EntryPoint></Activity>
      </Task>
      <Task Id="Second" Name="Second">
        <Activity xsi:type="Schedule:Trigger" Id="Second.Go" Name="Go"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E1" Name="E1" SimulationTime="PT0.001S">
        <Task xlink:href="#First" xlink:title="First"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.002S">
        <Task xlink:href="#Second" xlink:title="Second"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.start, Sat.stop

  @5.4.5.c @5.8.2.n @id:trigger
  Scenario: A trigger executes its entry point, and no namesake
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat/Unit2.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit2.step at 1 ms in Executing

  @5.4.5.d @5.4.5.e @id:transfer
  Scenario: A transfer copies an output to an input that no link joins it to
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Transfer" Id="A1" Name="A1">
          <OutputFieldPath>/Sat/Unit1.output</OutputFieldPath>
          <InputFieldPath>/Sat/Unit2.input</InputFieldPath>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And Assign("Sat/Unit1.output", 7) is called
    And the simulator runs for 5 ms
    Then ValueOf("Sat/Unit2.input") returns 7
    And ValueOf("Sat/Unit1.output") returns 7
    And ValueOf("Sat/Unit1.input") returns 0

  @5.4.5.d @id:transfer-reads-each-time
  Scenario: A transfer reads its output anew each time that it runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Transfer" Id="A1" Name="A1">
          <OutputFieldPath>/Sat.output</OutputFieldPath>
          <InputFieldPath>/Sat/Unit1.input</InputFieldPath>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S" CycleTime="PT0.001S" RepeatCount="1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And Assign("Sat.output", 7) is called
    And "Sat.step" calls Assign("Sat.output", 8) when it first runs
    When the simulator runs for 5 ms
    Then the executions are exactly:
      | event    | ValueOf("Sat/Unit1.input") |
      | Sat.step | 7                          |
      | Sat.step | 8                          |

  @5.4.5.e @id:transfer-is-no-link
  Scenario: An input changes when its transfer runs, and at no other time
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.start</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Transfer" Id="A2" Name="A2">
          <OutputFieldPath>/Sat.output</OutputFieldPath>
          <InputFieldPath>/Sat/Unit1.input</InputFieldPath>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.step</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A4" Name="A4"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E5" Name="E5" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And Assign("Sat.output", 7) is called
    And "Sat.step" calls Assign("Sat.output", 8) when it runs
    When the simulator runs for 5 ms
    Then the executions are exactly:
      | event     | ValueOf("Sat/Unit1.input") |
      | Sat.start | 0                          |
      | Sat.step  | 7                          |
      | Sat.stop  | 7                          |
    And ValueOf("Sat/Unit1.input") returns 7

  @5.4.5.f @id:emit-activity
  Scenario: An emit activity sends the global event that it names, and no other
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1"><EventName>Alarm</EventName></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And Subscribe("Alarm", "listener") is called
    And Subscribe("Other", "stranger") is called
    When the simulator runs for 5 ms
    Then the executions are exactly: listener at 1 ms

  @5.4.5.g @id:emit-activity-synchronous
  Scenario: A synchronous emit ends before the next activity begins
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1">
          <EventName>Alarm</EventName>
          <synchronous>true</synchronous>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And Subscribe("Alarm", "listener") is called
    And "listener" calls Sleep(2 beats), then Note("heard") when it runs
    When the simulator runs for 5 ms
    Then the executions are exactly: listener, heard, Sat.step

  @5.4.5.h @id:emit-activity-default
  Scenario: An emit is synchronous unless it says otherwise
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1"><EventName>Alarm</EventName></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And Subscribe("Alarm", "listener") is called
    And "listener" calls Sleep(2 beats), then Note("heard") when it runs
    When the simulator runs for 5 ms
    Then the executions are exactly: listener, heard, Sat.step

  @5.4.5.g @id:emit-activity-asynchronous
  Scenario: An asynchronous emit does not hold up the next activity
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1">
          <EventName>Alarm</EventName>
          <synchronous>false</synchronous>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And Subscribe("Alarm", "listener") is called
    And "listener" calls WaitFor("Sat.step"), then Note("heard") when it runs
    When the simulator runs for 5 ms
    And WaitFor("heard") is called
    Then the executions of Sat.step, heard are exactly: Sat.step, heard

  @5.4.5.i @5.8.2.p @id:set-property-activity-<case>
  Scenario Outline: An activity calls the setter of a <case> property when it runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:SetProperty" Id="A1" Name="A1">
          <PropertyPath>/Sat/Unit1.<name></PropertyPath>
          <Value xsi:type="Types:Int32Value" Value="-7"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit1.set_<name> at 1 ms with [-7]

    Examples:
      | case       | name  |
      | read-write | level |
      | write-only | key   |

  @5.4.5.j @5.8.2.o @id:call-activity
  Scenario: An activity invokes an operation when it runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1"><OperationPath>/Sat/Unit1.reset</OperationPath></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat/Unit1.reset at 1 ms

  @5.4.5.j @5.8.2.o @id:call-activity-parameters
  Scenario: Each call has its own parameter values, every time that it runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1">
          <OperationPath>/Sat.move</OperationPath>
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="3"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="-4"/></Parameter>
        </Activity>
        <Activity xsi:type="Schedule:CallOperation" Id="A2" Name="A2">
          <OperationPath>/Sat.move</OperationPath>
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="5"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="6"/></Parameter>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S" CycleTime="PT0.001S" RepeatCount="1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.move with [3, -4], Sat.move with [5, 6], Sat.move with [3, -4], Sat.move with [5, 6]

  @5.4.5.j @id:call-activity-with-a-result
  Scenario: An activity can call an operation and leave its result unused
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1">
          <OperationPath>/Sat.twice</OperationPath>
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
        </Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.twice with [4], Sat.step
