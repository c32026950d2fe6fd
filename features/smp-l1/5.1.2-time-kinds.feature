Feature: The four kinds of time

  @5.1.2.a.2 @5.3.2.g @id:simulation-time-starts-at-zero
  Scenario: Simulation time is zero in a new simulator
    Given a simulator in Building
    Then GetSimulationTime() returns 0 ns

  @5.1.2.a.3 @smp2:4.1.2.1.1 @smp2:4.1.2.4.1 @id:set-up-leaves-simulation-time
  Scenario: Setting a simulator up takes no simulation time
    Given a simulator in Building
    When the simulator is set up
    Then GetSimulationTime() returns 0 ns

  @5.1.2.a.3.a @5.3.2.g @smp2:4.1.2.4.1 @smp2:4.1.2.1.1 @id:simulation-time-follows-events
  Scenario: Simulation time moves on while the simulator executes, and stays where it is held
    Given a simulator in Standby
    When the simulator runs for 50 ns
    Then GetSimulationTime() returns 50 ns

  @5.1.2.a.3 @5.1.2.b.5 @smp2:<section> @id:standby-stops-<kind>-time
  Scenario Outline: <kind> time stands still in Standby
    Given a simulator in Standby
    And the simulator runs for 50 ns
    And before = Get<kind>Time()
    When 2 beats pass
    Then Get<kind>Time() returns before

    Examples:
      | section   | kind       |
      | 4.1.2.4.1 | Simulation |
      | 4.1.2.4.2 | Epoch      |
      | 4.1.2.4.3 | Mission    |

  @5.1.2.a.3 @smp2:4.1.2.4.1 @id:<call>-leaves-simulation-time
  Scenario Outline: <call> does not move simulation time
    Given a simulator in Standby
    And the simulator runs for 50 ns
    And before = GetSimulationTime()
    When <call>(1000 ns) is called
    Then GetSimulationTime() returns before

    Examples:
      | call                |
      | SetEpochTime        |
      | SetMissionTime      |
      | SetMissionStartTime |

  @5.1.2.a.1 @id:simulation-time-never-negative
  Scenario: Simulation time cannot be set below zero
    Given a simulator in Standby
    And "SMP_PreSimTimeChange" attempts SetSimulationTime(-5 ns), then GetSimulationTime() when it first runs
    When the simulator runs for 50 ns
    Then "SMP_PreSimTimeChange" saw GetSimulationTime return at least 0 ns

  @5.1.2.a.5 @5.1.2.a.3.b @smp2:4.1.2.4.1 @id:restore-simulation-time
  Scenario: Restore brings back the simulation time of the breakpoint
    Given a simulator in Standby
    And the simulator runs for 50 ns
    And stored = GetSimulationTime()
    And Store("breakpoint") is called
    And the simulator runs for 30 ns
    When Restore("breakpoint") is called
    Then GetSimulationTime() returns stored

  @5.1.2.a.5 @smp2:4.1.2.4.1 @id:simulation-time-resumes-after-restore
  Scenario: Simulation time goes on from the restored value
    Given a simulator in Standby
    And the simulator runs for 50 ns
    And Store("breakpoint") is called
    And the simulator runs for 30 ns
    When Restore("breakpoint") is called
    And event "next" scheduled after 5 ns
    And the simulator runs for 10 ns
    Then the executions are exactly: next at 55 ns

  @5.1.2.b.1 @5.3.2.i @id:mission-time-starts-at-zero
  Scenario: Mission time is zero in a new simulator
    Given a simulator in Building
    Then GetMissionTime() returns 0 ns

  @5.1.2.b.2 @5.3.2.j @id:mission-time-formula-at-start
  Scenario: In a new simulator, mission time is epoch time less the mission start
    Given a simulator in Standby
    Then GetMissionTime() returns GetEpochTime() - GetMissionStartTime()

  @5.1.2.b.2 @5.1.2.b.4.b @5.1.2.b.7 @smp2:4.1.2.1.6 @id:mission-time-formula-<case>
  Scenario Outline: Mission time is epoch time less the mission start, <case> the start
    Given a simulator in Standby
    And SetEpochTime(<epoch>) is called
    When SetMissionStartTime(<start>) is called
    Then GetMissionTime() returns <mission>

    Examples:
      | case       | epoch    | start   | mission         |
      | after      | 1000 ns  | 400 ns  | 600 ns          |
      | at         | 1000 ns  | 1000 ns | 0 ns            |
      | before     | 1000 ns  | 1500 ns | -500 ns         |
      | long after | 200000 h | -1 ns   | 200000 h + 1 ns |

  @5.1.2.b.3 @5.3.2.i @smp2:4.1.2.4.3 @smp2:4.1.2.1.3 @id:mission-time-follows-simulation-time
  Scenario: Mission time moves on with simulation time
    Given a simulator in Standby
    And SetMissionTime(700 ns) is called
    And event "look" scheduled after 20 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: look mission 720 ns
    And GetMissionTime() returns 750 ns

  @5.1.2.b.3 @smp2:4.1.2.1.3 @smp2:4.1.2.4.3 @id:mission-time-follows-epoch-jump
  Scenario: A jump in epoch time moves mission time by as much
    Given a simulator in Standby
    And before = GetMissionTime()
    When SetEpochTime(GetEpochTime() + 300 ns) is called
    Then GetMissionTime() returns before + 300 ns

  @5.1.2.b.4 @id:epoch-jump-leaves-mission-start
  Scenario: A jump in epoch time leaves the mission start alone
    Given a simulator in Standby
    And SetMissionStartTime(400 ns) is called
    When SetEpochTime(9000 ns) is called
    Then GetMissionStartTime() returns 400 ns

  @5.1.2.b.4 @id:running-leaves-mission-start
  Scenario: Running leaves the mission start alone
    Given a simulator in Standby
    And SetMissionStartTime(400 ns) is called
    When the simulator runs for 50 ns
    Then GetMissionStartTime() returns 400 ns

  @5.1.2.b.4.a @5.3.2.j @id:mission-time-moves-mission-start
  Scenario: Setting mission time moves the mission start
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    When SetMissionTime(250 ns) is called
    Then GetMissionStartTime() returns 750 ns

  @5.1.2.b.6 @id:restore-mission-time
  Scenario: Restore brings back the mission time of the breakpoint
    Given a simulator in Standby
    And SetMissionTime(700 ns) is called
    And start = GetMissionStartTime()
    And Store("breakpoint") is called
    And SetMissionTime(9000 ns) is called
    When Restore("breakpoint") is called
    Then GetMissionTime() returns 700 ns
    And GetMissionStartTime() returns start

  # The clock may be an external one, so only a gross error counts: a wrong origin is 12 h or more.
  @5.1.2.c @5.3.2.k @5.1.1.d.1 @smp2:4.1.2.4.4 @smp2:4.1.2.1.4 @smp2:4.1.2.2 @id:zulu-time-is-the-date
  Scenario: Zulu time is today's date, counted from noon on 1 January 2000
    Given a simulator in Standby
    Then GetZuluTime() returns between HostTime() - 6 h and HostTime() + 6 h

  @5.1.2.c @5.3.2.k @5.1.1.c.1 @smp2:4.1.2.4.4 @smp2:4.1.2.1.4 @id:zulu-time-runs-in-standby
  Scenario: Zulu time moves on in Standby
    Given a simulator in Standby
    And before = GetZuluTime()
    When 4 beats pass
    Then GetZuluTime() returns between before + 2 beats and before + 60 s

  @5.1.2.c @smp2:4.1.2.1.4 @smp2:4.1.2.4.4 @id:<call>-leaves-zulu-time
  Scenario Outline: <call> does not move Zulu time
    Given a simulator in Standby
    And before = GetZuluTime()
    When <call>(5000 h) is called
    Then GetZuluTime() returns between before - 60 s and before + 60 s

    Examples:
      | call           |
      | SetEpochTime   |
      | SetMissionTime |

  @5.1.2.c @smp2:4.1.2.4.4 @id:restore-leaves-zulu-time
  Scenario: Restore does not turn Zulu time back
    Given a simulator in Standby
    And Store("breakpoint") is called
    And 4 beats pass
    And before = GetZuluTime()
    When Restore("breakpoint") is called
    Then GetZuluTime() returns at least before - 1 beat

  @5.1.2.d @5.3.2.h @smp2:4.1.2.1.2 @smp2:4.1.2.4.2 @id:epoch-time-follows-simulation-time
  Scenario: Epoch time keeps its distance from simulation time
    Given a simulator in Standby
    And start = GetEpochTime()
    And event "look" scheduled after 20 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: look epoch start + 20 ns
    And GetEpochTime() returns start + 50 ns

  @5.1.2.d @5.2.3.3.b @smp2:4.1.2.4.2 @id:restore-epoch-time
  Scenario: Restore brings back the epoch time of the breakpoint
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And Store("breakpoint") is called
    And SetEpochTime(9000 ns) is called
    When Restore("breakpoint") is called
    Then GetEpochTime() returns 1000 ns
