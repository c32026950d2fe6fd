Feature: Publish, Configure and Connect

  Background:
    Given a simulator in Building

  @3.6.1.2.12 @id:publish-reaches-every-model
  Scenario: Publish publishes every model of the tree once, does no more, and ends in Building
    Given models "A", "B", "A/Child", "A/Child/Leaf"
    And a record of Publish, Configure, Connect
    When Publish() is called
    Then the executions are exactly: {A.Publish, B.Publish, A/Child.Publish, A/Child/Leaf.Publish}
    And GetState() returns Building

  @3.6.1.2.13 @id:configure-reaches-every-model
  Scenario: Configure configures every model of the tree once, does no more, and ends in Building
    Given models "A", "B", "A/Child", "A/Child/Leaf"
    And Publish() is called
    And a record of Publish, Configure, Connect
    When Configure() is called
    Then the executions are exactly: {A.Configure, B.Configure, A/Child.Configure, A/Child/Leaf.Configure}
    And GetState() returns Building

  @3.6.1.2.14 @id:connect-reaches-every-model
  Scenario: Connect connects every model of the tree once
    Given models "A", "B", "A/Child", "A/Child/Leaf"
    And Publish() is called
    And Configure() is called
    And a record of Publish, Configure, Connect
    When Connect() is called
    Then the executions are exactly: {A.Connect, B.Connect, A/Child.Connect, A/Child/Leaf.Connect}

  @3.6.1.2.<section> @id:<call>-walks-every-container
  Scenario Outline: <call> reaches the children in each container of a model
    Given a model "Sat"
    And "Sat" has a container "Units"
    And "Sat" has a container "Spares"
    And detached models "Sat/Unit", "Sat/Spare"
    And AddComponent("Sat.Units", "Sat/Unit") is called
    And AddComponent("Sat.Spares", "Sat/Spare") is called
    And a record of <call>
    When the simulator is set up
    Then the executions are exactly: {Sat.<call>, Sat/Unit.<call>, Sat/Spare.<call>}

    Examples:
      | section | call      |
      | 12      | Publish   |
      | 13      | Configure |
      | 14      | Connect   |

  @3.6.1.2.<section> @id:<call>-follows-no-reference
  Scenario Outline: <call> does not reach a model that is only referred to
    Given a model "Sat"
    And "Sat" has a reference "Peers"
    And a detached model "Outsider"
    And AddComponent("Sat.Peers", "Outsider") is called
    And a record of <call>
    When the simulator is set up
    Then the executions are exactly: Sat.<call>

    Examples:
      | section | call      |
      | 12      | Publish   |
      | 13      | Configure |
      | 14      | Connect   |

  @3.6.1.2.12 @id:child-made-while-publishing
  Scenario: A child that a model makes while it publishes is published once, by the next Publish at the latest
    Given a model "Sat"
    And "Sat" has a container "Units"
    And a detached model "Sat/Unit"
    And "Sat.Publish" calls AddComponent("Sat.Units", "Sat/Unit") when it first runs
    And a record of Publish
    When Publish() is called
    And Publish() is called
    Then the executions are exactly: Sat.Publish, Sat/Unit.Publish

  @3.6.1.2.13 @3.2.2.4.3 @id:child-made-while-configuring
  Scenario: A child that a model makes while it configures is caught up by the next round at the latest
    Given a model "Sat"
    And "Sat" has a container "Units"
    And a detached model "Sat/Unit"
    And "Sat.Configure" calls AddComponent("Sat.Units", "Sat/Unit") when it first runs
    And Publish() is called
    And a record of Publish, Configure
    When Configure() is called
    And Publish() is called
    And Configure() is called
    Then the executions are exactly: Sat.Configure, Sat/Unit.Publish, Sat/Unit.Configure

  @3.6.1.2.13 @id:configure-passes-over-a-configured-model
  Scenario: Configure passes over a model that another has configured, and reaches its child
    Given models "Sat", "Sat/Unit"
    And Publish() is called
    And Configure("Sat") is called
    And a record of Configure
    When Configure() is called
    Then the executions are exactly: Sat/Unit.Configure

  @3.6.1.2.13 @id:configure-meets-a-created-model
  Scenario: Configure passes over a model that is still in Created, or publishes it first
    Given a model "Old"
    And Publish() is called
    And a model "New"
    And a record of Publish, Configure
    When Configure() is called
    Then GetState("Old") returns Configured
    And the executions of New.Publish, New.Configure are one of:
      | reading                                  | executions                 |
      | Configure passes over a model in Created | none                       |
      | Configure publishes a model in Created   | New.Publish, New.Configure |

  @3.2.2.4.3 @id:configure-passes-the-logger
  Scenario: Configure gives each model a logger
    Given a model "Unit"
    And Publish() is called
    When Configure() is called
    Then logger = Argument("Unit.Configure", 1) returns an object
    And Implements(logger, "ILogger") returns true

  @3.2.2.4.3 @3.6.2 @id:publish-a-field-while-configuring
  Scenario: A field that a model publishes while it configures is part of the state vector
    Given a model "Sat"
    And "Sat.Configure" calls PublishField("Sat", "level", true) when it runs
    When the simulator is set up
    And Assign("Sat.level", 7) is called
    And Store("breakpoint") is called
    And Assign("Sat.level", 99) is called
    And Restore("breakpoint") is called
    Then ValueOf("Sat.level") returns 7

  @3.6.1.2.14 @3.6.1.1 @3.6.1.2.11 @id:connect-then-initialise
  Scenario: Connect connects all models, then runs the init entry points, and ends in Standby
    Given models "A", "B"
    And AddInitEntryPoint("init") is called
    And Publish() is called
    And Configure() is called
    And a record of Connect
    When Connect() is called
    Then the executions are exactly: {A.Connect in Connecting, B.Connect in Connecting}, init in Initialising
    And GetState() returns Standby

  @3.6.1.2.14 @id:connect-with-no-model
  Scenario: A simulator with no model connects too
    When Connect() is called
    Then GetState() returns Standby

  @3.2.2.3 @id:no-initialising-before-all-are-connected
  Scenario: A simulator that was never told to publish does not initialise with a model unconnected
    Given a model "Unit"
    And AddInitEntryPoint("init") is called
    And a record of Connect
    When Connect() is attempted
    Then the executions are one of:
      | reading                                         | executions         |
      | Connect catches up on Publish and Configure     | Unit.Connect, init |
      | Connect stops at a model that is not configured | none               |

  @3.2.2.4.4 @id:no-connecting-before-all-are-configured
  Scenario: A simulator that was never told to configure connects no model before all are configured
    Given models "A", "B"
    And Publish() is called
    And a record of Configure, Connect
    When Connect() is attempted
    Then the executions are one of:
      | reading                                         | executions                                         |
      | Connect catches up on Publish and Configure     | {A.Configure, B.Configure}, {A.Connect, B.Connect} |
      | Connect stops at a model that is not configured | none                                               |

  # No model is added meanwhile, since the walk that is in progress need not cope with one.
  @3.6.1 @3.6.1.2.<section> @id:<call>-from-a-connecting-model
  Scenario Outline: <call> does nothing in Connecting
    Given a model "Unit"
    And "Unit.Connect" attempts <call>(), then after = GetState() when it runs
    And Publish() is called
    And Configure() is called
    And a record of Publish, Configure, Connect
    When Connect() is called
    Then "Unit.Connect" saw <call> return normally
    And "Unit.Connect" saw after return Connecting
    And the executions are exactly: Unit.Connect

    Examples:
      | section | call      |
      | 12      | Publish   |
      | 13      | Configure |

  @3.6.1 @3.6.1.2.13 @id:configure-in-standby-spares-a-published-model
  Scenario: Configure in Standby leaves even a model in Publishing alone
    Given a model "Sat"
    And the simulator is set up
    And a model "Sat/Late"
    And Publish("Sat/Late", Argument("Sat.Publish", 1)) is called
    When Configure() is called
    Then GetState("Sat/Late") returns Publishing
