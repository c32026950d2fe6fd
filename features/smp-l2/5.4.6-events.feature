Feature: The timed events of a schedule

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  @5.4.6.e @5.8.2.q @id:simulation-event-<case>
  Scenario Outline: A simulation time event runs <case>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="<time>">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at <at>

    Examples:
      | case               | time           | at          |
      | at the start       | PT0S           | 0 ns        |
      | to the millisecond | PT0.003S       | 3 ms        |
      | to the nanosecond  | PT0.001000007S | 1 ms + 7 ns |

  @5.4.6.n @5.4.6.m @id:event-runs-its-own-task
  Scenario: Each event runs its own task, and a task with no event never runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Spare" Name="Spare">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.start</EntryPoint></Activity>
      </Task>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Task Id="End" Name="End">
        <Activity xsi:type="Schedule:Trigger" Id="A3" Name="A3"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E4" Name="E4" SimulationTime="PT0.003S">
        <Task xlink:href="#End" xlink:title="End"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E5" Name="E5" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E6" Name="E6" SimulationTime="PT0.004S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms, Sat.stop at 3 ms, Sat.step at 4 ms

  @5.4.6.f @5.8.2.r @id:epoch-event
  Scenario: An epoch time event counts from the schedule's epoch time
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:EpochEvent" Id="E2" Name="E2" EpochTime="2000-01-01T15:00:00.008Z">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 8 ms epoch 3 h + 8 ms

  @5.4.6.g @5.8.2.s @id:mission-event
  Scenario: A mission time event counts from the schedule's mission start
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <MissionStart>2000-01-01T13:00:00Z</MissionStart>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:MissionEvent" Id="E2" Name="E2" MissionTime="PT2H0.008S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 8 ms mission 2 h + 8 ms

  @5.8.2.<clause> @id:schedule-<kind>-event-after-<change>
  Scenario Outline: A schedule's <kind> event keeps to its own clock after a new <change>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <MissionStart>2000-01-01T13:00:00Z</MissionStart>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:<kind>Event" Id="E2" Name="E2" <time>>
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") is called
    When <call> is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at <at>

    Examples:
      | clause | kind       | time                                 | change | call                            | at   |
      | q      | Simulation | SimulationTime="PT0.008S"            | epoch  | SetEpochTime(3 h + 5 ms)        | 8 ms |
      | r      | Epoch      | EpochTime="2000-01-01T15:00:00.008Z" | epoch  | SetEpochTime(3 h + 5 ms)        | 3 ms |
      | r      | Epoch      | EpochTime="2000-01-01T15:00:00.008Z" | start  | SetMissionStartTime(1 h - 5 ms) | 8 ms |
      | s      | Mission    | MissionTime="PT2H0.008S"             | start  | SetMissionStartTime(1 h - 5 ms) | 3 ms |

  @5.4.6.c @5.4.6.d @id:cyclic-<kind>-event-of-a-schedule
  Scenario Outline: A cyclic <kind> event runs one time more than its repeat count
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <MissionStart>2000-01-01T13:00:00Z</MissionStart>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:<kind>Event" Id="E2" Name="E2" <time> CycleTime="PT0.003S" RepeatCount="2">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 8 ms, Sat.step at 11 ms, Sat.step at 14 ms

    Examples:
      | kind       | time                                 |
      | Simulation | SimulationTime="PT0.008S"            |
      | Epoch      | EpochTime="2000-01-01T15:00:00.008Z" |
      | Mission    | MissionTime="PT2H0.008S"             |

  @5.4.6.d @id:schedule-event-repeats-for-ever
  Scenario: A repeat count of -1 never runs out
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S" CycleTime="PT0.004S" RepeatCount="-1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 1 ms, Sat.step at 5 ms, Sat.step at 9 ms, Sat.step at 13 ms, Sat.step at 17 ms

  @5.4.6.d @5.5.6.2.a @id:cycle-time-with-<case>
  Scenario Outline: A cycle time with <case> is no error, and the event runs once
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S" <attributes>>
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms

    Examples:
      | case            | attributes                           |
      | no repeat count | CycleTime="PT0.001S"                 |
      | zero repeats    | CycleTime="PT0.001S" RepeatCount="0" |

  @5.4.6.h @5.8.2.t @id:zulu-event-of-a-schedule
  Scenario: A Zulu time event runs by the wall clock, with no run of the simulator
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:ZuluEvent" Id="E2" Name="E2" ZuluTime="2100-01-01T00:00:00Z">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And due = HostTime() + 20 beats
    And ReplaceDate("main.smpsed", "2100-01-01T00:00:00Z", due) is called
    And "Sat.step" calls GetZuluTime() when it runs
    When Build("main.smpsed") is called
    And 10 beats pass
    And WaitFor("Sat.step") is called
    Then the executions are exactly: Sat.step at 0 ns
    And "Sat.step" saw GetZuluTime return at least due - 1 beat

  @5.4.6.h @5.4.6.d @id:cyclic-zulu-event-of-a-schedule
  Scenario: A Zulu time event repeats by the wall clock
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:ZuluEvent" Id="E2" Name="E2" ZuluTime="2100-01-01T00:00:00Z" CycleTime="PT0.005S" RepeatCount="2">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And due = HostTime() + 20 beats
    And ReplaceDate("main.smpsed", "2100-01-01T00:00:00Z", due) is called
    When Build("main.smpsed") is called
    And 10 beats pass
    And WaitFor("Sat.step") is called
    And 5 beats pass
    Then the executions are exactly: Sat.step, Sat.step, Sat.step

  @5.4.6.d @id:schedule-event-repeats-once
  Scenario: A repeat count of 1 gives two runs
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S" CycleTime="PT0.004S" RepeatCount="1">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    And the simulator runs for 20 ms
    Then the executions are exactly: Sat.step at 1 ms, Sat.step at 5 ms
