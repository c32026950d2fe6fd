Feature: Event sources and sinks of managed models

  Background:
    Given a simulator in Building
    And managed models "Sat", "Ground"
    And "Sat" has an event source "fired"
    And "Ground" has an event sink "a"
    And "Ground" has an event sink "m"
    And "Ground" has an event sink "z"

  @3.3.3.1.1 @id:notify-a-sink
  Scenario: Notify runs the handler of that sink alone, with the sender and the argument
    Given "Ground" has an event sink "onCounted" of Int32
    When Notify("Ground.onCounted", "Sat", Int32(-7)) is called
    Then the executions are exactly: Ground.onCounted
    And Argument("Ground.onCounted", 1) returns "Sat"
    And Argument("Ground.onCounted", 2) returns Int32(-7)

  @3.3.3.3.1 @3.3.3.1.1 @id:source-passes-its-argument
  Scenario: Every sink gets the argument of the event
    Given "Sat" has an event source "counted" of Int32
    And "Ground" has an event sink "first" of Int32
    And "Ground" has an event sink "second" of Int32
    When Subscribe("Sat.counted", "Ground.first") is called
    And Subscribe("Sat.counted", "Ground.second") is called
    And Emit("Sat.counted", Int32(7)) is called
    Then the executions are exactly: {Ground.first, Ground.second}
    And Argument("Ground.first", 2) returns Int32(7)
    And Argument("Ground.second", 2) returns Int32(7)

  @3.3.3.3.1 @id:sinks-are-called-in-order
  Scenario: Sinks are called in the order of subscription, before the emitter goes on
    When Subscribe("Sat.fired", "Ground.m") is called
    And Subscribe("Sat.fired", "Ground.z") is called
    And Subscribe("Sat.fired", "Ground.a") is called
    And Emit("Sat.fired", None()) is called
    And Note("emitted") is called
    Then the executions are exactly: Ground.m, Ground.z, Ground.a, emitted

  @3.3.3.3.1 @id:subscription-lasts
  Scenario: A sink hears every event after its subscription, and none before
    When Emit("Sat.fired", None()) is called
    And Subscribe("Sat.fired", "Ground.a") is called
    And Note("subscribed") is called
    And Emit("Sat.fired", None()) is called
    And Emit("Sat.fired", None()) is called
    Then the executions are exactly: subscribed, Ground.a, Ground.a

  @3.3.3.3.1 @id:subscribe-a-sink-twice
  Scenario: A second subscription is refused, and the sink is still called once
    Given Subscribe("Sat.fired", "Ground.a") is called
    Then Subscribe("Sat.fired", "Ground.a") throws AlreadySubscribed
    When Emit("Sat.fired", None()) is called
    Then the executions are exactly: Ground.a

  @3.3.3.3.1 @id:subscribe-sinks-of-one-name
  Scenario: Two sinks of one name are two subscribers
    Given "Sat" has an event sink "a"
    And Subscribe("Sat.fired", "Ground.a") is called
    When Subscribe("Sat.fired", "Sat.a") is called
    And Emit("Sat.fired", None()) is called
    Then the executions are exactly: {Ground.a, Sat.a}

  @3.3.3.3.1 @3.3.3.3.2 @id:sink-of-two-sources
  Scenario: A sink's subscriptions to two sources are independent
    Given "Sat" has an event source "stopped"
    And Subscribe("Sat.fired", "Ground.a") is called
    When Subscribe("Sat.stopped", "Ground.a") is called
    And Unsubscribe("Sat.fired", "Ground.a") is called
    And Emit("Sat.fired", None()) is called
    And Note("between") is called
    And Emit("Sat.stopped", None()) is called
    Then the executions are exactly: between, Ground.a

  @3.3.3.3.1 @id:subscribe-a-sink-of-another-type
  Scenario: A source refuses a sink of another type with InvalidEventSink, if it checks
    Given "Sat" has an event source "counted" of Int32
    And "Ground" has an event sink "onSwitched" of Bool
    Then Subscribe("Sat.counted", "Ground.onSwitched") gives one of:
      | reading                                | outcome                 |
      | a source checks the type of a sink     | throws InvalidEventSink |
      | a source takes a sink of whatever type | returns normally        |
    And Unsubscribe("Sat.counted", "Ground.onSwitched") gives one of:
      | reading                                | outcome              |
      | a source checks the type of a sink     | throws NotSubscribed |
      | a source takes a sink of whatever type | returns normally     |

  @3.3.3.3.2 @id:unsubscribe-a-sink
  Scenario: A sink that has left is not called, and the others are
    Given Subscribe("Sat.fired", "Ground.a") is called
    And Subscribe("Sat.fired", "Ground.m") is called
    And Subscribe("Sat.fired", "Ground.z") is called
    When Unsubscribe("Sat.fired", "Ground.m") is called
    And Emit("Sat.fired", None()) is called
    Then the executions are exactly: {Ground.a, Ground.z}

  @3.3.3.3.1 @3.3.3.3.2 @id:sink-subscribes-again
  Scenario: A sink that leaves and comes back is called last
    Given Subscribe("Sat.fired", "Ground.a") is called
    And Subscribe("Sat.fired", "Ground.m") is called
    And Subscribe("Sat.fired", "Ground.z") is called
    And Unsubscribe("Sat.fired", "Ground.a") is called
    When Subscribe("Sat.fired", "Ground.a") is called
    And Emit("Sat.fired", None()) is called
    Then the executions are exactly: Ground.m, Ground.z, Ground.a

  @3.3.3.3.2 @id:unsubscribe-a-strange-sink
  Scenario: A sink that never subscribed cannot leave, and takes no other with it
    Given Subscribe("Sat.fired", "Ground.a") is called
    Then Unsubscribe("Sat.fired", "Ground.z") throws NotSubscribed
    When Emit("Sat.fired", None()) is called
    Then the executions are exactly: Ground.a

  @3.3.3.3.2 @id:unsubscribe-a-sink-twice
  Scenario: A sink cannot leave twice
    Given Subscribe("Sat.fired", "Ground.a") is called
    And Unsubscribe("Sat.fired", "Ground.a") is called
    Then Unsubscribe("Sat.fired", "Ground.a") throws NotSubscribed
