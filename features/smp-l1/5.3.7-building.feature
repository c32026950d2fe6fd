Feature: Publish, Configure and Connect

  Background:
    Given a simulator in Building

  @5.3.7.c @5.3.7.c.1 @5.3.7.c.2 @5.3.7.c.3 @5.3.7.c.4 @smp2:3.2.2.3 @id:set-up-procedure
  Scenario: The four calls of set-up take a model to Connected and the simulator to Standby
    Given a model "Unit"
    And a record of Publish, Configure, Connect
    When Publish() is called
    And Configure() is called
    And Connect() is called
    And Initialise() is called
    Then the executions are exactly: Unit.Publish, Unit.Configure, Unit.Connect
    And GetState() returns Standby

  @5.3.7.d.7.a @5.3.7.d.6.a @5.3.7.d.9 @id:publish-reaches-every-component
  Scenario: Publish publishes every component, does no more, and ends in Building
    Given models "A", "B"
    And services "S", "T"
    And a record of Publish, Configure, Connect
    When Publish() is called
    Then the executions are exactly: {A.Publish, B.Publish, S.Publish, T.Publish}
    And GetState() returns Building

  @5.3.7.e.7.b @5.3.7.e.6.b @5.3.7.e.9 @id:configure-reaches-every-component
  Scenario: Configure configures every component, does no more, and ends in Building
    Given models "A", "B"
    And services "S", "T"
    And Publish() is called
    And a record of Publish, Configure, Connect
    When Configure() is called
    Then the executions are exactly: {A.Configure, B.Configure, S.Configure, T.Configure}
    And GetState() returns Building

  @5.3.7.f.7.c @5.3.7.f.6.c @id:connect-reaches-every-component
  Scenario: Connect connects every component once
    Given models "A", "B"
    And services "S", "T"
    And Publish() is called
    And Configure() is called
    And a record of Publish, Configure, Connect
    When Connect() is called
    Then the executions are exactly: {A.Connect, B.Connect, S.Connect, T.Connect}

  @<clause> @id:<call>-walks-<kind>s-depth-first
  Scenario Outline: <call> goes through all the children of a <kind> before the next one
    Given <kind>s "A", "B"
    And models "A/Child", "A/Child/Leaf", "B/Child"
    And a record of <call>
    When the simulator is set up
    Then the executions are one of:
      | reading                            | executions                                                              |
      |                                    | A.<call>, A/Child.<call>, A/Child/Leaf.<call>, B.<call>, B/Child.<call> |
      | siblings are visited last to first | B.<call>, B/Child.<call>, A.<call>, A/Child.<call>, A/Child/Leaf.<call> |

    Examples:
      | clause      | call      | kind    |
      | 5.3.7.d.6.b | Publish   | service |
      | 5.3.7.d.7.b | Publish   | model   |
      | 5.3.7.e.6.c | Configure | service |
      | 5.3.7.e.7.c | Configure | model   |
      | 5.3.7.f.6.d | Connect   | service |
      | 5.3.7.f.7.d | Connect   | model   |

  @<clause> @id:<call>-order-of-containers
  Scenario Outline: <call> finishes one of the two containers before the other
    Given a model "A"
    And a service "S"
    And a model "B"
    And a service "T"
    And a record of <call>
    When the simulator is set up
    Then the executions are one of:
      | reading                     | executions                                 |
      | services come before models | {S.<call>, T.<call>}, {A.<call>, B.<call>} |
      | models come before services | {A.<call>, B.<call>}, {S.<call>, T.<call>} |

    Examples:
      | clause    | call      |
      | 5.3.7.d.7 | Publish   |
      | 5.3.7.e.7 | Configure |
      | 5.3.7.f.7 | Connect   |

  @5.3.7.d @smp2:3.6.1.2.12 @id:publish-twice
  Scenario: A second Publish reaches only what is new, also below a published model
    Given a model "Old"
    And Publish() is called
    And models "New", "Old/New"
    And a record of Publish
    When Publish() is called
    Then the executions are exactly: {New.Publish, Old/New.Publish}

  @5.3.7.e @smp2:3.6.1.2.13 @id:configure-twice
  Scenario: A second Configure reaches only what is new, also below a configured model
    Given a model "Old"
    And Publish() is called
    And Configure() is called
    And models "New", "Old/New"
    And Publish() is called
    And a record of Publish, Configure
    When Configure() is called
    Then the executions are exactly: {New.Configure, Old/New.Configure}

  @5.3.7.d.7.b @id:publish-child-made-during-publish
  Scenario: A child that a model makes while it publishes is published by the same call
    Given a model "Sat"
    And "Sat" has a container "Units"
    And a detached model "Sat/Unit"
    And "Sat.Publish" calls AddComponent("Sat.Units", "Sat/Unit") when it first runs
    And a record of Publish
    When Publish() is called
    Then the executions are exactly: Sat.Publish, Sat/Unit.Publish

  @5.3.7.e.7.c @id:configure-child-made-during-configure
  Scenario: A child that a model makes while it configures is published and configured by the same call
    Given a model "Sat"
    And "Sat" has a container "Units"
    And a detached model "Sat/Unit"
    And "Sat.Configure" calls AddComponent("Sat.Units", "Sat/Unit") when it first runs
    And Publish() is called
    And a record of Publish, Configure
    When Configure() is called
    Then the executions are exactly: Sat.Configure, Sat/Unit.Publish, Sat/Unit.Configure

  @<clause> @id:configure-unpublished-<kind>
  Scenario Outline: Configure first publishes a <kind> that is still in Created
    Given a <kind> "Unit"
    And a record of Publish, Configure, Connect
    When Configure() is called
    Then the executions are exactly: Unit.Publish, Unit.Configure

    Examples:
      | clause      | kind    |
      | 5.3.7.e.6.a | service |
      | 5.3.7.e.7.a | model   |

  @<clause>.a @<clause>.b @id:connect-unpublished-<kind>
  Scenario Outline: Connect first publishes and configures a <kind> that is still in Created
    Given Publish() is called
    And Configure() is called
    And a <kind> "Unit"
    And a record of Publish, Configure, Connect
    When Connect() is called
    Then the executions are exactly: Unit.Publish, Unit.Configure, Unit.Connect

    Examples:
      | clause    | kind    |
      | 5.3.7.f.6 | service |
      | 5.3.7.f.7 | model   |

  @5.3.7.f.7 @id:connect-unpublished-tree
  Scenario: Connect alone takes a parent and its child through all three calls
    Given models "Sat", "Sat/Unit"
    And a record of Publish, Configure, Connect
    When Connect() is called
    Then the executions are one of:
      | reading                                    | executions                                                                                      |
      | Connect finishes one component at a time   | Sat.Publish, Sat.Configure, Sat.Connect, Sat/Unit.Publish, Sat/Unit.Configure, Sat/Unit.Connect |
      | all are configured before any is connected | Sat.Publish, Sat.Configure, Sat/Unit.Publish, Sat/Unit.Configure, Sat.Connect, Sat/Unit.Connect |
      | all are published before any is configured | Sat.Publish, Sat/Unit.Publish, Sat.Configure, Sat/Unit.Configure, Sat.Connect, Sat/Unit.Connect |

  @5.3.7.d @smp2:3.6.2 @id:publish-passes-a-receiver
  Scenario: Publish gives each component a receiver
    Given a model "Unit"
    When Publish() is called
    Then Argument("Unit.Publish", 1) returns an object

  @5.3.7.e @id:configure-passes-the-services
  Scenario: Configure gives each component a logger and the link registry
    Given a model "Unit"
    When the simulator is set up
    Then Implements(Argument("Unit.Configure", 1), "ILogger") returns true
    And Implements(Argument("Unit.Configure", 2), "ILinkRegistry") returns true

  @5.3.7.f @smp2:3.6.3 @id:connect-passes-the-simulator
  Scenario: Connect gives each component the simulator
    Given a model "Unit"
    When the simulator is set up
    Then Argument("Unit.Connect", 1) returns Simulator()

  @<clause>.3 @<clause>.4 @<clause>.5 @<clause>.8 @<clause>.10 @id:<call>-events
  Scenario Outline: <call> emits all the events that its procedure names, or none
    Given a model "Unit"
    And a record of <call>, SMP_LeavingBuilding, SMP_Enter<phase>, SMP_Leaving<phase>, SMP_EnteringBuilding, the life-cycle events
    When <call>() is called
    Then the executions are one of:
      | reading                                        | executions                                                                                   |
      | only the events of Table 5-5 exist in Building | Unit.<call> in Building                                                                      |
      | the events of Building's procedures exist      | SMP_LeavingBuilding, SMP_Enter<phase>, Unit.<call>, SMP_Leaving<phase>, SMP_EnteringBuilding |

    Examples:
      | clause  | call      | phase       |
      | 5.3.7.d | Publish   | Publishing  |
      | 5.3.7.e | Configure | Configuring |

  @<clause> @id:<call>-while-leaving-building
  Scenario Outline: <call> does nothing while the simulator announces that it leaves Building, if it does
    Given a model "Unit"
    And a record of Publish, Configure, Connect
    And "SMP_LeavingBuilding" calls Note("before"), then <call>(), then Note("after") if it ever runs
    When Publish() is called
    Then the executions are one of:
      | reading                                        | executions                  |
      | only the events of Table 5-5 exist in Building | Unit.Publish                |
      | the events of Building's procedures exist      | before, after, Unit.Publish |

    Examples:
      | clause    | call      |
      | 5.3.7.d.2 | Publish   |
      | 5.3.7.e.2 | Configure |
      | 5.3.7.f.2 | Connect   |

  @5.3.7.f.3 @5.3.7.f.5 @id:connect-opening-events
  Scenario: Connect opens with both of the events that its procedure names, or with none
    Given a model "Unit"
    And Publish() is called
    And Configure() is called
    And a record of Connect, SMP_LeavingBuilding, SMP_EnterConnecting
    When Connect() is called
    Then the executions are one of:
      | reading                                        | executions                                             |
      | only the events of Table 5-5 exist in Building | Unit.Connect                                           |
      | the events of Building's procedures exist      | SMP_LeavingBuilding, SMP_EnterConnecting, Unit.Connect |

  @5.3.7.f.4 @5.3.7.f.8 @5.3.7.f.9 @5.3.7.f.10 @5.3.7.f.13 @5.3.7.f.14 @5.3.7.f.15 @5.3.7.o @id:connect-procedure
  Scenario: Connect passes through Connecting and Initialising to Standby
    Given a model "Unit"
    And AddInitEntryPoint("init") is called
    And Publish() is called
    And Configure() is called
    And a record of Connect, the life-cycle events
    When Connect() is called
    Then the executions are exactly:
      | event                 | state        |
      | Unit.Connect          | Connecting   |
      | SMP_LeaveConnecting   | Connecting   |
      | SMP_EnterInitialising | Initialising |
      | init                  | Initialising |
      | SMP_LeaveInitialising | Initialising |
      | SMP_EnterStandby      | Standby      |

  @5.3.7.f.11 @5.3.7.p.2.b @smp2:3.6.1.2.22 @smp2:3.6.1.2.14 @id:connect-runs-init-entry-points
  Scenario: Connect runs the init entry points in the order of their adding
    Given AddInitEntryPoint("z") is called
    And AddInitEntryPoint("a") is called
    And AddInitEntryPoint("m") is called
    And Publish() is called
    And Configure() is called
    When Connect() is called
    Then the executions are exactly: z, a, m

  @5.3.7.f.12 @id:connect-forgets-init-entry-points
  Scenario: Initialise does not repeat the entry points that Connect has run
    Given AddInitEntryPoint("init") is called
    And Publish() is called
    And Configure() is called
    And Connect() is called
    And the record starts again
    When Initialise() is called
    Then the executions are exactly: none

  @5.3.7.p.2.b @smp2:3.6.1.2.22 @id:init-entry-point-added-during-connect
  Scenario: An init entry point that a model adds while it connects is run by that Connect
    Given a model "Unit"
    And "Unit.Connect" calls AddInitEntryPoint("init") when it runs
    And Publish() is called
    And Configure() is called
    When Connect() is called
    Then the executions are exactly: init in Initialising

  @5.3.3.e @smp2:3.2.2.4.4 @id:schedule-during-connect
  Scenario: An event that a model schedules while it connects runs on time
    Given a model "Unit"
    And "Unit.Connect" calls AddSimulationTimeEvent("tick", 10 ns, 10 ns, 1) when it runs
    When the simulator is set up
    And the simulator runs for 50 ns
    Then the executions are exactly: tick at 10 ns, tick at 20 ns

  @5.3.3.e @id:schedule-in-building
  Scenario: An event that is scheduled in Building runs on time, unless it is refused
    When AddSimulationTimeEvent("tick", 10 ns, 0, 0) is attempted
    And the simulator is set up
    And the simulator runs for 50 ns
    Then that call gives one of:
      | reading                                | outcome              |
      | the scheduler works in Building        | returns normally     |
      | the scheduler refuses work in Building | throws any exception |
    And the executions are one of:
      | reading                                | executions    |
      | the scheduler works in Building        | tick at 10 ns |
      | the scheduler refuses work in Building | none          |
