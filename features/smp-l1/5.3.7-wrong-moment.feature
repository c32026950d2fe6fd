Feature: Life-cycle calls at the wrong moment

  Background:
    Given a simulator in Building

  @5.3.7.d.1 @id:publish-in-<state>
  Scenario Outline: Publish does nothing in <state>
    When Publish() is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.12
    Examples:
      | state        |
      | Initialising |
      | Standby      |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Connecting   |
      | Reconnecting |

  @5.3.7.e.1 @id:configure-in-<state>
  Scenario Outline: Configure does nothing in <state>
    When Configure() is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.13
    Examples:
      | state        |
      | Initialising |
      | Standby      |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Connecting   |
      | Reconnecting |

  @5.3.7.f.1 @id:connect-in-<state>
  Scenario Outline: Connect does nothing in <state>
    When Connect() is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.14
    Examples:
      | state        |
      | Connecting   |
      | Initialising |
      | Standby      |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @5.3.7.g.1 @id:initialise-in-<state>
  Scenario Outline: Initialise does nothing in <state>
    When Initialise() is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.15
    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @5.3.7.h.1 @id:run-in-<state>
  Scenario Outline: Run does nothing in <state>
    When Run() is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.16
    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @5.3.7.i.2.a @id:hold-in-<state>
  Scenario Outline: Hold does nothing in <state>
    When Hold(true) is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.17
    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Standby      |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @5.3.7.j.2.a @id:store-in-<state>
  Scenario Outline: Store does nothing in <state>
    When Store("attempt") is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.18
    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @5.3.7.k.2.a @id:restore-in-<state>
  Scenario Outline: Restore does nothing in <state>
    When Restore("situation") is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.19
    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @5.3.7.l.2.a @id:reconnect-in-<state>
  Scenario Outline: Reconnect does nothing in <state>
    When Reconnect("Other") is attempted while the simulator is <state>
    Then that call has no effect

    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Reconnecting |
      | Exiting      |
      | Aborting     |

  @5.3.7.m.1 @id:exit-in-<state>
  Scenario Outline: Exit does nothing in <state>
    When Exit() is attempted while the simulator is <state>
    Then that call has no effect

    @smp2:3.6.1 @smp2:3.6.1.2.20
    Examples:
      | state        |
      | Building     |
      | Connecting   |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Exiting      |
      | Aborting     |

    Examples:
      | state        |
      | Reconnecting |

  @<clause> @id:<name>-inside-<event>
  Scenario Outline: <name> does nothing inside <event>
    When <call> is attempted inside <event>
    Then that call has no effect

    Examples:
      | clause      | name        | call                 | event              |
      | 5.3.7.g.2   | Initialise  | Initialise()         | SMP_LeaveStandby   |
      | 5.3.7.h.2   | Run         | Run()                | SMP_LeaveStandby   |
      | 5.3.7.h.3   | Run         | Run()                | SMP_EnterStandby   |
      | 5.3.7.i.2.b | A hard Hold | Hold(true)           | SMP_LeaveExecuting |
      | 5.3.7.i.2.c | A hard Hold | Hold(true)           | SMP_EnterExecuting |
      | 5.3.7.i.2.c | A soft Hold | Hold(false)          | SMP_EnterExecuting |
      | 5.3.7.j.2.b | Store       | Store("attempt")     | SMP_LeaveStandby   |
      | 5.3.7.k.2.b | Restore     | Restore("situation") | SMP_LeaveStandby   |
      | 5.3.7.l.2.b | Reconnect   | Reconnect("Other")   | SMP_LeaveStandby   |
      | 5.3.7.m.2   | Exit        | Exit()               | SMP_LeaveStandby   |

  @5.3.7.p.2.a @id:add-init-entry-point-in-<state>
  Scenario Outline: AddInitEntryPoint does nothing in <state>
    When AddInitEntryPoint("init") is attempted while the simulator is <state>
    And Initialise() is called
    Then that call returns normally
    And the executions are exactly: none

    Examples:
      | state        |
      | Initialising |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Reconnecting |
