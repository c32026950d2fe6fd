Feature: Asking the scheduler for the current and the next event

  Background:
    Given a simulator in Standby

  @5.3.3.r.1 @id:current-event-id
  Scenario: Each running event sees its own id as the current one
    Given event "a" scheduled after 10 ns, repeating every 10 ns once
    And event "b" scheduled after 10 ns of epoch time
    And event "c" scheduled after 15 ns of mission time
    When the simulator runs for 50 ns
    Then the executions are exactly:
      | event | GetCurrentEventId() |
      | a     | "a"                 |
      | b     | "b"                 |
      | c     | "c"                 |
      | a     | "a"                 |

  @5.3.3.r.1 @id:current-event-id-in-a-handler
  Scenario: An event stays current while the subscribers of what it emits run
    Given Subscribe("Alarm", "handler") is called
    And "handler" calls GetCurrentEventId() when it runs
    And event "tick" scheduled after 10 ns
    And "tick" calls Emit("Alarm", true) when it runs
    When the simulator runs for 50 ns
    Then "handler" saw GetCurrentEventId return "tick"

  @5.3.3.r.2 @id:no-current-event-before-a-run
  Scenario: No event is current before the first run
    Given event "tick" scheduled after 0 ns
    Then GetCurrentEventId() returns -1

  @5.3.3.r.2 @id:no-current-event-after-a-run
  Scenario: No event is current after a run
    When the simulator runs for 50 ns
    Then GetCurrentEventId() returns -1

  @5.3.3.r.2 @id:no-current-event-between-events
  Scenario: No event is current while time is about to change
    Given event "tick" scheduled after 10 ns
    And "SMP_PreSimTimeChange" calls GetCurrentEventId() when it runs
    When the simulator runs for 50 ns
    Then "SMP_PreSimTimeChange" saw GetCurrentEventId return -1

  @5.3.3.s @id:next-event-in-<kind>-time
  Scenario Outline: The next event's time is a simulation time, also for a <kind> time event
    Given the simulator runs for 50 ns
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    When event "later" scheduled after 40 ns
    And event "next" scheduled after 20 ns of <kind> time
    Then GetNextScheduledEventTime() returns 70 ns

    Examples:
      | kind       |
      | simulation |
      | epoch      |
      | mission    |

  @5.3.3.s @5.3.3.i @id:next-event-is-immediate
  Scenario: An immediate event counts as the next event
    Given the simulator runs for 50 ns
    When event "later" scheduled after 40 ns
    And event "now" scheduled immediately
    Then GetNextScheduledEventTime() returns 50 ns

  @5.3.3.s @id:next-event-ignores-zulu-time
  Scenario: A Zulu time event does not count as the next event
    Given event "zulu" scheduled after 1 h of Zulu time
    And event "next" scheduled after 2 h
    Then GetNextScheduledEventTime() returns 2 h

  @5.3.3.s @id:next-event-after-<case>
  Scenario Outline: The next event's time follows <case>
    Given event "first" scheduled after 10 ns
    And event "second" scheduled after 30 ns
    When <call> is called
    Then GetNextScheduledEventTime() returns <time>

    Examples:
      | case           | call                                   | time  |
      | a removal      | RemoveEvent("first")                   | 30 ns |
      | a postponement | SetEventSimulationTime("first", 40 ns) | 30 ns |
      | an advance     | SetEventSimulationTime("second", 5 ns) | 5 ns  |

  @5.3.3.s @id:next-event-is-a-repeat
  Scenario: A repeat counts as the next event
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    When the simulator runs for 25 ns
    Then GetNextScheduledEventTime() returns 30 ns

  @5.3.3.s @id:next-event-seen-from-an-event
  Scenario: A running event sees the time of the next, or its own
    Given event "first" scheduled after 10 ns
    And event "second" scheduled after 30 ns
    And "first" calls GetNextScheduledEventTime() when it runs
    When the simulator runs for 50 ns
    Then "first" saw GetNextScheduledEventTime give one of:
      | reading                                  | outcome       |
      | the running event is not the next event  | returns 30 ns |
      | the running event counts as the next one | returns 10 ns |

  @5.3.3.s @id:next-event-at-the-same-time
  Scenario: A running event sees that another waits for the same time
    Given event "first" scheduled after 10 ns
    And event "second" scheduled after 10 ns
    And "first" calls GetNextScheduledEventTime() when it runs
    When the simulator runs for 50 ns
    Then "first" saw GetNextScheduledEventTime return 10 ns

  @5.3.3.s @id:next-event-seen-before-the-change
  Scenario: During SMP_PreSimTimeChange the next event is the one that time will move to
    Given event "first" scheduled after 10 ns
    And event "second" scheduled after 30 ns
    And "SMP_PreSimTimeChange" calls GetNextScheduledEventTime() when it runs for the 2nd time
    When the simulator runs for 50 ns
    Then "SMP_PreSimTimeChange" saw GetNextScheduledEventTime return 30 ns
