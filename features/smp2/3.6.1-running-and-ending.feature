Feature: Run, Hold, Store, Restore, Exit and Abort

  Background:
    Given a simulator in Building

  @3.6.1.2.16 @3.6.1.2.11 @3.6.1.1 @3.4.1.1.2 @id:run-enters-executing
  Scenario: An event waits for Run, and then runs in Executing
    Given the simulator is set up
    And event "tick" scheduled after 10 ns
    And Note("before") is called
    When the simulator runs for 50 ns
    Then the executions are exactly: before, tick in Executing

  @3.6.1.2.17 @id:hold-enters-standby
  Scenario: Hold leads to Standby, and no later event runs
    Given the simulator is set up
    And event "stop" scheduled after 10 ns
    And event "later" scheduled after 11 ns
    And "stop" calls Hold() when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: stop
    And GetState() returns Standby

  @3.6.1.2.17 @id:hold-loses-no-event
  Scenario: The other events of the time of a Hold run once, before it takes effect or in the next run
    Given the simulator is set up
    And event "one" scheduled after 10 ns
    And event "stop" scheduled after 10 ns
    And event "other" scheduled after 10 ns
    And "stop" calls Hold() when it runs
    When the simulator runs for 50 ns
    And the simulator runs for 5 ns
    Then the executions are exactly: {one at 10 ns, stop at 10 ns, other at 10 ns}

  @3.6.1.2.17 @3.6.1 @id:hold-twice
  Scenario: A second Hold from the same event does not cut the next run short
    Given the simulator is set up
    And event "stop" scheduled after 10 ns
    And event "later" scheduled after 20 ns, repeating every 10 ns once
    And "stop" calls Hold(), then Hold() when it runs
    When the simulator runs for 500 ns
    And the simulator runs for 50 ns
    Then the executions are exactly: stop, later, later

  @3.6.1.2.18 @3.6.1.1 @id:store-returns-to-standby
  Scenario: Store ends in Standby
    Given the simulator is set up
    When Store("breakpoint") is called
    Then GetState() returns Standby

  @3.6.1.2.18 @id:store-changes-no-field
  Scenario: Store changes no field
    Given a model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And the simulator is set up
    And Assign("Sat.level", 7) is called
    When Store("breakpoint") is called
    Then ValueOf("Sat.level") returns 7

  @3.6.1.2.19 @3.6.1.1 @id:restore-returns-to-standby
  Scenario: Restore ends in Standby, and sets no model up again
    Given a model "Sat"
    And the simulator is set up
    And Store("breakpoint") is called
    And a record of Publish, Configure, Connect
    When Restore("breakpoint") is called
    Then GetState() returns Standby
    And the executions are exactly: none

  # A real model must not do this, but nothing else shows which of the two comes first.
  @3.6.1.1 @3.6.1.2.18 @id:fields-are-stored-first
  Scenario: Every field is stored before any component stores itself
    Given persistent models "A", "B"
    And "A.Publish" calls PublishField("A", "level", true) when it runs
    And "B.Publish" calls PublishField("B", "level", true) when it runs
    And "A.Store" calls Assign("A.level", 2), then Assign("B.level", 2) when it runs
    And "B.Store" calls Assign("A.level", 2), then Assign("B.level", 2) when it runs
    And the simulator is set up
    And Assign("A.level", 1) is called
    And Assign("B.level", 1) is called
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then [ValueOf("A.level"), ValueOf("B.level")] returns [1, 1]

  # The state is undefined after Exit and Abort, so only their events can show that they happened.
  @<clause> @id:<call>-from-standby
  Scenario Outline: <call> ends a simulation in Standby
    Given the simulator is set up
    And a record of SMP_EnterExiting, SMP_EnterAborting
    When <call>() is called
    Then the executions are exactly: <event>

    Examples:
      | clause     | call  | event             |
      | 3.6.1.2.20 | Exit  | SMP_EnterExiting  |
      | 3.6.1.2.21 | Abort | SMP_EnterAborting |

  # The event manager need not work yet, so no event is awaited.
  @3.6.1.2.21 @id:abort-from-building
  Scenario: Abort in Building is taken, and sets no model up
    Given a model "Unit"
    And a record of Publish, Configure, Connect
    Then Abort() returns normally
    And the executions are exactly: none

  @3.6.1.2.21 @id:abort-from-connecting
  Scenario: Abort in Connecting ends the simulation before it initialises
    Given a model "Unit"
    And AddInitEntryPoint("init") is called
    And "Unit.Connect" calls Subscribe(SMP_EnterAborting, "aborting"), then Abort() when it runs
    And Publish() is called
    And Configure() is called
    When Connect() is attempted
    Then the executions are exactly: aborting

  @3.6.1.2.21 @id:abort-from-<state>
  Scenario Outline: Abort in <state> ends the simulation, which does not return to Standby
    Given a persistent model "Unit"
    And the simulator is set up
    And AddInitEntryPoint("init") is called
    And a record of SMP_EnterAborting, SMP_EnterStandby
    And Store("breakpoint") is called
    And the record starts again
    And "<callback>" calls Abort() when it runs
    When <cause> is attempted
    Then the executions of SMP_EnterAborting, SMP_EnterStandby are exactly: SMP_EnterAborting

    Examples:
      | state        | callback     | cause                 |
      | Initialising | init         | Initialise()          |
      | Storing      | Unit.Store   | Store("second")       |
      | Restoring    | Unit.Restore | Restore("breakpoint") |

  @3.6.1.2.21 @id:abort-from-executing
  Scenario: Abort in Executing ends the simulation, and no later event runs
    Given the simulator is set up
    And event "fatal" scheduled after 10 ns
    And event "later" scheduled after 20 ns
    And "fatal" calls Abort() when it runs
    And a record of SMP_EnterAborting
    When the simulator runs for 50 ns
    Then the executions are exactly: fatal, SMP_EnterAborting

  @3.6.1.2.21 @id:abort-from-exiting
  Scenario: Abort cuts in even on Exit
    Given the simulator is set up
    And "SMP_EnterExiting" calls Abort() when it runs
    And a record of SMP_EnterAborting
    When Exit() is attempted
    Then the executions are exactly: SMP_EnterAborting
