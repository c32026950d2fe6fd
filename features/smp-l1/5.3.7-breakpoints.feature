Feature: Store and Restore

  Background:
    Given a simulator in Building

  @5.3.7.j.2.c @5.3.7.j.2.d @5.3.7.j.2.e @5.3.7.j.2.h @5.3.7.j.2.i @5.3.7.j.2.j @id:store-procedure
  Scenario: Store passes through Storing and back to Standby
    Given a persistent model "Unit"
    And the simulator is set up
    And a record of Store, the life-cycle events
    When Store("breakpoint") is called
    Then the executions are exactly:
      | event            | state   |
      | SMP_LeaveStandby | Standby |
      | SMP_EnterStoring | Storing |
      | Unit.Store       | Storing |
      | SMP_LeaveStoring | Storing |
      | SMP_EnterStandby | Standby |

  @5.3.7.k.2.c @5.3.7.k.2.d @5.3.7.k.2.e @5.3.7.k.2.h @5.3.7.k.2.i @5.3.7.k.2.j @id:restore-procedure
  Scenario: Restore passes through Restoring and back to Standby
    Given a persistent model "Unit"
    And the simulator is set up
    And a record of Restore, the life-cycle events
    And Store("breakpoint") is called
    And the record starts again
    When Restore("breakpoint") is called
    Then the executions are exactly:
      | event              | state     |
      | SMP_LeaveStandby   | Standby   |
      | SMP_EnterRestoring | Restoring |
      | Unit.Restore       | Restoring |
      | SMP_LeaveRestoring | Restoring |
      | SMP_EnterStandby   | Standby   |

  @5.3.7.j.1.a @smp2:3.6.1.2.18 @id:store-writes-where-it-is-told
  Scenario: The breakpoint stands at the path that Store is given
    Given the simulator is set up
    When Store("my breakpoint.bin") is called
    Then Exists("my breakpoint.bin") returns true

  @<clause> @smp2:3.6.1.1 @smp2:3.3.5 @id:<call>-reaches-every-persistent-component
  Scenario Outline: <call> calls every persistent component once, at any depth
    Given a persistent model "Sat"
    And a model "Sat/Plain"
    And a persistent model "Sat/Plain/Unit"
    And a persistent service "Archive"
    And the simulator is set up
    And a record of <call>
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then the executions are exactly: {Sat.<call>, Sat/Plain/Unit.<call>, Archive.<call>}

    Examples:
      | clause      | call    |
      | 5.3.7.j.2.f | Store   |
      | 5.3.7.k.2.g | Restore |

  @5.3.7.k.2.f @5.3.7.j.2.g @id:restore-field-of-<case>
  Scenario Outline: Restore brings back the state field of <case>
    Given a model "Sat"
    And a model "Sat/Unit"
    And a service "Archive"
    And "<owner>.Publish" calls PublishField("<owner>", "level", true) when it runs
    And the simulator is set up
    And Assign("<owner>.level", 7) is called
    When Store("breakpoint") is called
    And Assign("<owner>.level", 99) is called
    And Restore("breakpoint") is called
    Then ValueOf("<owner>.level") returns 7

    @smp2:3.3.5 @smp2:3.6.1.2.19
    Examples:
      | case      | owner    |
      | a model   | Sat      |
      | a child   | Sat/Unit |

    Examples:
      | case      | owner    |
      | a service | Archive  |

  @5.3.7.k.1.a @smp2:3.6.1.2.19 @smp2:3.6.1.2.18 @id:restore-the-named-breakpoint
  Scenario: Each breakpoint keeps its own state, and can be restored again and again
    Given a model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And the simulator is set up
    And Assign("Sat.level", 1) is called
    And Store("first") is called
    And Assign("Sat.level", 2) is called
    And Store("second") is called
    When Restore("first") is called
    Then ValueOf("Sat.level") returns 1
    When Restore("second") is called
    Then ValueOf("Sat.level") returns 2
    When Restore("first") is called
    Then ValueOf("Sat.level") returns 1

  @5.3.7.j.2.g @5.3.7.j.2.f @id:store-order
  Scenario: A field holds the value from before or after its component's Store
    Given a persistent model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And "Sat.Store" calls Assign("Sat.level", 2) when it runs
    And the simulator is set up
    And Assign("Sat.level", 1) is called
    When Store("breakpoint") is called
    And Assign("Sat.level", 99) is called
    And Restore("breakpoint") is called
    Then ValueOf("Sat.level") gives one of:
      | reading                                   | outcome   |
      | self persistence is stored before fields  | returns 2 |
      | fields are stored before self persistence | returns 1 |

  @5.3.7.k.2.g @smp2:3.6.1.1 @id:restore-order
  Scenario: Every field is restored before any component restores itself
    Given persistent models "A", "B"
    And "A.Publish" calls PublishField("A", "level", true) when it runs
    And "B.Publish" calls PublishField("B", "level", true) when it runs
    And "A.Restore" calls own = ValueOf("A.level"), then other = ValueOf("B.level") when it runs
    And "B.Restore" calls other = ValueOf("A.level") when it runs
    And the simulator is set up
    And Store("breakpoint") is called
    And Assign("A.level", 99) is called
    And Assign("B.level", 99) is called
    When Restore("breakpoint") is called
    Then "A.Restore" saw own return 0
    And "A.Restore" saw other return 0
    And "B.Restore" saw other return 0

  @5.3.7.j.2.e @5.3.7.j.2.h @id:store-lies-between-its-events
  Scenario: What is stored is the state between SMP_EnterStoring and SMP_LeaveStoring
    Given a model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And the simulator is set up
    And "SMP_EnterStoring" calls Assign("Sat.level", 1) when it runs
    And "SMP_LeaveStoring" calls Assign("Sat.level", 2) when it runs
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then ValueOf("Sat.level") returns 1

  @5.3.7.k.2.e @5.3.7.k.2.h @id:restore-lies-between-its-events
  Scenario: The state changes between SMP_EnterRestoring and SMP_LeaveRestoring
    Given a model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And the simulator is set up
    And "SMP_EnterRestoring" calls ValueOf("Sat.level") when it runs
    And "SMP_LeaveRestoring" calls ValueOf("Sat.level") when it runs
    And Store("breakpoint") is called
    And Assign("Sat.level", 99) is called
    When Restore("breakpoint") is called
    Then "SMP_EnterRestoring" saw ValueOf return 99
    And "SMP_LeaveRestoring" saw ValueOf return 0

  @5.3.7.o @smp2:3.6.1.2.11 @smp2:3.6.1.1 @id:state-inside-store-and-restore
  Scenario: A model that stores or restores itself sees the simulator in that state
    Given a persistent model "Unit"
    And the simulator is set up
    And "Unit.Store" calls storing = GetState() when it runs
    And "Unit.Restore" calls restoring = GetState() when it runs
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then "Unit.Store" saw storing return Storing
    And "Unit.Restore" saw restoring return Restoring
