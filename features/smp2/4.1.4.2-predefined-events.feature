Feature: The predefined global events

  # The constants spell a name with "Smp_", and Table 4-2 without.
  @4.1.4.2 @4.1.4.1.1 @id:predefined-events-have-their-ids
  Scenario: Each predefined event has the id of Table 4-2, under one of its two spellings
    Given a simulator in Standby
    Then Item([[GetEventId("Smp_LeaveConnecting"), GetEventId("LeaveConnecting")]], 0) returns a list with 1
    And Item([[GetEventId("Smp_EnterInitialising"), GetEventId("EnterInitialising")]], 0) returns a list with 2
    And Item([[GetEventId("Smp_LeaveInitialising"), GetEventId("LeaveInitialising")]], 0) returns a list with 3
    And Item([[GetEventId("Smp_EnterStandby"), GetEventId("EnterStandby")]], 0) returns a list with 4
    And Item([[GetEventId("Smp_LeaveStandby"), GetEventId("LeaveStandby")]], 0) returns a list with 5
    And Item([[GetEventId("Smp_EnterExecuting"), GetEventId("EnterExecuting")]], 0) returns a list with 6
    And Item([[GetEventId("Smp_LeaveExecuting"), GetEventId("LeaveExecuting")]], 0) returns a list with 7
    And Item([[GetEventId("Smp_EnterStoring"), GetEventId("EnterStoring")]], 0) returns a list with 8
    And Item([[GetEventId("Smp_LeaveStoring"), GetEventId("LeaveStoring")]], 0) returns a list with 9
    And Item([[GetEventId("Smp_EnterRestoring"), GetEventId("EnterRestoring")]], 0) returns a list with 10
    And Item([[GetEventId("Smp_LeaveRestoring"), GetEventId("LeaveRestoring")]], 0) returns a list with 11
    And Item([[GetEventId("Smp_EnterExiting"), GetEventId("EnterExiting")]], 0) returns a list with 12
    And Item([[GetEventId("Smp_EnterAborting"), GetEventId("EnterAborting")]], 0) returns a list with 13
    And Item([[GetEventId("Smp_EpochTimeChanged"), GetEventId("EpochTimeChanged")]], 0) returns a list with 14
    And Item([[GetEventId("Smp_MissionTimeChanged"), GetEventId("MissionTimeChanged")]], 0) returns a list with 15

  @4.1.4.2 @id:spelling-of-predefined-events
  Scenario: The constant's spelling of an event names that event, or no predefined one
    Given a simulator in Standby
    Then GetEventId("Smp_EnterStandby") gives one of:
      | reading                                  | outcome                                                                |
      | predefined events have the prefix Smp_   | returns 4                                                              |
      | predefined events have only a plain name | returns anything but 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 |

  @4.1.4.2 @id:events-of-connect
  Scenario: Connect announces its way through Initialising to Standby
    Given a simulator in Building
    And a model "Sat"
    And AddInitEntryPoint("init") is called
    And "Sat.Connect" calls Subscribe(SMP_LeaveConnecting, "left_connecting"), then Subscribe(SMP_EnterInitialising, "initialising"), then Subscribe(SMP_LeaveInitialising, "initialised"), then Subscribe(SMP_EnterStandby, "standby") when it runs
    When the simulator is set up
    Then the executions are exactly: left_connecting, initialising, init, initialised, standby

  @4.1.4.2 @id:events-of-initialise
  Scenario: Initialise announces its way from Standby and back
    Given a simulator in Standby
    And a record of the life-cycle events
    When Initialise() is called
    Then the executions are exactly: SMP_LeaveStandby, SMP_EnterInitialising, SMP_LeaveInitialising, SMP_EnterStandby

  @4.1.4.2 @id:events-of-run-and-hold
  Scenario: Each Run and each Hold announces the state that it leaves, and then the one that it enters
    Given a simulator in Standby
    And a record of the life-cycle events
    When the simulator runs for 10 ns
    And the simulator runs for 10 ns
    Then the executions are exactly:
      | event              |
      | SMP_LeaveStandby   |
      | SMP_EnterExecuting |
      | SMP_LeaveExecuting |
      | SMP_EnterStandby   |
      | SMP_LeaveStandby   |
      | SMP_EnterExecuting |
      | SMP_LeaveExecuting |
      | SMP_EnterStandby   |

  @4.1.4.2 @id:scheduled-events-run-between-the-announcements
  Scenario: A scheduled event runs after Standby is left, and before Executing is
    Given a simulator in Standby
    And event "due" scheduled after 0 ns
    And a record of SMP_LeaveStandby, SMP_LeaveExecuting
    When the simulator runs for 10 ns
    Then the executions are exactly: SMP_LeaveStandby, due, SMP_LeaveExecuting

  @4.1.4.2 @id:events-of-<call>
  Scenario Outline: <call> announces <state> around the models' own <call>
    Given a simulator in Building
    And a persistent model "Sat"
    And the simulator is set up
    And a record of the life-cycle events
    And a record of <call>
    And Store("breakpoint") is called
    And the record starts again
    When <call>("<file>") is called
    Then the executions are exactly: SMP_LeaveStandby, SMP_Enter<state>, Sat.<call>, SMP_Leave<state>, SMP_EnterStandby

    Examples:
      | call    | state     | file       |
      | Store   | Storing   | second     |
      | Restore | Restoring | breakpoint |

  # Table 4-2 lists neither Exit nor Abort among the causes of a Leave event.
  @4.1.4.2 @id:events-of-<call>
  Scenario Outline: <call> in Standby announces <state>
    Given a simulator in Standby
    And a record of the life-cycle events
    When <call>() is called
    Then the executions are one of:
      | reading                           | executions                         |
      | <call> emits LeaveStandby first   | SMP_LeaveStandby, SMP_Enter<state> |
      | <call> emits only the Enter event | SMP_Enter<state>                   |

    Examples:
      | call  | state    |
      | Exit  | Exiting  |
      | Abort | Aborting |

  @4.1.4.2 @id:events-of-abort-while-executing
  Scenario: Abort from a running event announces Aborting, and no Standby
    Given a simulator in Standby
    And event "fatal" scheduled after 10 ns
    And "fatal" calls Abort() when it runs
    And a record of SMP_EnterAborting, SMP_EnterStandby, SMP_EnterExiting
    When Run() is called
    And WaitFor("SMP_EnterAborting") is called
    Then the executions are exactly: fatal, SMP_EnterAborting

  @4.1.4.2 @4.1.2.1.5 @id:events-of-set-epoch-time
  Scenario: SetEpochTime announces the new epoch time, and perhaps the mission time that moved with it
    Given a simulator in Standby
    And a record of every predefined event
    When SetEpochTime(1000 ns) is called
    Then the executions are one of:
      | reading                                   | executions                                     |
      | SetEpochTime emits only EpochTimeChanged  | SMP_EpochTimeChanged                           |
      | SetEpochTime emits MissionTimeChanged too | {SMP_EpochTimeChanged, SMP_MissionTimeChanged} |
