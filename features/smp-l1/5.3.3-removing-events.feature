Feature: Removing a scheduled event

  Background:
    Given a simulator in Standby

  @5.3.3.k @id:remove-<kind>-event
  Scenario Outline: A removed <kind> time event never runs, and the others do
    Given event "before" scheduled after 10 ns
    And event "gone" scheduled after 10 ns of <kind> time, repeating every 10 ns forever
    And event "after" scheduled after 10 ns
    When RemoveEvent("gone") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: before, after

    Examples:
      | kind       |
      | simulation |
      | epoch      |
      | mission    |

  @5.3.3.k @id:remove-immediate-event
  Scenario: A removed immediate event never runs
    Given event "gone" scheduled immediately
    And event "other" scheduled after 0 ns
    When RemoveEvent("gone") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: other

  @5.3.3.k @smp2:4.1.3.1.12 @id:remove-one-of-two-events
  Scenario: Removing an event leaves another with the same entry point
    Given first = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    And event "tick" scheduled after 20 ns
    When RemoveEvent(first) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 20 ns

  @5.3.3.k @id:remove-<case>-event-from-an-event
  Scenario Outline: A running event can remove a <case> event
    Given event "remover" scheduled after 10 ns
    And event "gone" scheduled after <time>
    And event "other" scheduled after <time>
    And "remover" removes event "gone" when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: remover, other

    Examples:
      | case      | time  |
      | same-time | 10 ns |

    @smp2:4.1.3.1.12
    Examples:
      | case  | time  |
      | later | 20 ns |

  @5.3.3.k @id:remove-immediate-event-from-an-event
  Scenario: A running event can remove the immediate event that it has added
    Given event "remover" scheduled after 10 ns
    And event "other" scheduled after 10 ns
    And "remover" calls AddImmediateEvent("gone"), then RemoveEvent("gone") when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: remover, other

  @5.3.3.k @id:remove-event-that-just-ran
  Scenario: A running event can remove a cyclic event that has just run
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And event "remover" scheduled after 10 ns
    And "remover" removes event "tick" when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: tick, remover

  @5.3.3.k.2.a @smp2:4.1.3.1.12 @id:remove-unknown-event
  Scenario: An id that was never given out cannot be removed
    Given id = AddSimulationTimeEvent("tick", 10 ns, 0, 0)
    Then RemoveEvent(id + 1000003) throws InvalidEventId

  @5.3.3.k.2.a @id:remove-no-event
  Scenario: The id that stands for no event cannot be removed
    Then RemoveEvent(-1) throws InvalidEventId

  @5.3.3.k.2.a @smp2:4.1.3.1.12 @id:remove-event-twice
  Scenario: An event cannot be removed twice
    Given event "tick" scheduled after 10 ns
    And RemoveEvent("tick") is called
    Then RemoveEvent("tick") throws InvalidEventId

  @5.3.3.k.2.a @5.3.3.b.2 @id:remove-finished-same-time-event
  Scenario: An event that has just had its only run cannot be removed
    Given event "done" scheduled after 10 ns
    And event "remover" scheduled after 10 ns
    And "remover" attempts RemoveEvent("done") when it runs
    When the simulator runs for 50 ns
    Then "remover" saw RemoveEvent throw InvalidEventId

  @5.3.3.k.2.b @smp2:4.1.3.1.12 @id:remove-running-event
  Scenario: An event that removes itself finishes and does not repeat
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And "tick" removes event "tick" when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly:
      | event | at    |
      | tick  | 10 ns |

  @5.3.3.k.2.b @id:remove-running-<case>-event
  Scenario Outline: A <case> event may remove itself
    Given event "once" scheduled <when>
    And event "other" scheduled after 10 ns
    And "once" removes event "once" when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: once, other
    And RemoveEvent("once") throws InvalidEventId

    Examples:
      | case      | when        |
      | single    | after 10 ns |
      | immediate | immediately |

  @5.3.3.k.2.b @id:removed-running-event-is-still-current
  Scenario: An event that has removed itself is still the current one
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And "tick" calls RemoveEvent("tick"), then GetCurrentEventId() when it runs
    When the simulator runs for 50 ns
    Then "tick" saw GetCurrentEventId return "tick"

  @5.3.3.k.2.b @id:revive-removed-running-event
  Scenario: An event that has removed itself can still give itself repeats
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And "tick" calls RemoveEvent("tick"), then SetEventCount("tick", 1) when it first runs
    When the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns
