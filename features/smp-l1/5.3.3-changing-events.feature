Feature: Changing a scheduled event

  Background:
    Given a simulator in Standby

  @<clause> @smp2:<section> @id:move-<kind>-event-<case>
  Scenario Outline: SetEvent<Kind>Time moves an event to <case>
    Given event "tick" scheduled after 80 ns of <kind> time
    And the simulator runs for 50 ns
    When SetEvent<Kind>Time("tick", <now> + <delay>) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: tick at 50 ns + <delay>

    Examples:
      | clause  | section   | kind       | Kind       | now              | case            | delay |
      | 5.3.3.l | 4.1.3.1.6 | simulation | Simulation | 0 ns             | a later time    | 60 ns |
      | 5.3.3.l | 4.1.3.1.6 | simulation | Simulation | 0 ns             | an earlier time | 10 ns |
      | 5.3.3.l | 4.1.3.1.6 | simulation | Simulation | 0 ns             | now             | 0 ns  |
      | 5.3.3.m | 4.1.3.1.7 | mission    | Mission    | GetMissionTime() | a later time    | 60 ns |
      | 5.3.3.m | 4.1.3.1.7 | mission    | Mission    | GetMissionTime() | now             | 0 ns  |
      | 5.3.3.n | 4.1.3.1.8 | epoch      | Epoch      | GetEpochTime()   | a later time    | 60 ns |
      | 5.3.3.n | 4.1.3.1.8 | epoch      | Epoch      | GetEpochTime()   | now             | 0 ns  |

  @<clause> @smp2:<section> @id:move-<kind>-event-on-its-own-clock
  Scenario Outline: SetEvent<Kind>Time reads its argument as <kind> time
    Given SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    And event "tick" scheduled after 80 ns of <kind> time
    When SetEvent<Kind>Time("tick", <time>) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: tick at 20 ns

    Examples:
      | clause  | section   | kind    | Kind    | time    |
      | 5.3.3.m | 4.1.3.1.7 | mission | Mission | 320 ns  |
      | 5.3.3.n | 4.1.3.1.8 | epoch   | Epoch   | 1020 ns |

  @<clause> @smp2:<section> @id:move-<kind>-event-into-the-past
  Scenario Outline: SetEvent<Kind>Time removes an event that it would move into the past
    Given event "tick" scheduled after 80 ns of <kind> time, repeating every 10 ns forever
    And the simulator runs for 50 ns
    When SetEvent<Kind>Time("tick", <now> - 1 ns) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: none
    And RemoveEvent("tick") throws InvalidEventId

    Examples:
      | clause      | section   | kind       | Kind       | now              |
      | 5.3.3.l.2.a | 4.1.3.1.6 | simulation | Simulation | 0 ns             |
      | 5.3.3.m.2.c | 4.1.3.1.7 | mission    | Mission    | GetMissionTime() |
      | 5.3.3.n.2.c | 4.1.3.1.8 | epoch      | Epoch      | GetEpochTime()   |

  @<clause> @smp2:<section> @id:<call>-on-finished-event
  Scenario Outline: <call> refuses an event that has left the scheduler
    Given event "done" scheduled after 10 ns of <kind> time, repeating every 5 ns once
    And the simulator runs for 20 ns
    Then <call>("done", <argument>) throws InvalidEventId

    Examples:
      | clause      | section    | call                   | kind       | argument                 |
      | 5.3.3.l.2.b | 4.1.3.1.6  | SetEventSimulationTime | simulation | 10 ns                    |
      | 5.3.3.m.2.a | 4.1.3.1.7  | SetEventMissionTime    | mission    | GetMissionTime() + 10 ns |
      | 5.3.3.n.2.a | 4.1.3.1.8  | SetEventEpochTime      | epoch      | GetEpochTime() + 10 ns   |
      | 5.3.3.p.2.a | 4.1.3.1.10 | SetEventCycleTime      | simulation | 10 ns                    |
      | 5.3.3.q.2.a | 4.1.3.1.11 | SetEventCount          | simulation | 1                        |

  @<clause> @smp2:<section> @id:<call>-on-unknown-event
  Scenario Outline: <call> refuses an id that was never given out
    Given id = AddSimulationTimeEvent("tick", 10 ns, 10 ns, 1)
    Then <call>(id + 1000003, <argument>) throws InvalidEventId

    Examples:
      | clause      | section    | call                   | argument                 |
      | 5.3.3.l.2.b | 4.1.3.1.6  | SetEventSimulationTime | 10 ns                    |
      | 5.3.3.m.2.a | 4.1.3.1.7  | SetEventMissionTime    | GetMissionTime() + 10 ns |
      | 5.3.3.n.2.a | 4.1.3.1.8  | SetEventEpochTime      | GetEpochTime() + 10 ns   |
      | 5.3.3.o.2.a | 4.1.3.1.9  | SetEventZuluTime       | GetZuluTime() + 1 h      |
      | 5.3.3.p.2.a | 4.1.3.1.10 | SetEventCycleTime      | 10 ns                    |
      | 5.3.3.q.2.a | 4.1.3.1.11 | SetEventCount          | 1                        |

  @<clause> @id:set-<Kind>-time-of-<kind>-event
  Scenario Outline: SetEvent<Kind>Time refuses a <kind> time event, and leaves it alone
    Given event "tick" scheduled after 10 ns of <kind> time
    Then SetEvent<Kind>Time("tick", Get<Kind>Time() + 1 h) throws InvalidEventId
    When the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns

    Examples:
      | clause      | Kind       | kind       |
      | 5.3.3.l.2.c | Simulation | epoch      |
      | 5.3.3.l.2.c | Simulation | mission    |
      | 5.3.3.m.2.b | Mission    | simulation |
      | 5.3.3.m.2.b | Mission    | epoch      |
      | 5.3.3.n.2.b | Epoch      | simulation |
      | 5.3.3.n.2.b | Epoch      | mission    |
      | 5.3.3.o.2.b | Zulu       | simulation |
      | 5.3.3.o.2.b | Zulu       | epoch      |

  @<clause> @id:set-<Kind>-time-of-zulu-event
  Scenario Outline: SetEvent<Kind>Time refuses a Zulu time event
    Given event "tick" scheduled after 1 h of Zulu time
    Then SetEvent<Kind>Time("tick", Get<Kind>Time() + 10 ns) throws InvalidEventId

    Examples:
      | clause      | Kind       |
      | 5.3.3.l.2.c | Simulation |
      | 5.3.3.m.2.b | Mission    |
      | 5.3.3.n.2.b | Epoch      |

  @<clause> @smp2:<section> @id:move-cyclic-<kind>-event
  Scenario Outline: SetEvent<Kind>Time moves all the repeats that are left
    Given event "tick" scheduled after 10 ns of <kind> time, repeating every 10 ns 2 times
    And the simulator runs for 15 ns
    When SetEvent<Kind>Time("tick", <now> + 8 ns) is called
    And the simulator runs for 100 ns
    Then the executions are exactly: tick at 10 ns, tick at 23 ns, tick at 33 ns

    Examples:
      | clause      | section   | kind       | Kind       | now              |
      | 5.3.3.l.2.d | 4.1.3.1.6 | simulation | Simulation | 0 ns             |
      | 5.3.3.m.2.d | 4.1.3.1.7 | mission    | Mission    | GetMissionTime() |
      | 5.3.3.n.2.d | 4.1.3.1.8 | epoch      | Epoch      | GetEpochTime()   |

  @<clause> @smp2:<section> @id:move-running-<kind>-event
  Scenario Outline: A cyclic <kind> time event can set the time of its own next run
    Given event "tick" scheduled after 10 ns of <kind> time, repeating every 10 ns forever
    And "tick" calls SetEvent<Kind>Time("tick", <now> + 3 ns) when it first runs
    When the simulator runs for 30 ns
    Then the executions are exactly: tick at 10 ns, tick at 13 ns, tick at 23 ns

    Examples:
      | clause      | section   | kind       | Kind       | now              |
      | 5.3.3.l.2.d | 4.1.3.1.6 | simulation | Simulation | 0 ns             |
      | 5.3.3.m.2.d | 4.1.3.1.7 | mission    | Mission    | GetMissionTime() |
      | 5.3.3.n.2.d | 4.1.3.1.8 | epoch      | Epoch      | GetEpochTime()   |

  @5.3.3.l @smp2:4.1.3.1.6 @id:move-running-single-event
  Scenario: An event with no repeats that moves itself runs then, if at all
    Given event "tick" scheduled after 10 ns
    And "tick" attempts SetEventSimulationTime("tick", 3 ns) when it first runs
    When the simulator runs for 30 ns
    Then the executions are one of:
      | reading                                         | executions                   |
      | moving a running event gives it no further run  | tick at 10 ns                |
      | moving a running event gives it one further run | tick at 10 ns, tick at 13 ns |

  @5.3.3.l.2.a @id:move-running-event-into-the-past
  Scenario: A cyclic event that moves itself into the past finishes and does not repeat
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And event "other" scheduled after 10 ns
    And "tick" calls SetEventSimulationTime("tick", -1 ns) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: tick, other

  @5.3.3.l @id:move-same-time-event
  Scenario: A running event can put off one that waits for the same time
    Given event "mover" scheduled after 10 ns
    And event "moved" scheduled after 10 ns
    And event "other" scheduled after 10 ns
    And "mover" calls SetEventSimulationTime("moved", 5 ns) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: mover at 10 ns, other at 10 ns, moved at 15 ns

  @5.3.3.l @smp2:4.1.3.1.6 @id:pull-event-to-the-current-time
  Scenario: A running event can pull a later one to the current time
    Given event "mover" scheduled after 10 ns
    And event "moved" scheduled after 30 ns
    And "mover" calls SetEventSimulationTime("moved", 0 ns) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: mover at 10 ns, moved at 10 ns

  @5.3.3.l @id:move-immediate-event
  Scenario: An immediate event can be moved like a simulation time event
    Given event "moved" scheduled immediately
    When SetEventSimulationTime("moved", 20 ns) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: moved at 20 ns

  @5.3.3.p @smp2:4.1.3.1.10 @id:change-cycle-time
  Scenario: A new cycle time spaces the repeats, and leaves the first run alone
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 2 times
    When SetEventCycleTime("tick", 3 ns) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 13 ns, tick at 16 ns

  @5.3.3.p @smp2:4.1.3.1.10 @id:change-cycle-time-between-repeats
  Scenario: A cycle time that is set between two repeats holds from the next or the one after
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 2 times
    And the simulator runs for 12 ns
    When SetEventCycleTime("tick", 4 ns) is called
    And the simulator runs for 50 ns
    Then the executions are one of:
      | reading                                          | executions                                  |
      | a new cycle time leaves the next run where it is | tick at 10 ns, tick at 20 ns, tick at 24 ns |
      | a new cycle time counts from the run before      | tick at 10 ns, tick at 14 ns, tick at 18 ns |

  @5.3.3.p @smp2:4.1.3.1.10 @id:change-cycle-time-of-running-event
  Scenario: An event can change its own cycle time
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 2 times
    And "tick" calls SetEventCycleTime("tick", 4 ns) when it first runs
    When the simulator runs for 50 ns
    Then the executions are one of:
      | reading                                       | executions                                  |
      | an event's next run is planned after it runs  | tick at 10 ns, tick at 14 ns, tick at 18 ns |
      | an event's next run is planned before it runs | tick at 10 ns, tick at 20 ns, tick at 24 ns |

  @5.3.3.p.2.b @id:set-<case>
  Scenario Outline: SetEventCycleTime refuses a <case>, and keeps the old one
    When AddSimulationTimeEvent("tick", 10 ns, 10 ns, <repeat>) is called
    Then SetEventCycleTime("tick", <cycle>) throws InvalidCycleTime
    When the simulator runs for 25 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns

    Examples:
      | case                               | repeat  | cycle |
      | zero cycle for counted repeats     | 3       | 0 ns  |
      | negative cycle for counted repeats | 3       | -1 ns |
      | zero cycle for endless repeats     | forever | 0 ns  |
      | negative cycle for endless repeats | forever | -1 ns |

  @5.3.3.p.2.b @smp2:4.1.3.1.10 @id:zero-cycle-time-without-repeats
  Scenario: An event with no repeats may be given a cycle time of zero
    Given event "tick" scheduled after 10 ns, repeating every 10 ns 0 times
    Then SetEventCycleTime("tick", 0 ns) returns normally

  @5.3.3.p @5.3.3.q @id:make-<case>-event-cyclic
  Scenario Outline: A cycle time and then a count make a <case> event cyclic
    Given event "tick" scheduled <when>
    When SetEventCycleTime("tick", 7 ns) is called
    And SetEventCount("tick", 2) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 0 ns, tick at 7 ns, tick at 14 ns

    @smp2:4.1.3.1.11 @smp2:4.1.3.1.10
    Examples:
      | case   | when       |
      | single | after 0 ns |

    Examples:
      | case      | when        |
      | immediate | immediately |

  @<clause> @smp2:4.1.3.1.11 @id:set-count-<case>
  Scenario Outline: SetEventCount can <case> the repeats of a waiting event
    When AddSimulationTimeEvent("tick", 10 ns, 10 ns, <old>) is called
    And SetEventCount("tick", <new>) is called
    And the simulator runs for 45 ns
    Then the executions are exactly: <executions>

    Examples:
      | clause      | case         | old     | new     | executions             |
      | 5.3.3.q     | raise        | 1       | 2       | tick, tick, tick       |
      | 5.3.3.q     | bound        | forever | 1       | tick, tick             |
      | 5.3.3.q     | make endless | 1       | forever | tick, tick, tick, tick |
      | 5.3.3.q.2.d | cancel       | forever | 0       | tick                   |

  @5.3.3.q @id:set-count-between-repeats
  Scenario: A count that is set between two runs counts the repeats after the next run
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And the simulator runs for 15 ns
    When SetEventCount("tick", 1) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns, tick at 30 ns

  @5.3.3.q.2.b @id:set-<case>-count-without-cycle-time
  Scenario Outline: SetEventCount refuses a <case> count for an event with no cycle time
    Given event "tick" scheduled after 10 ns
    Then SetEventCount("tick", <count>) throws InvalidCycleTime
    When the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns

    Examples:
      | case     | count   |
      | positive | 2       |
      | negative | forever |

  @5.3.3.c.3 @5.3.3.q.2.b @id:set-count-with-negative-cycle-time
  Scenario: SetEventCount does not make an event cyclic with a negative cycle time
    Given AddSimulationTimeEvent("tick", 10 ns, -5 ns, 0) is called
    Then SetEventCount("tick", 2) throws InvalidCycleTime

  @5.3.3.q.2.b @smp2:4.1.3.1.11 @id:set-zero-count-without-cycle-time
  Scenario: A count of zero needs no cycle time
    Given event "tick" scheduled after 10 ns
    Then SetEventCount("tick", 0) returns normally

  @<clause> @id:running-event-<case>
  Scenario Outline: A running event <case>
    Given AddSimulationTimeEvent("tick", 10 ns, 10 ns, <old>) is called
    And "tick" calls SetEventCount("tick", <new>) when it first runs
    When the simulator runs for 45 ns
    Then the executions are exactly: <executions>

    Examples:
      | clause      | case                          | old     | new     | executions             |
      | 5.3.3.q.2.c | gives itself one more run     | 0       | 1       | tick, tick             |
      | 5.3.3.q.2.c | leaves itself two more runs   | forever | 2       | tick, tick, tick       |
      | 5.3.3.q     | makes itself endless          | 0       | forever | tick, tick, tick, tick |
      | 5.3.3.q.2.d | ends itself with a count of 0 | forever | 0       | tick                   |

  @5.3.3.q.2.d @id:event-with-zero-count-is-gone
  Scenario: An event whose count was set to zero is gone after its run
    Given event "tick" scheduled after 10 ns, repeating every 100 ns forever
    And "tick" calls SetEventCount("tick", 0) when it runs
    When the simulator runs for 15 ns
    Then RemoveEvent("tick") throws InvalidEventId
