Feature: The schedule in a breakpoint

  Background:
    Given a simulator in Standby

  @5.3.3.t @id:restore-<kind>-event
  Scenario Outline: Restore brings back a <kind> time event that has run since
    Given event "tick" scheduled after 10 ns of <kind> time
    And Store("breakpoint") is called
    And the simulator runs for 20 ns
    And the record starts again
    When Restore("breakpoint") is called
    And the simulator runs for 20 ns
    Then the executions are exactly: tick at 10 ns

    Examples:
      | kind       |
      | simulation |
      | epoch      |
      | mission    |

  @5.3.3.t @smp2:3.6.1.2.18 @id:store-leaves-the-schedule
  Scenario: Store leaves the schedule as it is
    Given event "tick" scheduled after 10 ns, repeating every 10 ns once
    When Store("breakpoint") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns

  @5.3.3.t @id:restore-undoes-<case>
  Scenario Outline: Restore undoes <case> since the breakpoint
    Given event "tick" scheduled after 10 ns, repeating every 10 ns once
    And Store("breakpoint") is called
    And <call> is called
    When Restore("breakpoint") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns

    Examples:
      | case               | call                                        |
      | an added event     | AddSimulationTimeEvent("added", 5 ns, 0, 0) |
      | an immediate event | AddImmediateEvent("added")                  |
      | a removal          | RemoveEvent("tick")                         |
      | a new time         | SetEventSimulationTime("tick", 3 ns)        |
      | a new cycle time   | SetEventCycleTime("tick", 3 ns)             |
      | a new count        | SetEventCount("tick", 3)                    |

  @5.3.3.t @id:restore-remaining-repeats
  Scenario: Restore brings back the repeats that were left
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 3 times
    And the simulator runs for 25 ns
    And Store("breakpoint") is called
    And the simulator runs for 50 ns
    And the record starts again
    When Restore("breakpoint") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 30 ns, tick at 40 ns

  @5.3.3.t @id:restore-event-order
  Scenario: Restore brings back the order of same-time and immediate events
    Given event "z" scheduled after 0 ns
    And event "a" scheduled after 0 ns
    And event "now" scheduled immediately
    And Store("breakpoint") is called
    And the simulator runs for 10 ns
    And the record starts again
    When Restore("breakpoint") is called
    And event "m" scheduled after 0 ns
    And the simulator runs for 10 ns
    Then the executions are exactly: now, z, a, m

  @5.3.3.t @id:restore-event-id-and-kind
  Scenario: A restored event has its id and its time kind
    Given event "tick" scheduled after 10 ns of mission time
    And Store("breakpoint") is called
    And RemoveEvent("tick") is called
    When Restore("breakpoint") is called
    And SetEventMissionTime("tick", 30 ns) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 30 ns

  @5.3.3.t @id:restore-schedule-in-another-simulator
  Scenario: Another simulator takes its schedule from the breakpoint
    Given event "tick" scheduled after 10 ns, repeating every 10 ns once
    And Store("breakpoint") is called
    And another simulator in Standby
    When Restore("breakpoint") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns

  @5.3.3.j @5.3.3.t @id:restored-ids-are-not-reused
  Scenario: A simulator does not give out the ids that a breakpoint has brought
    Given a = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    And b = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    And Store("breakpoint") is called
    And another simulator in Standby
    When Restore("breakpoint") is called
    Then AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but a, b
    And AddSimulationTimeEvent("tick", 10 ns, 0, 0) returns anything but a, b

  @5.3.3.t @id:zulu-events-are-not-stored
  Scenario: Restore does not bring back a Zulu time event
    Given event "alarm" scheduled after 1 h of Zulu time
    And Store("breakpoint") is called
    And RemoveEvent("alarm") is called
    When Restore("breakpoint") is called
    Then RemoveEvent("alarm") throws InvalidEventId
