Feature: Reconnect, Exit and Abort

  Background:
    Given a simulator in Building
    And models "Sat", "Sat/Old", "Ground"

  @5.3.7.l.2.c @5.3.7.l.2.d @5.3.7.l.2.f @5.3.7.l.2.g @id:reconnect-procedure
  Scenario: Reconnect passes through Reconnecting and back to Standby
    Given the simulator is set up
    And a model "Sat/New"
    And a record of Connect, SMP_LeaveStandby, SMP_EnterStandby
    When Reconnect("Sat") is called
    Then the executions are exactly:
      | event            | state        |
      | SMP_LeaveStandby | Standby      |
      | Sat/New.Connect  | Reconnecting |
      | SMP_EnterStandby | Standby      |

  @5.3.4.h @5.3.7.l @id:reconnecting-events
  Scenario: Reconnect emits both of the Reconnecting events, or neither
    Given the simulator is set up
    And a model "Sat/New"
    And a record of Connect, SMP_EnterReconnecting, SMP_LeaveReconnecting
    When Reconnect("Sat") is called
    Then the executions are one of:
      | reading                                     | executions                                                    |
      | Reconnect emits the events of Table 5-5     | SMP_EnterReconnecting, Sat/New.Connect, SMP_LeaveReconnecting |
      | Reconnect emits the events of its procedure | Sat/New.Connect                                               |

  @5.3.7.l.2.e @id:reconnect-new-model
  Scenario: Reconnect publishes, configures and connects a new model, and no old one again
    Given the simulator is set up
    And a model "Sat/New"
    And a record of Publish, Configure, Connect
    When Reconnect("Sat") is called
    Then the executions are exactly: Sat/New.Publish, Sat/New.Configure, Sat/New.Connect

  @5.3.7.l.2.e @id:reconnect-at-any-depth
  Scenario: Reconnect reaches new models below old and new ones
    Given the simulator is set up
    And models "Sat/Old/New", "Sat/New", "Sat/New/Leaf"
    When Reconnect("Sat") is called
    Then GetState("Sat/Old/New") returns Connected
    And GetState("Sat/New/Leaf") returns Connected

  @5.3.7.l.1.a @id:reconnect-stays-below-its-root
  Scenario: Reconnect leaves the models outside its root alone
    Given the simulator is set up
    And a model "Ground/New"
    When Reconnect("Sat") is called
    Then GetState("Ground/New") returns Created

  @5.3.7.l.1.a @id:reconnect-root-itself
  Scenario: Reconnect connects a new root, or leaves it untouched
    Given the simulator is set up
    And a model "New"
    When Reconnect("New") is called
    Then GetState("New") gives one of:
      | reading                     | outcome           |
      | Reconnect includes its root | returns Connected |
      | Reconnect excludes its root | returns Created   |

  @5.3.7.m.3 @5.3.7.m.4 @5.3.7.m.5 @id:exit-procedure
  Scenario: Exit leaves Standby and announces Exiting
    Given the simulator is set up
    And a record of the life-cycle events
    When Exit() is called
    Then the executions are exactly: SMP_LeaveStandby in Standby, SMP_EnterExiting in Exiting

  @5.3.7.m.6 @id:exit-is-final
  Scenario: Nothing runs after Exit, not even a Zulu time event
    Given the simulator is set up
    And event "alarm" scheduled after 3 beats of Zulu time
    When Exit() is called
    And the record starts again
    And 3 beats pass
    Then the executions are exactly: none

  @5.3.7.n.1 @5.3.7.n.2 @id:abort-procedure
  Scenario: Abort announces itself, and only then changes the state
    Given the simulator is set up
    And a record of the life-cycle events
    When Abort() is called
    Then the executions are exactly: SMP_EnterAborting in Standby
    And GetState() returns anything but Standby

  @5.3.7.n.3 @5.3.7.n.1 @id:abort-in-<state>
  Scenario Outline: Abort in <state> is the last that the simulator announces
    Given a record of the life-cycle events
    When Abort() is attempted while the simulator is <state>
    Then that call returns normally
    And the executions end with: SMP_EnterAborting

    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Reconnecting |

  @5.3.7.n.3 @id:abort-ends-the-run
  Scenario: No event runs after the one that aborts
    Given the simulator is set up
    And event "fatal" scheduled after 10 ns
    And event "waiting" scheduled after 10 ns
    And event "later" scheduled after 20 ns
    And "fatal" calls Abort() when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: fatal
