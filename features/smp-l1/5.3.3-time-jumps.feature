Feature: Scheduled events when epoch or mission time jumps

  Background:
    Given a simulator in Standby
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(1000 ns) is called

  @<clause>.a @smp2:<section> @id:<kind>-jump-<case>
  Scenario Outline: A single event keeps its <kind> time across a jump <case>
    Given event "tick" scheduled at <kind> time 1050 ns
    When <jump> is called
    And the simulator runs for 200 ns
    Then the executions are exactly: tick at <at> <kind> 1050 ns

    Examples:
      | clause  | section   | kind    | case                   | jump                       | at     |
      | 5.3.3.u | 4.1.3.1.4 | epoch   | forwards               | SetEpochTime(1030 ns)      | 20 ns  |
      | 5.3.3.u | 4.1.3.1.4 | epoch   | onto it                | SetEpochTime(1050 ns)      | 0 ns   |
      | 5.3.3.u | 4.1.3.1.4 | epoch   | backwards              | SetEpochTime(900 ns)       | 150 ns |
      | 5.3.3.v | 4.1.3.1.3 | mission | forwards               | SetMissionTime(1030 ns)    | 20 ns  |
      | 5.3.3.v | 4.1.3.1.3 | mission | onto it                | SetMissionTime(1050 ns)    | 0 ns   |
      | 5.3.3.v | 4.1.3.1.3 | mission | backwards              | SetMissionTime(900 ns)     | 150 ns |
      | 5.3.3.v | 4.1.3.1.3 | mission | of the mission's start | SetMissionStartTime(70 ns) | 120 ns |

  @<clause>.b @id:<kind>-jump-past-single-event
  Scenario Outline: A single event that <kind> time jumps over is removed
    Given event "tick" scheduled at <kind> time 1050 ns
    When Set<Kind>Time(1051 ns) is called
    And the simulator runs for 200 ns
    Then the executions are exactly: none
    And RemoveEvent("tick") throws InvalidEventId

    Examples:
      | clause  | kind    | Kind    |
      | 5.3.3.u | epoch   | Epoch   |
      | 5.3.3.v | mission | Mission |

  @<clause>.b @id:<kind>-jump-there-and-back
  Scenario Outline: A jump back does not revive the event that <kind> time jumped over
    Given event "tick" scheduled at <kind> time 1050 ns
    When Set<Kind>Time(2000 ns) is called
    And Set<Kind>Time(1000 ns) is called
    And the simulator runs for 200 ns
    Then the executions are exactly: none

    Examples:
      | clause  | kind    | Kind    |
      | 5.3.3.u | epoch   | Epoch   |
      | 5.3.3.v | mission | Mission |

  @<clause> @id:<kind>-jump-<case>
  Scenario Outline: Four runs, 10 ns apart, after a jump in <kind> time <case>
    Given event "tick" scheduled at <kind> time 1010 ns, repeating every 10 ns 3 times
    When Set<Kind>Time(<time>) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: <executions>

    Examples:
      | clause    | kind    | Kind    | case                 | time    | executions                  |
      | 5.3.3.u.c | epoch   | Epoch   | over two of them     | 1025 ns | tick at 5 ns, tick at 15 ns |
      | 5.3.3.u.c | epoch   | Epoch   | over all of them     | 1041 ns | none                        |
      | 5.3.3.u.d | epoch   | Epoch   | onto a repeat        | 1030 ns | tick at 0 ns, tick at 10 ns |
      | 5.3.3.u.d | epoch   | Epoch   | onto the last repeat | 1040 ns | tick at 0 ns                |
      | 5.3.3.v.c | mission | Mission | over two of them     | 1025 ns | tick at 5 ns, tick at 15 ns |
      | 5.3.3.v.c | mission | Mission | over all of them     | 1041 ns | none                        |
      | 5.3.3.v.d | mission | Mission | onto a repeat        | 1030 ns | tick at 0 ns, tick at 10 ns |
      | 5.3.3.v.d | mission | Mission | onto the last repeat | 1040 ns | tick at 0 ns                |

    @smp2:4.1.3.1.4
    Examples:
      | clause    | kind  | Kind  | case                  | time   | executions                                                 |
      | 5.3.3.u.d | epoch | Epoch | away from all of them | 995 ns | tick at 15 ns, tick at 25 ns, tick at 35 ns, tick at 45 ns |

    @smp2:4.1.3.1.3
    Examples:
      | clause    | kind    | Kind    | case                  | time   | executions                                                 |
      | 5.3.3.v.d | mission | Mission | away from all of them | 995 ns | tick at 15 ns, tick at 25 ns, tick at 35 ns, tick at 45 ns |

  @<clause>.d @<clause>.c @id:<kind>-jump-over-endless-event
  Scenario Outline: An endless event keeps its phase across a jump in <kind> time
    Given event "tick" scheduled at <kind> time 1010 ns, repeating every 10 ns forever
    When Set<Kind>Time(51003 ns) is called
    And the simulator runs for 20 ns
    Then the executions are exactly: tick at 7 ns, tick at 17 ns

    Examples:
      | clause  | kind    | Kind    |
      | 5.3.3.u | epoch   | Epoch   |
      | 5.3.3.v | mission | Mission |

  @<clause> @id:<kind>-jump-from-an-event
  Scenario Outline: A jump in <kind> time that a running event makes reaches the waiting events
    Given event "jump" scheduled after 10 ns
    And event "skipped" scheduled at <kind> time 1010 ns
    And event "kept" scheduled at <kind> time 1100 ns
    And "jump" calls Set<Kind>Time(1095 ns) when it runs
    When the simulator runs for 200 ns
    Then the executions are exactly: jump at 10 ns, kept at 15 ns

    Examples:
      | clause  | kind    | Kind    |
      | 5.3.3.u | epoch   | Epoch   |
      | 5.3.3.v | mission | Mission |

  @<clause>.c @id:<kind>-jump-by-the-cyclic-event-itself
  Scenario Outline: A cyclic event that makes <kind> time jump skips its own repeats
    Given event "tick" scheduled at <kind> time 1010 ns, repeating every 10 ns 3 times
    And "tick" calls Set<Kind>Time(1035 ns) when it first runs
    When the simulator runs for 100 ns
    Then the executions are exactly: tick at 10 ns, tick at 15 ns

    Examples:
      | clause  | kind    | Kind    |
      | 5.3.3.u | epoch   | Epoch   |
      | 5.3.3.v | mission | Mission |

  @<clause> @smp2:<section> @id:<Kind>-jump-leaves-<other>-events
  Scenario Outline: Set<Kind>Time does not move a <other> time event
    Given event "tick" scheduled after 50 ns of <other> time
    When Set<Kind>Time(5000 ns) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: tick at 50 ns

    Examples:
      | clause  | section   | Kind    | other      |
      | 5.3.3.u | 4.1.3.1.2 | Epoch   | simulation |
      | 5.3.3.v | 4.1.3.1.2 | Mission | simulation |
      | 5.3.3.v | 4.1.3.1.4 | Mission | epoch      |

  @5.3.3.f.1.b @5.1.2.b.3 @smp2:4.1.3.1.3 @id:epoch-jump-moves-mission-events
  Scenario: A mission time event keeps its mission time across a jump in epoch time
    Given event "tick" scheduled at mission time 1050 ns
    When SetEpochTime(1030 ns) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: tick mission 1050 ns
