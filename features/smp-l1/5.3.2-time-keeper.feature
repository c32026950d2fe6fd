Feature: The time keeper

  Background:
    Given a simulator in Standby

  @5.3.2.a @5.3.7.u @smp2:3.6.1.2.9 @smp2:4.1.2.1 @id:time-keeper-is-provided
  Scenario: The simulator has a time keeper
    Then GetTimeKeeper() returns an object
    And Implements(GetTimeKeeper(), "ITimeKeeper") returns true
    And Implements(GetTimeKeeper(), "IComponent") returns true

  @<clause> @<getter> @id:set-<what>-<case>
  Scenario Outline: Set<what> takes a <case> value
    When Set<what>(<time>) is called
    Then Get<what>() returns <time>

    @smp2:4.1.2.1.5 @smp2:4.1.2.1.2 @smp2:4.1.2.2
    Examples:
      | clause  | getter  | what      | case     | time            |
      | 5.3.2.b | 5.3.2.h | EpochTime | small    | 1000 ns         |
      | 5.3.2.b | 5.3.2.h | EpochTime | large    | 240000 h + 1 ns |
      | 5.3.2.b | 5.3.2.h | EpochTime | negative | -24 h           |

    Examples:
      | clause  | getter  | what             | case     | time            |
      | 5.3.2.c | 5.3.2.j | MissionStartTime | large    | 240000 h + 1 ns |
      | 5.3.2.c | 5.3.2.j | MissionStartTime | negative | -24 h           |

    @smp2:4.1.2.1.7 @smp2:4.1.2.1.3 @smp2:4.1.2.3
    Examples:
      | clause  | getter  | what        | case     | time           |
      | 5.3.2.d | 5.3.2.i | MissionTime | large    | 24000 h + 1 ns |
      | 5.3.2.d | 5.3.2.i | MissionTime | negative | -24 h          |

  @<clause> @smp2:<section> @id:set-<what>-after-running
  Scenario Outline: Set<what> counts from the current simulation time
    Given the simulator runs for 50 ns
    When Set<what>(1000 ns) is called
    Then Get<what>() returns 1000 ns
    When the simulator runs for 30 ns
    Then Get<what>() returns 1030 ns

    Examples:
      | clause  | section   | what        |
      | 5.3.2.b | 4.1.2.1.5 | EpochTime   |
      | 5.3.2.d | 4.1.2.1.7 | MissionTime |

  @<clause> @smp2:<section> @id:set-<what>-in-an-event
  Scenario Outline: A running event can call Set<what>
    Given event "jump" scheduled after 10 ns
    And "jump" calls Set<what>(1000 ns) when it runs
    When the simulator runs for 50 ns
    Then Get<what>() returns 1040 ns

    Examples:
      | clause  | section   | what        |
      | 5.3.2.b | 4.1.2.1.5 | EpochTime   |
      | 5.3.2.d | 4.1.2.1.7 | MissionTime |

  @<clause> @smp2:<section> @id:<call>-leaves-epoch-time
  Scenario Outline: <call> leaves epoch time alone
    Given SetEpochTime(1000 ns) is called
    When <call>(300 ns) is called
    Then GetEpochTime() returns 1000 ns

    Examples:
      | clause  | section   | call                |
      | 5.3.2.c | 4.1.2.1.6 | SetMissionStartTime |
      | 5.3.2.d | 4.1.2.1.7 | SetMissionTime      |

  @<clause> @5.3.4.i @id:set-<what>-emits
  Scenario Outline: Set<what> emits <event> once, after the change and before it returns
    Given a record of <event>
    When Set<what>(1000 ns) is called
    And Note("returned") is called
    Then the executions are exactly:
      | event    | Get<what>() |
      | <event>  | 1000 ns     |
      | returned |             |

    @smp2:4.1.2.1.5
    Examples:
      | clause      | what      | event                |
      | 5.3.2.b.2.a | EpochTime | SMP_EpochTimeChanged |

    Examples:
      | clause      | what             | event                  |
      | 5.3.2.c.2.a | MissionStartTime | SMP_MissionTimeChanged |

    @smp2:4.1.2.1.7
    Examples:
      | clause      | what        | event                  |
      | 5.3.2.d.2.a | MissionTime | SMP_MissionTimeChanged |

  @5.3.2.e.2.a @id:set-simulation-time-in-standby
  Scenario: SetSimulationTime does nothing in Standby
    Given event "later" scheduled after 100 ns
    When SetSimulationTime(40 ns) is called
    Then GetSimulationTime() returns 0 ns

  @5.3.2.e.2.a @id:set-simulation-time-after-a-soft-hold
  Scenario: SetSimulationTime does nothing in the Standby that follows a soft Hold
    Given event "stop" scheduled after 10 ns
    And "stop" calls Hold(false) when it runs
    And the simulator runs for 50 ns
    When SetSimulationTime(20 ns) is called
    Then GetSimulationTime() returns 10 ns

  @5.3.2.e.2.a @id:set-simulation-time-in-<place>
  Scenario Outline: SetSimulationTime does nothing inside <place>
    Given event "early" scheduled after 10 ns
    And event "later" scheduled after 100 ns
    And "<label>" attempts SetSimulationTime(40 ns), then GetSimulationTime() when it first runs
    When the simulator runs for 150 ns
    Then "<label>" saw GetSimulationTime return anything but 40 ns
    # "early" may still count as the next event, and 40 ns is then beyond it.
    And "<label>" saw SetSimulationTime give one of:
      | reading                                     | outcome                      |
      | SetSimulationTime checks the moment first   | returns normally             |
      | SetSimulationTime checks its argument first | throws InvalidSimulationTime |

    Examples:
      | place                 | label                 |
      | a scheduled event     | early                 |
      | SMP_PostSimTimeChange | SMP_PostSimTimeChange |

  @5.3.2.e.2.a @id:bad-simulation-time-outside-pre
  Scenario: A time in the past changes nothing outside SMP_PreSimTimeChange either
    Given the simulator runs for 50 ns
    Then SetSimulationTime(10 ns) gives one of:
      | reading                                     | outcome                      |
      | SetSimulationTime checks the moment first   | returns normally             |
      | SetSimulationTime checks its argument first | throws InvalidSimulationTime |
    And GetSimulationTime() returns 50 ns

  @5.3.2.e.2.d @id:set-simulation-time-<case>
  Scenario Outline: Inside SMP_PreSimTimeChange, simulation time can be set <case>
    Given event "next" scheduled after 100 ns
    And "SMP_PreSimTimeChange" calls SetSimulationTime(<time>), then GetSimulationTime() when it first runs
    When the simulator runs for 150 ns
    Then "SMP_PreSimTimeChange" saw GetSimulationTime return <time>
    And the executions are exactly: next at 100 ns

    Examples:
      | case                 | time   |
      | to what it is        | 0 ns   |
      | short of the event   | 40 ns  |
      | to that of the event | 100 ns |

  @5.3.2.e.2.d @id:set-simulation-time-in-a-second-run
  Scenario: Simulation time can be set in the first SMP_PreSimTimeChange after a hard Hold
    Given the simulator runs for 50 ns
    And "SMP_PreSimTimeChange" attempts SetSimulationTime(60 ns), then GetSimulationTime() when it first runs
    When the simulator runs for 50 ns
    Then "SMP_PreSimTimeChange" saw SetSimulationTime return normally
    And "SMP_PreSimTimeChange" saw GetSimulationTime return 60 ns

  @5.3.2.e.2.d @5.1.2.a.3.c @id:set-simulation-time-moves-the-others
  Scenario: Epoch and mission time follow SetSimulationTime
    Given start = GetEpochTime()
    And "SMP_PreSimTimeChange" calls SetSimulationTime(40 ns), then GetEpochTime(), then GetMissionTime() when it first runs
    When the simulator runs for 150 ns
    Then "SMP_PreSimTimeChange" saw GetEpochTime return start + 40 ns
    And "SMP_PreSimTimeChange" saw GetMissionTime return 40 ns

  @5.3.2.e.2.b @id:set-simulation-time-backwards
  Scenario: Simulation time cannot be set back
    Given the simulator runs for 50 ns
    And "SMP_PreSimTimeChange" attempts SetSimulationTime(49 ns), then GetSimulationTime() when it first runs
    When the simulator runs for 50 ns
    Then "SMP_PreSimTimeChange" saw SetSimulationTime throw InvalidSimulationTime
    And "SMP_PreSimTimeChange" saw GetSimulationTime return 50 ns

  @5.3.2.e.2.c @id:set-simulation-time-past-<kind>-event
  Scenario Outline: Simulation time cannot be set past the next event, scheduled in <kind> time
    Given event "next" scheduled after 100 ns of <kind> time
    And "SMP_PreSimTimeChange" attempts SetSimulationTime(101 ns), then GetSimulationTime() when it first runs
    When the simulator runs for 150 ns
    Then "SMP_PreSimTimeChange" saw SetSimulationTime throw InvalidSimulationTime
    And "SMP_PreSimTimeChange" saw GetSimulationTime return 0 ns

    Examples:
      | kind       |
      | simulation |
      | epoch      |
      | mission    |

  @5.3.2.e @id:set-simulation-time-emits-nothing
  Scenario: SetSimulationTime emits no time-change event of its own
    Given a record of SMP_PreSimTimeChange, SMP_PostSimTimeChange
    And "SMP_PreSimTimeChange" calls SetSimulationTime(40 ns), then Note("set") when it first runs
    When the simulator runs for 100 ns
    Then the executions are exactly: SMP_PreSimTimeChange, set, SMP_PostSimTimeChange

  @5.3.2.f.1 @id:pre-event-precedes-the-change
  Scenario: SMP_PreSimTimeChange comes once before each change of time
    Given a record of SMP_PreSimTimeChange
    And event "a" scheduled after 10 ns
    And event "b" scheduled after 30 ns
    When the simulator runs for 50 ns
    Then the executions are exactly:
      | event                | at    |
      | SMP_PreSimTimeChange | 0 ns  |
      | a                    | 10 ns |
      | SMP_PreSimTimeChange | 10 ns |
      | b                    | 30 ns |
      | SMP_PreSimTimeChange | 30 ns |

  @5.3.2.f.4 @5.3.2.f.3 @id:post-event-follows-the-change
  Scenario: SMP_PostSimTimeChange comes once after each change of time
    Given a record of SMP_PostSimTimeChange
    And event "a" scheduled after 10 ns
    And "a" calls WaitFor("SMP_PostSimTimeChange") when it runs
    When the simulator runs for 50 ns
    Then the executions of SMP_PostSimTimeChange are exactly: SMP_PostSimTimeChange at 10 ns, SMP_PostSimTimeChange at 50 ns

  @5.3.2.f @5.3.4.h @id:time-change-order
  Scenario: The time-change events come in order, before the events of the new time
    Given a record of SMP_PreSimTimeChange, SMP_PostSimTimeChange
    And event "a" scheduled after 10 ns
    And "a" calls Hold(true) when it runs
    When the simulator runs for 50 ns
    Then the executions are one of:
      | reading                                          | executions                                     |
      | SMP_PostSimTimeChange is delivered at once       | SMP_PreSimTimeChange, SMP_PostSimTimeChange, a |
      | SMP_PostSimTimeChange is delivered in background | SMP_PreSimTimeChange, a, SMP_PostSimTimeChange |

  @5.3.2.f.3 @id:event-added-before-the-change
  Scenario: An earlier event that is added during SMP_PreSimTimeChange is not passed over
    Given event "planned" scheduled after 100 ns
    And "SMP_PreSimTimeChange" calls AddSimulationTimeEvent("added", 40 ns, 0, 0) when it first runs
    When the simulator runs for 150 ns
    Then the executions are exactly: added at 40 ns, planned at 100 ns

  @5.3.3.k @5.3.2.f @id:event-removed-before-the-change
  Scenario: The next event can still be removed during SMP_PreSimTimeChange
    Given event "planned" scheduled after 10 ns
    And event "other" scheduled after 20 ns
    And "SMP_PreSimTimeChange" removes event "planned" when it first runs
    When the simulator runs for 50 ns
    Then the executions are exactly: other at 20 ns

  @5.3.2.d.1.a @id:mission-time-is-set-at-the-present-epoch
  Scenario: SetMissionTime counts back from epoch time, not from simulation time
    Given SetEpochTime(1000 ns) is called
    When SetMissionTime(300 ns) is called
    Then GetMissionTime() returns 300 ns
    And GetMissionStartTime() returns 700 ns
