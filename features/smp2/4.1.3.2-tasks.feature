Feature: Tasks

  Background:
    Given a simulator in Building
    And a managed model "Sat"
    And "Sat" has a task "cycle"
    And "Sat" has a task "inner"
    And the simulator is set up

  @4.1.3.2 @id:task-is-an-entry-point
  Scenario: A task is an entry point
    Then Implements("Sat.cycle", "ITask") returns true
    And Implements("Sat.cycle", "IEntryPoint") returns true

  @4.1.3.2.1 @id:empty-task
  Scenario: A new task has no entry points, and can be executed
    Then GetEntryPoints("Sat.cycle") returns []
    And Execute("Sat.cycle") returns normally

  @4.1.3.2.1 @id:task-lists-its-entry-points
  Scenario: A task lists its own entry points, and no others
    Given AddEntryPoint("Sat.cycle", "z") is called
    And AddEntryPoint("Sat.inner", "other") is called
    And AddEntryPoint("Sat.cycle", "a") is called
    Then GetEntryPoints("Sat.cycle") returns ["z", "a"] in any order

  @4.1.3.2.2 @id:task-runs-in-order-of-adding
  Scenario: A task runs its entry points in the order of adding, and not before it is executed
    When AddEntryPoint("Sat.cycle", "m") is called
    And AddEntryPoint("Sat.cycle", "z") is called
    And AddEntryPoint("Sat.cycle", "a") is called
    And Note("added") is called
    And Execute("Sat.cycle") is called
    Then the executions are exactly: added, m, z, a

  @4.1.3.2.2 @id:entry-point-twice-in-a-task
  Scenario: An entry point may be added to a task twice
    When AddEntryPoint("Sat.cycle", "a") is called
    And AddEntryPoint("Sat.cycle", "b") is called
    And AddEntryPoint("Sat.cycle", "a") is called
    And Execute("Sat.cycle") is called
    Then the executions are one of:
      | reading                                      | executions |
      | a task runs an entry point for each addition | a, b, a    |
      | a task holds an entry point once             | a, b       |

  @4.1.3.2.2 @4.1.3.2 @id:task-in-a-task
  Scenario: A task inside another runs in its place
    When AddEntryPoint("Sat.cycle", "first") is called
    And AddEntryPoint("Sat.cycle", "Sat.inner") is called
    And AddEntryPoint("Sat.cycle", "last") is called
    And AddEntryPoint("Sat.inner", "z") is called
    And AddEntryPoint("Sat.inner", "a") is called
    And Execute("Sat.cycle") is called
    Then the executions are exactly: first, z, a, last

  @4.1.3.2 @id:scheduled-task
  Scenario: A scheduled task runs all of its entry points in each cycle
    Given AddEntryPoint("Sat.cycle", "z") is called
    And AddEntryPoint("Sat.cycle", "a") is called
    When AddSimulationTimeEvent("Sat.cycle", 10 ns, 10 ns, 1) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: z at 10 ns, a at 10 ns, z at 20 ns, a at 20 ns

  @4.1.3.2.2 @id:scheduled-task-grows
  Scenario: An entry point that joins a scheduled task runs from the next cycle on
    Given AddEntryPoint("Sat.cycle", "old") is called
    And AddSimulationTimeEvent("Sat.cycle", 10 ns, 10 ns, 1) is called
    And the simulator runs for 15 ns
    When AddEntryPoint("Sat.cycle", "new") is called
    And the simulator runs for 10 ns
    Then the executions are exactly: old at 10 ns, old at 20 ns, new at 20 ns

  @4.1.3.2 @id:subscribed-task
  Scenario: A task can subscribe to a global event
    Given AddEntryPoint("Sat.cycle", "z") is called
    And AddEntryPoint("Sat.cycle", "a") is called
    When Subscribe("Alarm", "Sat.cycle") is called
    And Emit("Alarm") is called
    Then the executions are exactly: z, a
