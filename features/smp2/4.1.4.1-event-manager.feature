Feature: The event manager

  Background:
    Given a simulator in Standby

  @4.1.4.1 @3.6.1.2.5 @id:event-manager-has-its-standard-name
  Scenario: The event manager is the service Smp_EventManager
    Then GetService("Smp_EventManager") returns GetEventManager()
    And Implements(GetEventManager(), "IService") returns true

  @4.1.4.1.1 @id:event-<case>-is-a-user-event
  Scenario Outline: An event <case> gets an id that is not predefined, and keeps it
    Then id = GetEventId("<name>") returns anything but 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    And GetEventId("<name>") returns id

    Examples:
      | case                      | name               |
      | with a new name           | MyApp_Alarm        |
      | that extends a known name | Smp_EnterStandby_2 |
      | with a name cut short     | Smp_Enter          |

  @4.1.4.1.1 @id:empty-event-name-has-an-id
  Scenario: GetEventId has no exception, even for an empty name
    When id = GetEventId("")
    Then GetEventId("") returns id

  @4.1.4.1.1 @id:long-event-names
  Scenario: The name of an event is no object's name, so all of it counts
    Given first = GetEventId(Repeat("e", 40) + " one")
    Then GetEventId(Repeat("e", 40) + " two") returns anything but first
    And GetEventId(Repeat("e", 40) + " one") returns first

  @4.1.4.1.4 @id:subscribers-run-in-order
  Scenario: Each emit calls the subscribers in the order of their subscription
    Given Subscribe("Alarm", "m") is called
    And Subscribe("Alarm", "z") is called
    And Subscribe("Alarm", "a") is called
    When Emit("Alarm") is called
    And Emit("Alarm") is called
    Then the executions are exactly: m, z, a, m, z, a

  @4.1.4.1.4 @id:each-event-has-its-own-order
  Scenario: Two events call the same subscribers each in its own order
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Eclipse", "b") is called
    And Subscribe("Alarm", "b") is called
    And Subscribe("Eclipse", "a") is called
    When Emit("Alarm") is called
    And Emit("Eclipse") is called
    Then the executions are exactly: a, b, b, a

  @4.1.4.1.4 @4.1.4.1.3 @id:returning-subscriber-is-last
  Scenario: A subscriber that leaves keeps the others in order, and comes back as the last
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    And Subscribe("Alarm", "c") is called
    And Subscribe("Alarm", "d") is called
    When Unsubscribe("Alarm", "a") is called
    And Subscribe("Alarm", "a") is called
    And Emit("Alarm") is called
    Then the executions are exactly: b, c, d, a

  @4.1.4.1.4 @4.1.4.1.2 @id:refused-subscriber-keeps-its-place
  Scenario: A second subscription that is refused does not move the first
    Given Subscribe("Alarm", "a") is called
    And Subscribe("Alarm", "b") is called
    When Subscribe("Alarm", "a") is attempted
    And Emit("Alarm") is called
    Then the executions are exactly: a, b

  @4.1.4.1.4 @id:nested-emit-ends-first
  Scenario: An emit from a subscriber ends before the next subscriber is called
    Given Subscribe("Alarm", "first") is called
    And Subscribe("Alarm", "last") is called
    And Subscribe("Eclipse", "inner") is called
    And "first" calls Emit("Eclipse") when it runs
    When Emit("Alarm") is called
    Then the executions are exactly: first, inner, last

  @4.1.4.1.4 @4.1.4.2 @id:subscribers-of-<event>-run-in-order
  Scenario Outline: The subscribers of <event> are called in the order of their subscription
    Given Subscribe(<event>, "m") is called
    And Subscribe(<event>, "z") is called
    And Subscribe(<event>, "a") is called
    When <cause>
    Then the executions are exactly: m, z, a

    Examples:
      | event                | cause                           |
      | SMP_EnterStandby     | the simulator runs for 10 ns    |
      | SMP_EpochTimeChanged | SetEpochTime(1000 ns) is called |

  # The signature raises InvalidEventId, and the text below it lists no exception.
  @4.1.4.1.4 @id:emit-unknown-event
  Scenario: An id that names no event reaches no subscriber
    Given known = GetEventId("Alarm")
    And Subscribe(known, "a") is called
    Then Emit(known + 1000003) gives one of:
      | reading                    | outcome               |
      | Emit refuses an unknown id | throws InvalidEventId |
      | Emit ignores an unknown id | returns normally      |
    And the executions are exactly: none
