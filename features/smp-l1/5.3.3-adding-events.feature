Feature: Adding events to the scheduler

  Background:
    Given a simulator in Standby

  @5.3.3.a @5.3.7.v @smp2:3.6.1.2.8 @smp2:4.1.3.1 @id:scheduler-is-provided
  Scenario: The simulator has a scheduler
    Then GetScheduler() returns an object
    And Implements(GetScheduler(), "IScheduler") returns true

  @5.3.3.b.1 @5.3.3.c.1 @5.2.7.1.b @smp2:4.1.3.1.2 @smp2:3.4.1.1.2 @id:repeat-zero-runs-once
  Scenario: An event with no repeats runs once, whatever its cycle time
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 0 times
    When the simulator runs for 55 ns
    Then the executions are exactly: tick at 10 ns

  @5.3.3.b.2 @smp2:4.1.3.1.12 @smp2:4.1.3.1.2 @id:finished-event-is-gone
  Scenario: An event with no repeats is gone once it has run
    Given event "tick" scheduled after 10 ns
    When the simulator runs for 55 ns
    Then RemoveEvent("tick") throws InvalidEventId

  @5.3.3.b.3 @5.3.3.c.2 @smp2:4.1.3.1.2 @id:repeat-<count>
  Scenario Outline: An event with a repeat count of <count> runs one time more than that
    Given event "tick" scheduled after 5 ns, repeating every 10 ns <count> times
    When the simulator runs for 100 ns
    Then the executions are exactly: <executions>

    Examples:
      | count | executions                                                |
      | 1     | tick at 5 ns, tick at 15 ns                               |
      | 3     | tick at 5 ns, tick at 15 ns, tick at 25 ns, tick at 35 ns |

  @5.3.3.b.4 @smp2:4.1.3.1.2 @id:cyclic-event-is-gone-after-last-repeat
  Scenario: A cyclic event stays until its last repeat has run, and no longer
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 2 times
    When the simulator runs for 25 ns
    Then SetEventCycleTime("tick", 10 ns) returns normally
    When the simulator runs for 10 ns
    Then RemoveEvent("tick") throws InvalidEventId

  @5.3.3.b.5 @id:repeat-<case>
  Scenario Outline: A repeat count of <case> does not run out
    When AddSimulationTimeEvent("tick", 10 ns, 10 ns, <count>) is called
    And the simulator runs for 45 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns, tick at 30 ns, tick at 40 ns

    @smp2:4.1.3.1.2
    Examples:
      | case      | count |
      | minus one | -1    |

    Examples:
      | case             | count    |
      | minus two        | -2       |
      | the lowest value | earliest |

  @5.3.3.b.3 @smp2:4.1.3.1.2 @id:repeat-count-above-32-bits
  Scenario: A repeat count keeps all of its 64 bits
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 4294967297 times
    When the simulator runs for 35 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns, tick at 30 ns

  @5.3.3.b.6 @smp2:4.1.3.1.2 @smp2:4.1.3.1.12 @id:endless-event-stays
  Scenario: An endless event stays from one run to the next, until it is removed
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    When the simulator runs for 15 ns
    And the simulator runs for 10 ns
    And RemoveEvent("tick") is called
    And the simulator runs for 30 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns

  @5.3.3.c.1 @id:cycle-time-is-stored
  Scenario: The cycle time of an event with no repeats is kept for later
    Given event "tick" scheduled after 10 ns, repeating every 7 ns 0 times
    When SetEventCount("tick", 1) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 17 ns

  @5.3.3.c.1 @smp2:4.1.3.1.2 @id:negative-cycle-time-without-repeats
  Scenario: An event with no repeats may have a negative cycle time
    When AddSimulationTimeEvent("tick", 10 ns, -5 ns, 0) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns

  @5.3.3.c.2 @smp2:4.1.3.1.2 @id:cycles-interleave
  Scenario: Events with different cycle times each keep their own
    Given event "fast" scheduled after 3 ns, repeating every 4 ns forever
    And event "slow" scheduled after 2 ns, repeating every 10 ns forever
    When the simulator runs for 14 ns
    Then the executions are exactly: slow at 2 ns, fast at 3 ns, fast at 7 ns, fast at 11 ns, slow at 12 ns

  @5.3.3.e.1.b @smp2:4.1.3.1.2 @id:delay-counts-from-now
  Scenario: A simulation time event's delay counts from the time of the call
    Given the simulator runs for 50 ns
    When event "tick" scheduled after 10 ns
    And the simulator runs for 20 ns
    Then the executions are exactly: tick at 60 ns

  @5.3.3.e @smp2:4.1.3.1.2 @id:add-inside-an-event
  Scenario: A running event can add another, and itself again
    Given event "first" scheduled after 10 ns
    And "first" calls AddSimulationTimeEvent("second", 5 ns, 0, 0), then AddSimulationTimeEvent("first", 7 ns, 0, 0) when it first runs
    When the simulator runs for 50 ns
    Then the executions are exactly: first at 10 ns, second at 15 ns, first at 17 ns

  @5.3.3.e.1.a @smp2:4.1.3.1.2 @id:entry-point-in-two-events
  Scenario: One entry point can serve two events at the same time
    Given event "tick" scheduled after 10 ns
    And event "tick" scheduled after 10 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 10 ns

  @<clause> @smp2:<section> @id:<kind>-event-runs-on-time
  Scenario Outline: A cyclic <kind> time event runs at the times that it names
    Given the simulator runs for 50 ns
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    When event "tick" scheduled at <kind> time <time>, repeating every 10 ns once
    And the simulator runs for 100 ns
    Then the executions are exactly: tick at 70 ns, tick at 80 ns

    Examples:
      | clause  | section   | kind    | time    |
      | 5.3.3.f | 4.1.3.1.3 | mission | 320 ns  |
      | 5.3.3.g | 4.1.3.1.4 | epoch   | 1020 ns |

  @<clause> @smp2:<section> @id:<kind>-event-at-negative-time
  Scenario Outline: A <kind> time below zero is valid if it is still to come
    Given <setter>(-100 ns) is called
    When event "tick" scheduled at <kind> time -80 ns
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 20 ns

    Examples:
      | clause  | section   | kind    | setter         |
      | 5.3.3.f | 4.1.3.1.3 | mission | SetMissionTime |
      | 5.3.3.g | 4.1.3.1.4 | epoch   | SetEpochTime   |

  @<clause>.2.a @smp2:<section> @id:<kind>-event-for-now
  Scenario Outline: A <kind> time event may be due at once
    Given the simulator runs for 50 ns
    When event "tick" scheduled after 0 ns of <kind> time
    And the simulator runs for 10 ns
    Then the executions are exactly: tick at 50 ns

    Examples:
      | clause  | section   | kind       |
      | 5.3.3.e | 4.1.3.1.2 | simulation |
      | 5.3.3.f | 4.1.3.1.3 | mission    |
      | 5.3.3.g | 4.1.3.1.4 | epoch      |

  @<clause>.2.a @id:<kind>-event-in-the-past
  Scenario Outline: Add<kind>TimeEvent refuses a time that has passed
    Given the simulator runs for 50 ns
    Then Add<kind>TimeEvent("tick", <now> - 1 ns, 10 ns, forever) throws InvalidEventTime
    When the simulator runs for 30 ns
    Then the executions are exactly: none

    Examples:
      | clause  | kind       | now              |
      | 5.3.3.e | Simulation | 0 ns             |
      | 5.3.3.f | Mission    | GetMissionTime() |
      | 5.3.3.g | Epoch      | GetEpochTime()   |

  @<clause>.2.b @5.3.3.c.3 @id:<kind>-event-with-<case>
  Scenario Outline: Add<kind>TimeEvent refuses <case>
    Then Add<kind>TimeEvent("tick", Get<kind>Time() + 10 ns, <cycle>, <repeat>) throws InvalidCycleTime
    When the simulator runs for 30 ns
    Then the executions are exactly: none

    Examples:
      | clause  | kind       | case                           | cycle | repeat  |
      | 5.3.3.e | Simulation | repeats at no distance         | 0 ns  | 2       |
      | 5.3.3.e | Simulation | repeats backwards              | -1 ns | 1       |
      | 5.3.3.e | Simulation | endless repeats at no distance | 0 ns  | forever |
      | 5.3.3.f | Mission    | repeats backwards              | -1 ns | 1       |
      | 5.3.3.f | Mission    | endless repeats at no distance | 0 ns  | forever |
      | 5.3.3.g | Epoch      | repeats backwards              | -1 ns | 1       |
      | 5.3.3.g | Epoch      | endless repeats at no distance | 0 ns  | forever |

  @<clause> @smp2:<section> @id:<kind>-event-id-names-the-event
  Scenario Outline: The id that Add<kind>TimeEvent returns names that event
    Given event "other" scheduled after 20 ns
    When id = Add<kind>TimeEvent("tick", Get<kind>Time() + 10 ns, 0, 0)
    And RemoveEvent(id) is called
    And the simulator runs for 30 ns
    Then the executions are exactly: other

    Examples:
      | clause      | section   | kind       |
      | 5.3.3.e.2.c | 4.1.3.1.2 | Simulation |
      | 5.3.3.f.2.c | 4.1.3.1.3 | Mission    |
      | 5.3.3.g.2.c | 4.1.3.1.4 | Epoch      |

  @5.3.3.e @5.1.2.a.1 @smp2:4.1.3.1.2 @id:delay-beyond-the-end-of-time
  Scenario: An event that is due beyond the end of time never runs early
    Given the simulator runs for 50 ns
    When AddSimulationTimeEvent("never", latest, 0, 0) is attempted
    And the simulator runs for 30 ns
    Then the executions are exactly: none
    And GetSimulationTime() returns 80 ns

  @5.3.3.c.2 @5.1.2.a.1 @smp2:4.1.3.1.2 @id:repeat-beyond-the-end-of-time
  Scenario: A repeat that is due beyond the end of time never runs early
    When AddSimulationTimeEvent("tick", 10 ns, latest, 1) is attempted
    And the simulator runs for 30 ns
    Then the executions are one of:
      | reading                                     | executions    |
      | a repeat beyond the end of time never comes | tick at 10 ns |
      | a repeat beyond the end of time is refused  | none          |

  @5.3.3.j @id:event-ids-differ
  Scenario: Events of different kinds have different ids
    Given a = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    Then b = AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but a
    And c = AddMissionTimeEvent("tick", 10 ns, 0, 0) returns anything but a, b
    And d = AddEpochTimeEvent("tick", GetEpochTime() + 10 ns, 0, 0) returns anything but a, b, c
    And e = AddImmediateEvent("tick") returns anything but a, b, c, d
    And AddZuluTimeEvent("tick", GetZuluTime() + 1 h, 0, 0) returns anything but a, b, c, d, e

  @5.3.3.j @id:id-of-finished-event-is-not-reused
  Scenario: The id of an event that has run is not given out again
    Given a = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    And b = AddImmediateEvent("tick")
    And the simulator runs for 20 ns
    Then AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but a, b
    And AddImmediateEvent("tick") returns anything but a, b
    And AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but a, b

  @5.3.3.j @id:id-of-removed-event-is-not-reused
  Scenario: The id of a removed event is not given out again
    Given id = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    And RemoveEvent(id) is called
    Then AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but id

  @5.3.3.e.1.b @smp2:4.1.3.1.2 @id:delay-counts-from-the-present
  Scenario: A delay that is longer than the time so far still counts from now
    Given the simulator runs for 10 ns
    And event "tick" scheduled after 25 ns
    When the simulator runs for 40 ns
    Then the executions are exactly: tick at 35 ns
