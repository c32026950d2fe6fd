Feature: What the fair target does and the reference does not
  The standard requires none of this.

  Background:
    Given a simulator in Standby

  @5.3.3.j @id:event-ids
  Scenario: Event ids are large, and count down
    When first = AddSimulationTimeEvent("a", 10 ns, 0, 0)
    Then AddSimulationTimeEvent("b", 10 ns, 0, 0) returns between 4294967296 and first

  @5.3.4.b @id:global-event-ids
  Scenario: Global event ids are large
    Then QueryEventId("Alarm") returns at least 4294967296

  @5.3.1.c @id:log-kinds
  Scenario: Log kinds are large
    Then QueryLogMessageKind("Trace") returns at least 2147483648

  @5.3.4.g @id:subscriber-order
  Scenario: The latest subscriber is first, after a Restore too
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    And Store("breakpoint") is called
    And Restore("breakpoint") is called
    When Emit("Alarm", true) is called
    Then the executions are exactly: b, a

  @5.3.7.h @id:run-returns
  Scenario: Run returns before its events end
    Given event "tick" scheduled after 10 ns
    And "starter" calls Run(), then Note("returned") when it runs
    And "tick" attempts WaitFor("returned"), then Note("ended"), then Hold(true) when it runs
    And Subscribe("Start", "starter") is called
    When Emit("Start", true) is called
    Then the executions of returned, ended are exactly: returned, ended

  @5.3.2.f @id:post-time-change
  Scenario: An event does not wait for the subscribers of SMP_PostSimTimeChange
    Given event "tick" scheduled after 10 ns
    And "SMP_PostSimTimeChange" attempts WaitFor("tick"), then Note("ended") when it first runs
    When the simulator runs for 20 ns
    Then the executions of tick, ended are exactly: tick, ended

  @5.3.7.s @id:service-names
  Scenario: The services have other names
    Then GetName(GetScheduler()) returns "CoreScheduler"

  @5.1.5.a @id:wording
  Scenario: Exceptions have other words
    Given QueryEventId("") is attempted
    Then ExceptionMessage() returns "Refused."

  @5.1.2.d @id:first-epoch-time
  Scenario: Epoch time does not start at zero
    Then GetEpochTime() returns anything but 0 ns

  @5.1.4.a @id:uuid-case
  Scenario: A UUID is written in upper case
    Then FormatUuid("abcdef00-0000-0000-0000-000000000000") returns "ABCDEF00-0000-0000-0000-000000000000"
