Feature: Initialise, Run and Hold

  Background:
    Given a simulator in Standby

  @5.3.7.g.3 @5.3.7.g.4 @5.3.7.g.5 @5.3.7.g.8 @5.3.7.g.9 @5.3.7.g.10 @id:initialise-procedure
  Scenario: Initialise passes through Initialising and back to Standby
    Given AddInitEntryPoint("init") is called
    And a record of the life-cycle events
    When Initialise() is called
    Then the executions are exactly:
      | event                 | state        |
      | SMP_LeaveStandby      | Standby      |
      | SMP_EnterInitialising | Initialising |
      | init                  | Initialising |
      | SMP_LeaveInitialising | Initialising |
      | SMP_EnterStandby      | Standby      |

  @5.3.7.g.6 @5.3.7.p.2.b @smp2:3.6.1.2.15 @smp2:3.6.1.2.22 @id:initialise-runs-entry-points-in-order
  Scenario: Initialise runs the entry points that were added in Standby, in that order
    Given AddInitEntryPoint("z") is called
    And AddInitEntryPoint("a") is called
    And AddInitEntryPoint("m") is called
    And Note("added") is called
    When Initialise() is called
    Then the executions are exactly: added, z, a, m

  @5.3.7.g.7 @id:initialise-forgets-entry-points
  Scenario: An init entry point runs once for each time that it is added
    Given AddInitEntryPoint("once") is called
    And AddInitEntryPoint("again") is called
    When Initialise() is called
    And AddInitEntryPoint("again") is called
    And Initialise() is called
    And Initialise() is called
    Then the executions are exactly: once, again, again

  @5.3.7.g @5.3.3.w.1 @smp2:3.6.1.1 @id:initialise-runs-no-scheduled-event
  Scenario: Initialise runs no scheduled event
    Given event "due" scheduled after 0 ns
    When Initialise() is called
    Then the executions are exactly: none

  @5.3.7.h.4 @5.3.7.h.5 @5.3.7.h.6 @id:run-procedure
  Scenario: Run leaves Standby, and announces Executing without waiting for the run to end
    Given event "stop" scheduled after 10 ns
    And "stop" calls WaitFor("SMP_EnterExecuting"), then Hold(true) when it runs
    And a record of SMP_LeaveStandby, SMP_EnterExecuting
    When Run() is called
    Then the executions are exactly: SMP_LeaveStandby in Standby, {SMP_EnterExecuting in Executing, stop in Executing}

  @5.3.7.h @smp2:3.6.1.2.16 @smp2:3.6.1.2.17 @id:run-resumes
  Scenario: A second run goes on where the first was held
    Given event "tick" scheduled after 10 ns, repeating every 10 ns forever
    And "tick" calls Hold(true) when it runs
    When Run() is called
    And Note("between") is called
    And Run() is called
    Then the executions are exactly: tick at 10 ns, between, tick at 20 ns

  @5.3.7.i.2.f @5.3.7.i.2.g @5.3.7.i.2.h @id:<kind>-hold-procedure
  Scenario Outline: A <kind> Hold announces the end of Executing, and then Standby
    Given event "stop" scheduled after 10 ns
    And "stop" calls Hold(<hard>) when it runs
    And a record of SMP_LeaveExecuting, SMP_EnterStandby
    When the simulator runs for 50 ns
    Then the executions are exactly: stop, SMP_LeaveExecuting in Executing, SMP_EnterStandby in Standby
    And GetState() returns Standby

    Examples:
      | kind | hard  |
      | hard | true  |
      | soft | false |

  @5.3.7.i.2.d @id:<kind>-hold-waits-for-the-running-event
  Scenario Outline: A <kind> Hold lets the running event finish first
    Given event "stop" scheduled after 10 ns
    And "stop" calls Hold(<hard>), then Note("stop_ends") when it runs
    And a record of SMP_LeaveExecuting
    When the simulator runs for 50 ns
    Then the executions are exactly: stop, stop_ends in Executing, SMP_LeaveExecuting

    Examples:
      | kind | hard  |
      | hard | true  |
      | soft | false |

  @5.3.7.i.1.a @5.3.7.i.2.e @id:hard-hold-leaves-same-time-events
  Scenario: A hard Hold leaves the other events of that time for the next run
    Given event "stop" scheduled after 10 ns
    And event "waiting" scheduled after 10 ns
    And "stop" calls Hold(true) when it runs
    When the simulator runs for 50 ns
    And Note("held") is called
    And the simulator runs for 5 ns
    Then the executions are exactly: stop at 10 ns, held at 10 ns, waiting at 10 ns

  @5.3.7.i.1.a @id:hard-hold-leaves-immediate-events
  Scenario: A hard Hold leaves an immediate event for the next run
    Given event "stop" scheduled after 10 ns
    And "stop" calls AddImmediateEvent("now"), then Hold(true) when it runs
    When the simulator runs for 50 ns
    And Note("held") is called
    And the simulator runs for 5 ns
    Then the executions are exactly: stop, held, now at 10 ns

  @5.3.7.i.2.e @id:soft-hold-finishes-the-current-time
  Scenario: A soft Hold lets the events of that time run, and no later one
    Given event "stop" scheduled after 10 ns
    And event "waiting" scheduled after 10 ns
    And event "later" scheduled after 11 ns
    And "stop" calls Hold(false) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: stop, waiting in Executing
    And GetSimulationTime() returns 10 ns

  @5.3.7.i.2.e @id:soft-hold-runs-events-added-meanwhile
  Scenario: A soft Hold also lets the events run that are added for that time meanwhile
    Given event "stop" scheduled after 10 ns
    And event "waiting" scheduled after 10 ns
    And "stop" calls Hold(false) when it runs
    And "waiting" calls AddSimulationTimeEvent("added", 0 ns, 0, 0) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: stop, waiting, added at 10 ns

  @5.3.7.i @id:<first>-then-<second>-hold
  Scenario Outline: A <first> Hold and then a <second> one hold the simulator once, and not again
    Given event "stop" scheduled after 10 ns
    And event "later" scheduled after 20 ns
    And "stop" calls Hold(<a>), then Hold(<b>) when it runs
    And a record of SMP_EnterStandby
    When the simulator runs for 500 ns
    And the simulator runs for 50 ns
    Then the executions are exactly: stop, SMP_EnterStandby at 10 ns, later, SMP_EnterStandby at 60 ns

    Examples:
      | first | second | a     | b     |
      | hard  | hard   | true  | true  |
      | soft  | soft   | false | false |
      | soft  | hard   | false | true  |

  @5.3.7.i @id:hold-before-the-change
  Scenario: A Hold during SMP_PreSimTimeChange holds the simulator, and loses no event
    Given event "tick" scheduled after 10 ns
    And "SMP_PreSimTimeChange" calls Hold(true) when it first runs
    When the simulator runs for 500 ns
    And Note("held") is called
    And the simulator runs for 50 ns
    Then the executions are exactly: held in Standby, tick at 10 ns

  @5.3.7.i.2.a @id:<kind>-hold-in-standby-is-forgotten
  Scenario Outline: A <kind> Hold in Standby does not cut the next run short
    Given event "tick" scheduled after 10 ns, repeating every 10 ns once
    When Hold(<hard>) is called
    And the simulator runs for 50 ns
    Then the executions are exactly: tick, tick

    @smp2:3.6.1 @smp2:3.6.1.2.17
    Examples:
      | kind | hard  |
      | hard | true  |

    Examples:
      | kind | hard  |
      | soft | false |
