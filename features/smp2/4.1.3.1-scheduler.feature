Feature: The scheduler

  Background:
    Given a simulator in Standby

  @4.1.3.1 @3.6.1.2.5 @id:scheduler-has-its-standard-name
  Scenario: The scheduler is the service Smp_Scheduler
    Then GetService("Smp_Scheduler") returns GetScheduler()
    And Implements(GetScheduler(), "IService") returns true

  @4.1.3.1.1 @id:immediate-event-in-standby
  Scenario: An immediate event that is added in Standby runs then, or as the next run starts
    When AddImmediateEvent("now") is called
    And the simulator runs for 10 ns
    Then the executions are one of:
      | reading                                       | executions               |
      | an immediate event waits for the next run     | now at 0 ns in Executing |
      | an immediate event runs in Standby, if it can | now at 0 ns in Standby   |

  @4.1.3.1.1 @id:immediate-event-among-others
  Scenario: An immediate event runs before time moves on, and costs no other event its run
    Given event "a" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    And event "later" scheduled after 11 ns
    And "a" calls AddImmediateEvent("now") when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: {a at 10 ns, b at 10 ns, now at 10 ns}, later at 11 ns

  @4.1.3.1.1 @id:immediate-events-add-up
  Scenario: Each call adds one immediate event, from an immediate event too
    Given event "a" scheduled after 10 ns
    And "a" calls AddImmediateEvent("twice"), then AddImmediateEvent("twice") when it runs
    And "twice" calls AddImmediateEvent("nested") when it first runs
    When the simulator runs for 50 ns
    Then the executions are exactly: a, {twice at 10 ns, twice at 10 ns, nested at 10 ns}

  @4.1.3.1.2 @id:same-time-events-all-run
  Scenario: Events of one time all run, in any order
    Given event "z" scheduled after 10 ns
    And event "late" scheduled after 11 ns
    And event "m" scheduled after 10 ns of mission time
    And event "a" scheduled after 10 ns of epoch time
    And event "cyclic" scheduled after 5 ns, repeating every 5 ns once
    When the simulator runs for 50 ns
    Then the executions are exactly: cyclic at 5 ns, {z at 10 ns, m at 10 ns, a at 10 ns, cyclic at 10 ns}, late

  @4.1.3.1.2 @id:event-for-now-from-an-event
  Scenario: An event that a running event adds with no delay runs before time moves on
    Given event "a" scheduled after 10 ns
    And event "later" scheduled after 11 ns
    And "a" calls AddSimulationTimeEvent("added", 0 ns, 0, 0) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: a at 10 ns, added at 10 ns, later at 11 ns

  @<section> @id:past-<case>-<kind>-event-is-dropped
  Scenario Outline: Add<kind>TimeEvent drops a <case> event whose time has passed, and does not throw
    Given SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    And the simulator runs for 50 ns
    When id = Add<kind>TimeEvent("tick", <time>, 10 ns, <count>)
    Then RemoveEvent(id) throws InvalidEventId
    When the simulator runs for 30 ns
    Then the executions are exactly: none

    Examples:
      | section   | kind       | case   | time    | count   |
      | 4.1.3.1.2 | Simulation | single | -1 ns   | 0       |
      | 4.1.3.1.2 | Simulation | cyclic | -1 ns   | forever |
      | 4.1.3.1.3 | Mission    | single | 349 ns  | 0       |
      | 4.1.3.1.3 | Mission    | cyclic | 349 ns  | forever |
      | 4.1.3.1.4 | Epoch      | single | 1049 ns | 0       |
      | 4.1.3.1.4 | Epoch      | cyclic | 1049 ns | forever |

  @4.1.3.1.5 @id:past-<case>-zulu-event-is-dropped
  Scenario Outline: AddZuluTimeEvent drops a <case> event whose time has passed, and does not throw
    When id = AddZuluTimeEvent("alarm", GetZuluTime() - 1 s, 1 beat, <count>)
    And 3 beats pass
    Then the executions are exactly: none
    And RemoveEvent(id) throws InvalidEventId

    Examples:
      | case   | count   |
      | single | 0       |
      | cyclic | forever |

  @<section> @id:dropped-<kind>-event-stays-dropped
  Scenario Outline: A dropped event does not come back when <kind> time is set back
    Given Set<kind>Time(1000 ns) is called
    When Add<kind>TimeEvent("tick", 990 ns, 0, 0) is called
    And Set<kind>Time(980 ns) is called
    And the simulator runs for 30 ns
    Then the executions are exactly: none

    Examples:
      | section   | kind    |
      | 4.1.3.1.3 | Mission |
      | 4.1.3.1.4 | Epoch   |

  @<section> @id:<kind>-event-with-<case>
  Scenario Outline: A <kind> time event with <case> runs as often as that says
    When Add<kind>TimeEvent("tick", Get<kind>Time() + 10 ns, <cycle>, <count>) is called
    And the simulator runs for 45 ns
    Then the executions are exactly: <executions>

    Examples:
      | section   | kind    | case                            | cycle | count   | executions             |
      | 4.1.3.1.3 | Mission | no repeats and a cycle time     | 10 ns | 0       | tick                   |
      | 4.1.3.1.3 | Mission | no repeats and a negative cycle | -5 ns | 0       | tick                   |
      | 4.1.3.1.3 | Mission | endless repeats                 | 10 ns | forever | tick, tick, tick, tick |
      | 4.1.3.1.4 | Epoch   | no repeats and a cycle time     | 10 ns | 0       | tick                   |
      | 4.1.3.1.4 | Epoch   | no repeats and a negative cycle | -5 ns | 0       | tick                   |
      | 4.1.3.1.4 | Epoch   | endless repeats                 | 10 ns | forever | tick, tick, tick, tick |

  @4.1.3.1.5 @id:zulu-event-without-repeats
  Scenario: A Zulu time event with no repeats runs once, whatever its cycle time
    When event "alarm" scheduled after 2 beats of Zulu time, repeating every 1 beat 0 times
    And 5 beats pass
    Then the executions are exactly: alarm

  @<section> @id:<kind>-time-jumps-over-an-event
  Scenario Outline: An event that <kind> time jumps over runs at once, if at all
    Given event "tick" scheduled at <kind> time 50 ns
    When Set<Kind>Time(60 ns) is called
    And the simulator runs for 100 ns
    Then the executions are one of:
      | reading                                    | executions   |
      | an event that time jumps over is lost      | none         |
      | an event that time jumps over runs at once | tick at 0 ns |

    Examples:
      | section   | kind    | Kind    |
      | 4.1.3.1.3 | mission | Mission |
      | 4.1.3.1.4 | epoch   | Epoch   |

  @4.1.3.1.2 @4.1.3.1.3 @4.1.3.1.4 @4.1.3.1.5 @id:waiting-events-have-different-ids
  Scenario: Events that wait together have different ids
    Given a = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    Then b = AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but a
    And c = AddMissionTimeEvent("tick", GetMissionTime() + 10 ns, 0, 0) returns anything but a, b
    And d = AddEpochTimeEvent("tick", GetEpochTime() + 10 ns, 0, 0) returns anything but a, b, c
    And AddZuluTimeEvent("tick", GetZuluTime() + 1 h, 0, 0) returns anything but a, b, c, d

  @<section> @id:set-<Kind>-time-of-<kind>-event-either-way
  Scenario Outline: SetEvent<Kind>Time moves a <kind> time event, or leaves it alone
    Given SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    And event "tick" scheduled after 10 ns of <kind> time
    When SetEvent<Kind>Time("tick", <time>) is attempted
    And the simulator runs for 50 ns
    Then the executions are one of:
      | reading                                          | executions    |
      | the setter of another kind of time moves events  | tick at 30 ns |
      | the setter of another kind of time has no effect | tick at 10 ns |

    Examples:
      | section   | Kind       | kind       | time    |
      | 4.1.3.1.6 | Simulation | epoch      | 30 ns   |
      | 4.1.3.1.7 | Mission    | simulation | 330 ns  |
      | 4.1.3.1.8 | Epoch      | mission    | 1030 ns |

  @4.1.3.1.6 @id:running-event-moves-itself-into-the-past
  Scenario: A cyclic event that gives itself a negative delay does not repeat
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And event "other" scheduled after 10 ns
    And "tick" calls SetEventSimulationTime("tick", -1 ns) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: {tick, other}

  @4.1.3.1.10 @id:negative-cycle-time-is-ignored
  Scenario: A new cycle time means nothing to an event with no repeats
    Given event "tick" scheduled after 10 ns
    When SetEventCycleTime("tick", -5 ns) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns

  @4.1.3.1.11 @id:count-between-two-runs
  Scenario: A count of 2 that is set after the first run ends an endless event
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And the simulator runs for 15 ns
    When SetEventCount("tick", 2) is called
    And the simulator runs for 60 ns
    Then the executions are one of:
      | reading                                      | executions             |
      | a new count is of repeats after the next run | tick, tick, tick, tick |
      | a new count includes the run that is planned | tick, tick, tick       |

  @4.1.3.1.11 @id:running-event-sets-count-zero
  Scenario: An endless event that sets its own count to 0 ends
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And "tick" calls SetEventCount("tick", 0) when it first runs
    When the simulator runs for 55 ns
    Then the executions are one of:
      | reading                                           | executions |
      | a running event's count is of repeats of this run | tick       |
      | a running event's count is of repeats of the next | tick, tick |
    And RemoveEvent("tick") throws InvalidEventId

  @4.1.3.1.12 @id:removed-<kind>-event-never-runs
  Scenario Outline: A removed <kind> time event never runs, and the others of its time do
    Given event "before" scheduled after 10 ns
    And event "gone" scheduled after 10 ns of <kind> time, repeating every 10 ns forever
    And event "after" scheduled after 10 ns
    When RemoveEvent("gone") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: {before, after}

    Examples:
      | kind       |
      | simulation |
      | epoch      |
      | mission    |

  @4.1.3.1.12 @id:same-time-events-remove-each-other
  Scenario: Of two events of one time that remove each other, only the first runs
    Given event "a" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    And "a" calls RemoveEvent("b"), then Note("survivor") if it ever runs
    And "b" calls RemoveEvent("a"), then Note("survivor") if it ever runs
    When the simulator runs for 50 ns
    Then the executions are one of:
      | reading                                    | executions  |
      | of two same-time events the earlier starts | a, survivor |
      | of two same-time events the later starts   | b, survivor |

  @<section> @id:<call>-on-removed-event
  Scenario Outline: <call> refuses an event that was removed, and does not revive it
    Given event "gone" scheduled after 10 ns of <kind> time, repeating every 10 ns forever
    And RemoveEvent("gone") is called
    Then <call>("gone", <argument>) throws InvalidEventId
    When the simulator runs for 50 ns
    Then the executions are exactly: none

    Examples:
      | section    | call                   | kind       | argument                 |
      | 4.1.3.1.6  | SetEventSimulationTime | simulation | 20 ns                    |
      | 4.1.3.1.7  | SetEventMissionTime    | mission    | GetMissionTime() + 20 ns |
      | 4.1.3.1.8  | SetEventEpochTime      | epoch      | GetEpochTime() + 20 ns   |
      | 4.1.3.1.10 | SetEventCycleTime      | simulation | 5 ns                     |
      | 4.1.3.1.11 | SetEventCount          | simulation | 1                        |
