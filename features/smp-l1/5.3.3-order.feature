Feature: The order of events, and immediate events

  Background:
    Given a simulator in Standby

  @5.3.3.e @smp2:4.1.3.1.2 @id:earlier-time-runs-first
  Scenario: Events run in the order of their times, not of their posting
    Given event "c" scheduled after 30 ns
    And event "a" scheduled after 10 ns
    And event "b" scheduled after 20 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: a at 10 ns, b at 20 ns, c at 30 ns

  @5.3.3.d @id:same-time-runs-in-posting-order
  Scenario: Events of the same time run in the order of their posting
    Given event "z" scheduled after 10 ns
    And event "m" scheduled after 10 ns
    And event "late" scheduled after 20 ns
    And event "a" scheduled after 10 ns
    And event "q" scheduled after 10 ns
    And event "z" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: z, m, a, q, z, b, late

  @5.3.3.d @id:posting-order-<first>-<second>-<third>
  Scenario Outline: Posting order holds across time kinds: <first>, <second>, <third>
    Given event "a" scheduled after 10 ns of <first> time
    And event "b" scheduled after 10 ns of <second> time
    And event "c" scheduled after 10 ns of <third> time
    When the simulator runs for 50 ns
    Then the executions are exactly: a, b, c

    Examples:
      | first      | second | third      |
      | simulation | epoch  | mission    |
      | mission    | epoch  | simulation |

  @5.3.3.d @id:repeats-keep-posting-order
  Scenario: A repeat takes its place by the call that added its event
    Given event "cyclic" scheduled after 10 ns, repeating every 10 ns once
    And event "single" scheduled after 20 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: cyclic at 10 ns, cyclic at 20 ns, single at 20 ns

  @5.3.3.d @id:cycles-meet-in-posting-order
  Scenario: Cyclic events that meet run in the order of their posting
    Given event "fast" scheduled after 10 ns, repeating every 10 ns forever
    And event "slow" scheduled after 10 ns, repeating every 20 ns forever
    When the simulator runs for 35 ns
    Then the executions are exactly: fast, slow, fast, fast at 30 ns, slow at 30 ns

  @5.3.3.d @id:moved-event-keeps-posting-order
  Scenario: An event that is moved keeps its place in the order of posting
    Given event "a" scheduled after 10 ns
    And event "b" scheduled after 20 ns
    And event "c" scheduled after 30 ns
    When SetEventSimulationTime("c", 20 ns) is called
    And SetEventSimulationTime("a", 20 ns) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: a at 20 ns, b at 20 ns, c at 20 ns

  @5.3.3.d @id:<kind>-jump-keeps-posting-order
  Scenario Outline: A jump in <kind> time leaves the order of posting alone
    Given event "a" scheduled after 30 ns of <kind> time
    And event "b" scheduled after 20 ns
    And event "c" scheduled after 30 ns of <kind> time
    When Set<Kind>Time(Get<Kind>Time() + 10 ns) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: a, b, c

    Examples:
      | kind    | Kind    |
      | epoch   | Epoch   |
      | mission | Mission |

  @5.3.3.d @id:event-for-now-queues-last
  Scenario: An event that is added for the current time runs after those already waiting
    Given event "a" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    And event "later" scheduled after 11 ns
    And "a" calls AddSimulationTimeEvent("added", 0 ns, 0, 0) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: a at 10 ns, b at 10 ns, added at 10 ns, later at 11 ns

  @5.3.3.i @smp2:4.1.3.1.1 @id:immediate-event-runs-once
  Scenario: An immediate event runs once, at the current time
    Given the simulator runs for 50 ns
    When event "now" scheduled immediately
    And the simulator runs for 50 ns
    Then the executions are exactly: now at 50 ns

  @5.3.3.i.2.a @id:immediate-event-goes-first
  Scenario: An immediate event runs before the events that wait for the current time
    Given event "waiting" scheduled after 0 ns
    When event "now" scheduled immediately
    And the simulator runs for 50 ns
    Then the executions are exactly: now, waiting

  @5.3.3.i.2.a @id:immediate-event-from-an-event
  Scenario: An immediate event runs next, once the event that added it has finished
    Given event "a" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    And "a" calls AddImmediateEvent("now"), then Note("a_ends") when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: a, a_ends, now at 10 ns, b

  @5.3.3.i.2.a @smp2:4.1.3.1.1 @id:immediate-event-from-the-last-event
  Scenario: An immediate event that the last event of a time adds runs before time moves on
    Given event "a" scheduled after 10 ns
    And "a" calls AddImmediateEvent("now") when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: a, now at 10 ns

  @5.3.3.i.2.a @id:immediate-event-from-an-immediate-event
  Scenario: An immediate event can add another
    Given event "waiting" scheduled after 0 ns
    And event "first" scheduled immediately
    And "first" calls AddImmediateEvent("second") when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: first, second, waiting

  @5.3.3.i.2.a @id:immediate-event-before-the-change
  Scenario: An immediate event that is added during SMP_PreSimTimeChange runs at the old time
    Given event "planned" scheduled after 10 ns
    And "SMP_PreSimTimeChange" calls AddImmediateEvent("now") when it first runs
    When the simulator runs for 50 ns
    Then the executions are exactly: now at 0 ns, planned at 10 ns

  @5.3.3.i.2.a @id:two-immediate-events
  Scenario: Two immediate events both run before the waiting events
    Given event "waiting" scheduled after 0 ns
    When event "first" scheduled immediately
    And event "second" scheduled immediately
    And the simulator runs for 50 ns
    Then the executions are one of:
      | reading                                     | executions             |
      | the later of two immediate events is first  | second, first, waiting |
      | immediate events run in their posting order | first, second, waiting |

  @5.3.3.i.2.b @id:immediate-event-id-names-the-event
  Scenario: The id that AddImmediateEvent returns names that event
    Given "now" calls GetCurrentEventId() when it runs
    When id = AddImmediateEvent("now")
    And the simulator runs for 50 ns
    Then "now" saw GetCurrentEventId return id

  @5.3.3.w.1 @id:standby-holds-back-events
  Scenario: Nothing that is due in simulation time runs in Standby
    When event "immediate" scheduled immediately
    And event "simulation" scheduled after 0 ns
    And event "epoch" scheduled after 0 ns of epoch time
    And event "mission" scheduled after 0 ns of mission time
    And 3 beats pass
    Then the executions are exactly: none

  @5.3.3.w.1 @id:standby-holds-back-events-after-a-run
  Scenario: An immediate event does not run in the Standby that follows a run
    Given the simulator runs for 10 ns
    When event "immediate" scheduled immediately
    And 3 beats pass
    Then the executions are exactly: none
