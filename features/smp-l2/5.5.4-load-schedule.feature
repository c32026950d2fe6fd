Feature: When LoadSchedule may be called

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  # No interface reads the log, so the warning is not judged.
  @5.5.4.h @5.7.4.3.a @id:second-schedule
  Scenario: A second schedule is passed over
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And a file "other.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-02T12:00:00Z</EpochTime>
      <Task Id="End" Name="End">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.002S">
        <Task xlink:href="#End" xlink:title="End"/>
      </Event>
      """
    And LoadSchedule("main.smpsed") is called
    When Build("other.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms epoch 3 h + 1 ms

  @5.5.4.h @id:same-schedule-twice
  Scenario: Loading one schedule twice does not double its events
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And LoadSchedule("main.smpsed") is called
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms

  @5.5.4.h @id:second-schedule-is-not-read
  Scenario: A second LoadSchedule returns before it finds a fault in its file
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And a malformed file "other.smpsed":
      """
      <Nonsense/>
      """
    And LoadSchedule("main.smpsed") is called
    Then LoadSchedule("other.smpsed") returns normally

  @5.5.4.g @id:load-schedule-while-<state>
  Scenario Outline: LoadSchedule is refused while the simulator is <state>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When LoadSchedule("main.smpsed") is attempted while the simulator is <state>
    Then that call throws InvalidSimulatorState

    Examples:
      | state        |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |

  @5.5.4.g @5.6.c @id:load-schedule-in-standby
  Scenario: In Standby a schedule is refused, or is taken for the next reconnection
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And the simulator is set up
    When LoadSchedule("main.smpsed") is attempted
    Then that call gives one of:
      | reading                                   | outcome                      |
      | a load in Standby is refused              | throws InvalidSimulatorState |
      | a load in Standby prepares a reconnection | returns normally             |

  @5.6.c @5.5.3.a @5.5.4.f @id:schedule-while-reconnecting
  Scenario: A schedule that is loaded while reconnecting drives the models in place
    Given the simulator is set up
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Reconfigure("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms

  @5.5.3.a @5.6.c @id:schedule-and-assembly-while-reconnecting
  Scenario: While reconnecting, a schedule waits for an assembly and its Configure
    Given the simulator is set up
    And a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Late"/>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Ground.step</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Reconfigure(["main.smpsed", "ground.smpasb"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Ground.step at 1 ms, Sat.step at 1 ms

  @5.4.6.e @5.6.c @id:schedule-after-a-run
  Scenario: A schedule can be loaded after simulation time has advanced
    Given the simulator is set up
    And the simulator runs for 2 ms
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.003S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Reconfigure("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are one of:
      | reading                                                | executions       |
      | SimulationTime counts from the start of the simulation | Sat.step at 3 ms |
      | SimulationTime counts from the load                    | Sat.step at 5 ms |

  @5.5.3.a @5.7.4.3.a @id:two-schedules-while-reconnecting
  Scenario: A reconnection takes one schedule at most
    Given the simulator is set up
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And a file "other.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-02T12:00:00Z</EpochTime>
      <Task Id="End" Name="End">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.002S">
        <Task xlink:href="#End" xlink:title="End"/>
      </Event>
      """
    When Reconfigure(["main.smpsed", "other.smpsed"]) is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 1 ms

  @5.5.4.h @5.5.3.a @id:second-schedule-while-reconnecting
  Scenario: The schedule of the set-up goes on after a reconnection that brings another
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And a file "other.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="End" Name="End">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.002S">
        <Task xlink:href="#End" xlink:title="End"/>
      </Event>
      """
    And Build("main.smpsed") is called
    When Reconfigure("other.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are one of:
      | reading                               | executions                         |
      | a simulator takes one schedule in all | Sat.step at 1 ms                   |
      | a reconnection may add one schedule   | Sat.step at 1 ms, Sat.stop at 2 ms |

  @5.4.6.<letter> @5.6.c @id:<kind>-event-loaded-after-a-run
  Scenario Outline: An event that is loaded after a run keeps its <kind> time
    Given the simulator is set up
    And the simulator runs for 2 ms
    And SetEpochTime(3 h) is called
    And SetMissionTime(1 h) is called
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:<Kind>Event" Id="E2" Name="E2" <Kind>Time="<written>">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Reconfigure("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step at 5 ms <kind> <time>

    Examples:
      | letter | kind    | Kind    | written                  | time       |
      | f      | epoch   | Epoch   | 2000-01-01T15:00:00.003Z | 3 h + 3 ms |
      | g      | mission | Mission | PT1H0.003S               | 1 h + 3 ms |
