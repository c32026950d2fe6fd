Feature: The epoch time and the mission start of a schedule

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  # A DateTime counts from noon on 1 January 2000.
  @5.4.1.a @5.8.2.l @id:schedule-epoch-<case>
  Scenario Outline: A schedule starts epoch time at a date <case>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime><date></EpochTime>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    Then GetEpochTime() returns <epoch>
    And GetSimulationTime() returns 0 ns

    Examples:
      | case              | date                      | epoch      |
      | after the origin  | 2000-01-02T12:00:00Z      | 24 h       |
      | before the origin | 2000-01-01T00:00:00Z      | 0 h - 12 h |
      | with a fraction   | 2000-01-01T12:00:01.25Z   | 1250 ms    |
      | in another zone   | 2000-01-01T15:00:00+02:00 | 1 h        |
      | after a leap day  | 2000-03-01T12:00:00Z      | 1440 h     |

  @5.4.1.a @id:schedule-epoch-advances
  Scenario: Epoch time advances from the schedule's date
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
    When Build("main.smpsed") is called
    And the simulator runs for 5 ms
    Then the executions are exactly: Sat.step epoch 3 h + 1 ms

  @5.4.2.a @5.8.2.m @id:schedule-mission-start
  Scenario: A schedule sets the mission start without an epoch time
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <MissionStart>2000-01-01T13:00:00Z</MissionStart>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    Then GetMissionStartTime() returns 1 h

  @5.4.2.a @5.8.2.m @id:schedule-mission-<case>
  Scenario Outline: Mission time counts from a start that lies <case>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <EpochTime>2000-01-01T15:00:00Z</EpochTime>
      <MissionStart><date></MissionStart>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    When Build("main.smpsed") is called
    Then GetMissionTime() returns <mission>
    And GetEpochTime() returns 3 h

    Examples:
      | case          | date                 | mission   |
      | in the past   | 2000-01-01T13:00:00Z | 2 h       |
      | in the future | 2000-01-01T16:00:00Z | 0 h - 1 h |

  @5.4.1.a @5.4.2.a @id:schedule-without-origins
  Scenario: A schedule with neither date leaves the clocks alone
    Given the simulator is set up
    And SetEpochTime(3 h) is called
    And SetMissionStartTime(1 h) is called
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
    Then GetEpochTime() returns 3 h
    And GetMissionStartTime() returns 1 h
