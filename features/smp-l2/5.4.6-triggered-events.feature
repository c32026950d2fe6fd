Feature: Events that a global event starts and stops

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  @5.4.6.i @5.8.2.u @id:triggered-event
  Scenario: A triggered event runs when its start event comes, and on no other
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "other" scheduled after 1 ms
    And "other" calls Emit("Other", true) when it runs
    And event "on" scheduled after 3 ms
    And "on" calls Emit("On", true) when it runs
    When the simulator runs for 5 ms
    Then the executions of Sat.step are exactly: Sat.step at 3 ms

  @5.4.6.i @id:triggered-by-the-simulator
  Scenario: A predefined event can be the start event
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="SMP_EnterExecuting" Delay="PT0.002S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 2 ms

  @5.4.6.i @5.4.5.f @id:triggered-by-an-activity
  Scenario: One start event, from an activity, starts every event that waits for it
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Signal" Name="Signal">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1"><EventName>On</EventName></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Signal" xlink:title="Signal"/>
      </Event>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E4" Name="E4" StartEvent="On" Delay="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E5" Name="E5" StartEvent="On" Delay="PT0.003S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 2 ms, Sat.step at 4 ms

  @5.4.6.l @id:triggered-event-delay
  Scenario: The delay counts from the start event, and only before the first run
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" Delay="PT0.002S" CycleTime="PT0.004S" RepeatCount="2">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 3 ms
    And "on" calls Emit("On", true) when it runs
    When the simulator runs for 20 ms
    Then the executions of Sat.step are exactly: Sat.step at 5 ms, Sat.step at 9 ms, Sat.step at 13 ms

  @5.4.6.j @5.8.2.u @id:stop-event
  Scenario: The stop event ends the repeats
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" StopEvent="Off" CycleTime="PT0.004S" RepeatCount="-1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 1 ms
    And "on" calls Emit("On", true) when it runs
    And event "off" scheduled after 7 ms
    And "off" calls Emit("Off", true) when it runs
    When the simulator runs for 20 ms
    Then the executions of Sat.step are exactly: Sat.step at 1 ms, Sat.step at 5 ms

  # The second event has no stop event, and shows that the start was heard.
  @5.4.6.j @id:stop-event-during-the-delay
  Scenario: An event that is stopped during its delay never runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" StopEvent="Off" Delay="PT0.005S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E3" Name="E3" StartEvent="On" Delay="PT0.008S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 1 ms
    And "on" calls Emit("On", true) when it runs
    And event "off" scheduled after 3 ms
    And "off" calls Emit("Off", true) when it runs
    When the simulator runs for 20 ms
    Then the executions of Sat.step are exactly: Sat.step at 9 ms

  @5.4.6.j @id:stop-event-after-the-last-run
  Scenario: A stop event does no harm when there is nothing left to stop
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" StopEvent="Off">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 1 ms
    And "on" calls Emit("On", true) when it runs
    And the simulator runs for 5 ms
    Then Emit("Off", true) returns normally
    And the executions of Sat.step are exactly: Sat.step at 1 ms

  @5.4.6.j @id:stop-event-from-its-own-task
  Scenario: A task can stop the event that runs it
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:EmitGlobalEvent" Id="A1" Name="A1"><EventName>Off</EventName></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E3" Name="E3" StartEvent="On" StopEvent="Off" CycleTime="PT0.004S" RepeatCount="-1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 1 ms
    And "on" calls Emit("On", true) when it runs
    When the simulator runs for 20 ms
    Then the executions of Sat.step are exactly: Sat.step at 1 ms

  @5.4.6.i @id:start-event-twice
  Scenario: A second start event does not make a running event run twice over
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" StopEvent="Off" CycleTime="PT0.004S" RepeatCount="-1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 1 ms
    And "on" calls Emit("On", true) when it runs
    And event "again" scheduled after 3 ms
    And "again" calls Emit("On", true) when it runs
    When the simulator runs for 10 ms
    Then the executions of Sat.step are one of:
      | reading                             | executions                                           |
      | only the first start event counts   | Sat.step at 1 ms, Sat.step at 5 ms, Sat.step at 9 ms |
      | a start event begins the cycle anew | Sat.step at 1 ms, Sat.step at 3 ms, Sat.step at 7 ms |

  @5.4.6.j @5.4.6.i @id:start-event-after-the-stop
  Scenario: A stopped event rests at least until the next start event
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" StopEvent="Off" CycleTime="PT0.004S" RepeatCount="-1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And event "on" scheduled after 1 ms
    And "on" calls Emit("On", true) when it runs
    And event "off" scheduled after 3 ms
    And "off" calls Emit("Off", true) when it runs
    And event "again" scheduled after 10 ms
    And "again" calls Emit("On", true) when it runs
    When the simulator runs for 15 ms
    Then the executions of Sat.step are one of:
      | reading                              | executions                                             |
      | a stopped event can be started again | Sat.step at 1 ms, Sat.step at 10 ms, Sat.step at 14 ms |
      | an event is started only once        | Sat.step at 1 ms                                       |

  @5.4.6.k @id:triggered-in-<kind>-after-<change>
  Scenario Outline: A delay in <kind> keeps to that clock after a new <change>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <MissionStart>2000-01-01T13:00:00Z</MissionStart>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" Delay="PT0.008S" TimeKind="<kind>">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    When Emit("On", true) is called
    And <call> is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at <at>

    Examples:
      | kind           | change | call                            | at   |
      | SimulationTime | epoch  | SetEpochTime(3 h + 5 ms)        | 8 ms |
      | EpochTime      | epoch  | SetEpochTime(3 h + 5 ms)        | 3 ms |
      | EpochTime      | start  | SetMissionStartTime(1 h - 5 ms) | 8 ms |
      | MissionTime    | start  | SetMissionStartTime(1 h - 5 ms) | 3 ms |

  @5.4.6.k @id:triggered-in-the-default-time
  Scenario: With no time kind, the delay is in simulation time
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" Delay="PT0.008S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    When Emit("On", true) is called
    And SetEpochTime(3 h + 5 ms) is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 8 ms

  @5.4.6.k @id:triggered-in-zulu-time
  Scenario: A delay in Zulu time passes with no run of the simulator
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" Delay="PT0.02S" TimeKind="ZuluTime">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    And "Sat.step" calls GetZuluTime() when it runs
    And before = GetZuluTime()
    When Emit("On", true) is called
    And WaitFor("Sat.step") is called
    Then the executions are exactly: Sat.step at 0 ns
    And "Sat.step" saw GetZuluTime return at least before + 10 ms
