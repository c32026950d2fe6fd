Feature: Init entry points

  Background:
    Given a simulator in Building

  @3.6.1.2.15 @3.6.1.1 @id:initialise-passes-through-initialising
  Scenario: Initialise runs an entry point in Initialising, and ends in Standby
    Given the simulator is set up
    And AddInitEntryPoint("init") is called
    When Initialise() is called
    Then the executions are exactly: init in Initialising
    And GetState() returns Standby

  @3.6.1.2.15 @id:initialise-runs-all-again
  Scenario: Each Initialise runs again, in order, what Connect has run
    Given AddInitEntryPoint("z") is called
    And AddInitEntryPoint("a") is called
    And the simulator is set up
    And the record starts again
    When Initialise() is called
    And Initialise() is called
    Then the executions are exactly: z, a, z, a

  @3.6.1.2.15 @id:initialise-after-a-run
  Scenario: Initialise after a run repeats the entry points, and no model's Connect
    Given a model "Unit"
    And AddInitEntryPoint("init") is called
    And the simulator is set up
    And the simulator runs for 50 ns
    And the record starts again
    And a record of Publish, Configure, Connect
    When Initialise() is called
    Then the executions are exactly: init

  @3.6.1.2.22 @3.6.1.2.15 @id:init-entry-points-of-all-states-keep-their-order
  Scenario: Entry points from Building, Connecting and Standby run in the order of their adding
    Given a model "Unit"
    And AddInitEntryPoint("z") is called
    And "Unit.Connect" calls AddInitEntryPoint("a") when it runs
    And the simulator is set up
    And the record starts again
    When AddInitEntryPoint("m") is called
    And Initialise() is called
    Then the executions are exactly: z, a, m

  @3.6.1.2.22 @id:init-entry-point-from-<state>
  Scenario Outline: An entry point that is added in <state> runs at the next Initialise
    When AddInitEntryPoint("init") is attempted while the simulator is <state>
    Then that call returns normally
    When the record starts again
    And Initialise() is called
    Then the executions are exactly: init

    Examples:
      | state        |
      | Initialising |
      | Executing    |
      | Storing      |

  @3.6.1.2.22 @id:init-entry-point-added-twice
  Scenario: An entry point that is added twice runs at both places, or at the first
    When AddInitEntryPoint("twice") is called
    And AddInitEntryPoint("once") is called
    And AddInitEntryPoint("twice") is called
    And the simulator is set up
    Then the executions are one of:
      | reading                                          | executions         |
      | an init entry point runs as often as it is added | twice, once, twice |
      | an init entry point is listed once               | twice, once        |

  @3.6.1.2.22 @4.1.3.2 @id:task-as-an-init-entry-point
  Scenario: A task runs its entry points at its place among the others
    Given a managed model "Sat"
    And "Sat" has a task "boot"
    And AddEntryPoint("Sat.boot", "z") is called
    And AddEntryPoint("Sat.boot", "a") is called
    When AddInitEntryPoint("first") is called
    And AddInitEntryPoint("Sat.boot") is called
    And AddInitEntryPoint("last") is called
    And the simulator is set up
    Then the executions are exactly: first, z, a, last

  @3.6.1.2.22 @3.6.1.1 @id:init-entry-points-run-only-in-initialising
  Scenario: Coming back to Standby from a run or a breakpoint runs no init entry point
    Given AddInitEntryPoint("init") is called
    And the simulator is set up
    And the record starts again
    When the simulator runs for 50 ns
    And Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then the executions are exactly: none
