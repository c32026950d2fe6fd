Feature: When the predefined global events are emitted

  Background:
    Given a simulator in Standby

  @5.3.4.h @smp2:4.1.4.2 @id:quiet-standby
  Scenario: Calls that Table 5-5 does not name emit no predefined event
    Given a record of every predefined event
    When event "tick" scheduled after 10 ns
    And SetEventSimulationTime("tick", 20 ns) is called
    And RemoveEvent("tick") is called
    And Emit("Alarm", true) is called
    And QueryLogMessageKind("Telemetry") is called
    Then the executions are exactly: none

  @5.3.4.h @id:<call>-emits-only-its-event
  Scenario Outline: <call> emits no other event than <event>
    Given a record of every predefined event
    When <call>(1000 ns) is called
    Then the executions are exactly: <event>

    Examples:
      | call         | event                |
      | SetEpochTime | SMP_EpochTimeChanged |

    @smp2:4.1.4.2
    Examples:
      | call                | event                  |
      | SetMissionTime      | SMP_MissionTimeChanged |
      | SetMissionStartTime | SMP_MissionTimeChanged |

  @5.3.4.h @smp2:4.1.4.2 @id:running-emits-no-jump-event
  Scenario: Time that passes in a run is no change of epoch or mission time
    Given a record of SMP_EpochTimeChanged, SMP_MissionTimeChanged
    When the simulator runs for 50 ns
    Then the executions are exactly: none

  @5.3.4.h @id:restore-emits-no-time-event
  Scenario: Restore does not announce the epoch and mission time that it brings back
    Given a record of SMP_EpochTimeChanged, SMP_MissionTimeChanged
    And Store("breakpoint") is called
    And SetEpochTime(1000 ns) is called
    And SetMissionTime(300 ns) is called
    And the record starts again
    When Restore("breakpoint") is called
    Then the executions are exactly: none

  @5.3.4.h @5.3.2.f @id:no-time-change-between-same-time-events
  Scenario: Events of one time share one SMP_PreSimTimeChange
    Given a record of SMP_PreSimTimeChange
    And event "a" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    And "b" calls AddImmediateEvent("c"), then AddSimulationTimeEvent("d", 0 ns, 0, 0) when it runs
    When the simulator runs for 50 ns
    Then the executions are exactly: SMP_PreSimTimeChange, a, b, c, d, SMP_PreSimTimeChange

  @5.3.4.h @id:no-time-change-before-due-events
  Scenario: SMP_PreSimTimeChange waits for the events that are due when a run starts
    Given a record of SMP_PreSimTimeChange
    And event "due" scheduled after 0 ns
    When the simulator runs for 50 ns
    Then the executions are exactly: due, SMP_PreSimTimeChange

  @5.3.4.h @id:one-post-event-for-each-time
  Scenario: SMP_PostSimTimeChange is emitted only when time has changed
    Given a record of SMP_PostSimTimeChange
    And event "due" scheduled after 0 ns
    And event "a" scheduled after 10 ns
    And event "b" scheduled after 10 ns
    When the simulator runs for 50 ns
    Then the executions of SMP_PostSimTimeChange are exactly: SMP_PostSimTimeChange, SMP_PostSimTimeChange

  @5.3.4.i @smp2:4.1.4.2 @smp2:4.1.4.1.4 @id:<event>-is-synchronous
  Scenario Outline: The simulator waits for the subscribers of <event>
    Given Subscribe(<event>, "slow") is called
    And Subscribe(<next>, "next") is called
    And "slow" calls Sleep(1 beat), then Note("slow_ends") when it runs
    When <cause>
    Then the executions are exactly: slow, slow_ends, next

    Examples:
      | event                 | next                  | cause                         |
      | SMP_LeaveStandby      | SMP_EnterExecuting    | the simulator runs for 10 ns  |
      | SMP_LeaveExecuting    | SMP_EnterStandby      | the simulator runs for 10 ns  |
      | SMP_EnterInitialising | SMP_LeaveInitialising | Initialise() is called        |
      | SMP_EnterStoring      | SMP_LeaveStoring      | Store("breakpoint") is called |

  @5.3.4.h @id:set-up-emits-leave-connecting
  Scenario: Setting up emits SMP_LeaveConnecting once
    Given another simulator in Building
    And Subscribe(SMP_LeaveConnecting, "left") is called
    When the simulator is set up
    Then the executions are exactly: left
