Feature: The event manager

  Background:
    Given a simulator in Standby

  @5.3.4.a @5.3.7.w @smp2:3.6.1.2.10 @smp2:4.1.4.1 @id:event-manager-is-provided
  Scenario: The simulator has an event manager
    Then GetEventManager() returns an object
    And Implements(GetEventManager(), "IEventManager") returns true

  @5.3.4.b.2.a @id:empty-event-name
  Scenario: An event cannot have an empty name
    Then QueryEventId("") throws InvalidEventName

  @5.3.4.b.2.b @id:predefined-event-ids
  Scenario: Each predefined event has the id of Table 5-5
    Then QueryEventId("SMP_LeaveConnecting") returns 1
    And QueryEventId("SMP_EnterInitialising") returns 2
    And QueryEventId("SMP_LeaveInitialising") returns 3
    And QueryEventId("SMP_EnterStandby") returns 4
    And QueryEventId("SMP_LeaveStandby") returns 5
    And QueryEventId("SMP_EnterExecuting") returns 6
    And QueryEventId("SMP_LeaveExecuting") returns 7
    And QueryEventId("SMP_EnterStoring") returns 8
    And QueryEventId("SMP_LeaveStoring") returns 9
    And QueryEventId("SMP_EnterRestoring") returns 10
    And QueryEventId("SMP_LeaveRestoring") returns 11
    And QueryEventId("SMP_EnterExiting") returns 12
    And QueryEventId("SMP_EnterAborting") returns 13
    And QueryEventId("SMP_EpochTimeChanged") returns 14
    And QueryEventId("SMP_MissionTimeChanged") returns 15
    And QueryEventId("SMP_EnterReconnecting") returns 16
    And QueryEventId("SMP_LeaveReconnecting") returns 17
    And QueryEventId("SMP_PreSimTimeChange") returns 18
    And QueryEventId("SMP_PostSimTimeChange") returns 19

  @5.3.4.b.2.c @id:id-of-event-<case>
  Scenario Outline: An event <case> does not get a predefined id
    Then QueryEventId("<name>") returns anything but 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19

    Examples:
      | case                      | name               |
      | with a new name           | Alarm              |
      | that lacks the prefix     | EnterStandby       |
      | that extends a known name | SMP_EnterStandby_2 |
      | that differs in case      | smp_EnterStandby   |

  @5.3.4.c @5.3.4.b @smp2:4.1.4.1.1 @id:event-ids-are-unique-and-kept
  Scenario: Each name has one id of its own
    Given alarm = QueryEventId("Alarm")
    Then eclipse = QueryEventId("Eclipse") returns anything but alarm
    And QueryEventId("Alarm") returns alarm
    And QueryEventId("Eclipse") returns eclipse

  @5.3.4.b.2.d @smp2:4.1.4.1.1 @id:event-ids-survive-restore
  Scenario: Restore keeps the ids that the breakpoint knew
    Given alarm = QueryEventId("Alarm")
    And eclipse = QueryEventId("Eclipse")
    And Store("breakpoint") is called
    When Restore("breakpoint") is called
    Then QueryEventId("Eclipse") returns eclipse
    And QueryEventId("Alarm") returns alarm

  @5.3.4.b.2.d @id:event-ids-are-in-the-breakpoint
  Scenario: Another simulator takes its event ids from the breakpoint
    Given alarm = QueryEventId("Alarm")
    And eclipse = QueryEventId("Eclipse")
    And Store("breakpoint") is called
    And another simulator in Standby
    When Restore("breakpoint") is called
    Then QueryEventId("Sunrise") returns anything but alarm, eclipse
    And QueryEventId("Eclipse") returns eclipse
    And QueryEventId("Alarm") returns alarm

  @5.2.3.3.b @5.3.4.c @id:restore-subscriptions
  Scenario: Restore brings back the subscriptions of the breakpoint
    Given Subscribe("Alarm", "old") is called
    And Store("breakpoint") is called
    And Unsubscribe("Alarm", "old") is called
    And Subscribe("Alarm", "new") is called
    When Restore("breakpoint") is called
    And Emit("Alarm", true) is called
    Then the executions are exactly: old

  @5.3.4.d @smp2:4.1.4.1.3 @id:no-subscriptions-at-first
  Scenario: An entry point starts with no subscription
    Then Unsubscribe(SMP_EnterStandby, "a") throws EntryPointNotSubscribed

  @5.3.4.e.2.a @5.3.4.g.2.a @smp2:4.1.4.1.2 @smp2:4.1.4.1.4 @id:subscriber-is-called
  Scenario: A subscriber is called once for each emit, and not before
    When Subscribe("Alarm", "a") is called
    And Note("subscribed") is called
    And Emit("Alarm", true) is called
    And Emit("Alarm", true) is called
    Then the executions are exactly: subscribed, a, a

  @5.3.4.c @5.3.4.e.2.a @smp2:4.1.4.1.2 @id:one-subscriber-two-events
  Scenario: An entry point can subscribe to two events, and leave one
    Given Subscribe("Alarm", "a") is called
    When Subscribe("Eclipse", "a") is called
    And Unsubscribe("Alarm", "a") is called
    And Emit("Alarm", true) is called
    And Note("between") is called
    And Emit("Eclipse", true) is called
    Then the executions are exactly: between, a

  @5.3.4.e.2.b @smp2:4.1.4.1.2 @id:subscribe-twice
  Scenario: A second subscription is refused, and the first stays
    Given Subscribe("Alarm", "a") is called
    Then Subscribe("Alarm", "a") throws EntryPointAlreadySubscribed
    When Emit("Alarm", true) is called
    Then the executions are exactly: a

  @5.3.4.e.2.b @smp2:4.1.4.1.2 @id:subscribe-twice-to-predefined-event
  Scenario: A second subscription to a predefined event is refused
    Given Subscribe(SMP_EnterStandby, "a") is called
    Then Subscribe(SMP_EnterStandby, "a") throws EntryPointAlreadySubscribed

  @<clause> @smp2:<section> @id:<call>-<case>-event-id
  Scenario Outline: <call> refuses a <case> id that names no event
    Given known = QueryEventId("Alarm")
    Then <call>(<id>, "a") throws InvalidEventId

    Examples:
      | clause      | section   | call        | case     | id              |
      | 5.3.4.e.2.c | 4.1.4.1.2 | Subscribe   | high     | known + 1000003 |
      | 5.3.4.e.2.c | 4.1.4.1.2 | Subscribe   | negative | -1000003        |
      | 5.3.4.f.2.c | 4.1.4.1.3 | Unsubscribe | high     | known + 1000003 |
      | 5.3.4.f.2.c | 4.1.4.1.3 | Unsubscribe | negative | -1000003        |

  @5.3.4.f.2.a @smp2:4.1.4.1.3 @id:unsubscribe-one-of-three
  Scenario: An entry point that has unsubscribed is not called, and the others are
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    And Subscribe("Alarm", "c") is called
    When Unsubscribe("Alarm", "b") is called
    And Emit("Alarm", true) is called
    Then the executions are exactly: {a, c}

  @5.3.4.f.2.a @5.3.4.e.2.a @smp2:4.1.4.1.3 @smp2:4.1.4.1.2 @id:subscribe-again
  Scenario: An entry point can subscribe again after it has left
    Given Subscribe("Alarm", "a") is called
    When Unsubscribe("Alarm", "a") is called
    And Subscribe("Alarm", "a") is called
    And Emit("Alarm", true) is called
    Then the executions are exactly: a

  @5.3.4.f.2.b @smp2:4.1.4.1.3 @id:unsubscribe-<case>
  Scenario Outline: Unsubscribe refuses <case>
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "left") is called
    And Unsubscribe("Alarm", "left") is called
    Then Unsubscribe("<event>", "<subscriber>") throws EntryPointNotSubscribed

    Examples:
      | case                          | event   | subscriber |
      | a stranger                    | Alarm   | b          |
      | a subscriber of another event | Eclipse | a          |
      | a subscriber that has left    | Alarm   | left       |

  @5.3.4.g.2.a @5.2.7.1.b @smp2:4.1.4.1.4 @id:emit-reaches-its-subscribers
  Scenario: An emit reaches every subscriber of its event, and no other
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Eclipse", "other") is called
    And Subscribe("Alarm", "b") is called
    And Subscribe("Alarm", "c") is called
    When Emit("Alarm", true) is called
    Then the executions are exactly: {a, b, c}

  @5.3.4.g @smp2:4.1.4.1.4 @id:emit-without-subscribers
  Scenario: An event with no subscriber can be emitted
    Then Emit("Alarm", true) returns normally

  @5.3.4.g.2.d @smp2:4.1.4.1.4 @id:synchronous-emit-waits
  Scenario: A synchronous emit returns only when its subscribers have
    Given Subscribe("Alarm", "slow") is called
    And "slow" calls Sleep(1 beat), then Note("slow_ends") when it runs
    When Emit("Alarm", true) is called
    And Note("returned") is called
    Then the executions are exactly: slow, slow_ends, returned

  # The run gives its turn to a simulator that delivers such events from its scheduler.
  @5.3.4.g.2.c @id:asynchronous-emit-does-not-wait
  Scenario: An asynchronous emit returns without waiting for its subscribers
    Given Subscribe("Alarm", "slow") is called
    And "slow" calls WaitFor("returned"), then Note("slow_ends") when it runs
    When Emit("Alarm", false) is called
    And Note("returned") is called
    And the simulator runs for 10 ns
    Then the executions of returned, slow_ends are exactly: returned, slow_ends

  @5.3.4.g.2.a @id:asynchronous-emit-reaches-its-subscribers
  Scenario: An asynchronous emit reaches every subscriber once
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    When Emit("Alarm", false) is called
    And the simulator runs for 10 ns
    Then the executions are exactly: {a, b}

  @5.3.4.g.2.d @smp2:4.1.4.1.4 @id:emit-from-an-event
  Scenario: A running event can emit
    Given Subscribe("Alarm", "a") is called
    And event "tick" scheduled after 10 ns
    And "tick" calls Emit("Alarm", true), then Note("returned") when it runs
    When the simulator runs for 20 ns
    Then the executions are exactly: tick, a, returned

  @5.3.4.g.2.d @smp2:4.1.4.1.4 @id:emit-from-a-subscriber
  Scenario: A subscriber can emit another event
    Given Subscribe("Alarm", "outer") is called
    And Subscribe("Eclipse", "inner") is called
    And "outer" calls Emit("Eclipse", true), then Note("returned") when it runs
    When Emit("Alarm", true) is called
    Then the executions are exactly: outer, inner, returned

  @5.3.4.g.2.d @smp2:4.1.4.1.4 @id:emit-from-its-own-subscriber
  Scenario: A subscriber can emit the event that it handles
    Given Subscribe("Alarm", "a") is called
    And "a" calls Emit("Alarm", true), then Note("returned") when it first runs
    When Emit("Alarm", true) is called
    Then the executions are exactly: a, a, returned

  @5.3.4.g.2.a @5.3.4.f.2.a @smp2:4.1.4.1.4 @smp2:4.1.4.1.3 @id:subscribers-leave-during-emit
  Scenario: Subscribers that leave while they are called cost no other its call
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    And Subscribe("Alarm", "c") is called
    And "a" calls Unsubscribe("Alarm", "a") when it first runs
    And "b" calls Unsubscribe("Alarm", "b") when it first runs
    When Emit("Alarm", true) is called
    And Note("between") is called
    And Emit("Alarm", true) is called
    Then the executions are exactly: {a, b, c}, between, c

  @5.3.4.f.2.a @5.3.4.g.2.a @smp2:4.1.4.1.3 @smp2:4.1.4.1.4 @id:subscriber-removes-another-during-emit
  Scenario: A subscriber can remove another, which hears of no later emit
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    And Subscribe("Alarm", "c") is called
    And "a" calls Unsubscribe("Alarm", "b") when it first runs
    When Emit("Alarm", true) is called
    And Note("between") is called
    And Emit("Alarm", true) is called
    Then the executions are one of:
      | reading                                            | executions                 |
      | a subscriber that is removed in an emit misses it  | {a, c}, between, {a, c}    |
      | a subscriber that is removed in an emit may get it | {a, b, c}, between, {a, c} |

  @5.3.4.e.2.a @5.3.4.g.2.a @smp2:4.1.4.1.2 @smp2:4.1.4.1.4 @id:subscriber-adds-others-during-emit
  Scenario: A subscriber can add others, which hear of every later emit
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    And "a" calls Subscribe("Alarm", "c"), then Subscribe("Alarm", "d"), then Subscribe("Alarm", "e") when it first runs
    When Emit("Alarm", true) is called
    Then the executions of a, b are exactly: {a, b}
    When the record starts again
    And Emit("Alarm", true) is called
    Then the executions are exactly: {a, b, c, d, e}

  @5.3.4.f.2.a @smp2:4.1.4.1.3 @id:unsubscribe-leaves-other-events
  Scenario: An entry point that leaves one event stays with another
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Eclipse", "a") is called
    When Unsubscribe("Alarm", "a") is called
    And Emit("Eclipse", true) is called
    Then the executions are exactly: a
