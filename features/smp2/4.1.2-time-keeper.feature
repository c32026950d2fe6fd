Feature: The time keeper

  @4.1.2.1 @3.6.1.2.5 @id:time-keeper-has-its-standard-name
  Scenario: The time keeper is the service Smp_TimeKeeper
    Given a simulator in Standby
    Then GetService("Smp_TimeKeeper") returns GetTimeKeeper()
    And Implements(GetTimeKeeper(), "IService") returns true

  @<section> @<getter> @id:<kind>-time-is-zero-while-initialising
  Scenario Outline: <kind> time is zero for the first initialisation entry point, and stays so
    Given a simulator in Building
    And AddInitEntryPoint("init") is called
    And "init" calls Get<kind>Time() when it runs
    When the simulator is set up
    Then "init" saw Get<kind>Time return 0 ns
    And Get<kind>Time() returns 0 ns

    Examples:
      | section   | getter    | kind       |
      | 4.1.2.4.1 | 4.1.2.1.1 | Simulation |
      | 4.1.2.4.2 | 4.1.2.1.2 | Epoch      |
      | 4.1.2.4.3 | 4.1.2.1.3 | Mission    |

  @<section> @id:<kind>-time-is-set-while-initialising
  Scenario Outline: The <kind> time that an initialisation entry point sets holds for the run
    Given a simulator in Building
    And AddInitEntryPoint("init") is called
    And "init" calls Set<kind>Time(1000 ns) when it runs
    And the simulator is set up
    When the simulator runs for 50 ns
    Then Get<kind>Time() returns 1050 ns

    Examples:
      | section   | kind    |
      | 4.1.2.4.2 | Epoch   |
      | 4.1.2.4.3 | Mission |

  @4.1.2.4.1 @id:simulation-time-after-a-second-initialise
  Scenario: Initialise after a run leaves simulation time, or takes it back to zero
    Given a simulator in Standby
    And the simulator runs for 50 ns
    When Initialise() is called
    Then GetSimulationTime() gives one of:
      | reading                                           | outcome       |
      | only the first initialisation starts time at zero | returns 50 ns |
      | every initialisation starts time at zero          | returns 0 ns  |

  @4.1.2.4.1 @4.1.2.3 @id:simulation-time-keeps-nanoseconds
  Scenario: Simulation time tells one nanosecond from the next
    Given a simulator in Standby
    And event "a" scheduled after 1 ns
    And event "b" scheduled after 2 ns
    When the simulator runs for 3 ns
    Then the executions are exactly: a at 1 ns, b at 2 ns

  @4.1.2.2 @4.1.2.4.2 @id:epoch-time-<case>
  Scenario Outline: Epoch time reaches <case>, to the nanosecond
    Given a simulator in Standby
    When SetEpochTime(<time>) is called
    Then GetEpochTime() returns <time>

    Examples:
      | case            | time              |
      | back to 1715    | -2500000 h + 1 ns |
      | forward to 2285 | 2500000 h + 1 ns  |

  @4.1.2.3 @4.1.2.4.3 @id:mission-time-of-<case>
  Scenario Outline: Mission time reaches <case>, to the nanosecond
    Given a simulator in Standby
    When SetMissionTime(<time>) is called
    Then GetMissionTime() returns <time>

    Examples:
      | case            | time              |
      | minus 285 years | -2500000 h + 1 ns |
      | 285 years       | 2500000 h + 1 ns  |

  @4.1.2.4.3 @4.1.2.1.3 @id:first-mission-start
  Scenario: The mission starts at the reference date, until it is told otherwise
    Given a simulator in Standby
    When SetEpochTime(24 h) is called
    Then GetMissionTime() returns 24 h

  @4.1.2.1.6 @id:mission-start-after-running
  Scenario: The mission start is a date, whatever simulation time it is set at
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And the simulator runs for 50 ns
    When SetMissionStart(400 ns) is called
    Then GetMissionTime() returns 650 ns
    When the simulator runs for 30 ns
    Then GetMissionTime() returns 680 ns

  @4.1.2.1.6 @4.1.4.2 @id:set-mission-start-emits
  Scenario: SetMissionStart emits MissionTimeChanged once, after the change and before it returns
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And a record of SMP_MissionTimeChanged
    When SetMissionStart(300 ns) is called
    And Note("returned") is called
    Then the executions are exactly: SMP_MissionTimeChanged mission 700 ns, returned

  @<section> @id:<call>-without-a-change-emits
  Scenario Outline: <call> emits its event even if the time stays as it is
    Given a simulator in Standby
    And <call>(1000 ns) is called
    And a record of <event>
    When <call>(1000 ns) is called
    Then the executions are exactly: <event>

    Examples:
      | section   | call            | event                  |
      | 4.1.2.1.5 | SetEpochTime    | SMP_EpochTimeChanged   |
      | 4.1.2.1.6 | SetMissionStart | SMP_MissionTimeChanged |
      | 4.1.2.1.7 | SetMissionTime  | SMP_MissionTimeChanged |

  @4.1.2.1.3 @4.1.2.4.3 @id:epoch-jump-after-set-mission-time
  Scenario: A mission time that was set still moves with a jump in epoch time
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    When SetEpochTime(900 ns) is called
    Then GetMissionTime() returns 200 ns

  @<section> @id:restored-<kind>-time-moves-on
  Scenario Outline: <kind> time is restored, and goes on from there
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    And the simulator runs for 50 ns
    And Store("breakpoint") is called
    And SetEpochTime(9000 ns) is called
    And SetMissionTime(7000 ns) is called
    And the simulator runs for 20 ns
    When Restore("breakpoint") is called
    Then Get<kind>Time() returns <stored>
    When the simulator runs for 5 ns
    Then Get<kind>Time() returns <stored> + 5 ns

    Examples:
      | section   | kind    | stored  |
      | 4.1.2.4.2 | Epoch   | 1050 ns |
      | 4.1.2.4.3 | Mission | 350 ns  |

  @<section> @id:<kind>-time-is-in-the-state-vector
  Scenario Outline: Another simulator takes its <kind> time from the state vector
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    And the simulator runs for 50 ns
    And Store("breakpoint") is called
    And another simulator in Standby
    When Restore("breakpoint") is called
    Then Get<kind>Time() returns <stored>

    Examples:
      | section   | kind       | stored  |
      | 4.1.2.4.1 | Simulation | 50 ns   |
      | 4.1.2.4.2 | Epoch      | 1050 ns |
      | 4.1.2.4.3 | Mission    | 350 ns  |
