Feature: Events

  @10.1.3 @11.1.3 @id:event-arrives-once
  Scenario: An event reaches its receiver once, with its parameter
    Given the model "core" is running
    When "client" calls Event_Send(note, n = 7)
    Then "server" has entered exactly: Event_Received(note) with n 7

  @10.1.3 @id:event-without-parameters
  Scenario: An event needs no parameter
    Given the model "core" is running
    When "client" calls Event_Send(bare)
    Then "server" has entered exactly: Event_Received(bare)

  @10.1.3 @7 @id:event-parameter-order
  Scenario: Parameters arrive in the order of the model
    Given the model "core" is running
    When "client" calls Event_Send(triple, a = -1, b = 70000, c = 3)
    Then "server" enters Event_Received(triple) with a -1 and b 70000 and c 3

  @10.1.3 @id:event-from-every-sender
  Scenario: One entry point receives the event from each of its senders
    Given the model "core" is running
    When "client" calls Event_Send(note, n = 1)
    And "client2" calls Event_Send(note, n = 2)
    Then "server" has entered in any order: Event_Received(note) with n 1, Event_Received(note) with n 2

  @11.1.3 @id:event-to-every-receiver
  Scenario: An event reaches each of its receivers
    Given the model "multicast" is running
    When "client" calls Event_Send(broadcast, n = 5)
    Then "server" has entered exactly: Event_Received(broadcast) with n 5
    And "listener" has entered exactly: Event_Received(broadcast) with n 5

  @11.1.3 @id:event-only-to-its-receivers
  Scenario: An event does not reach another instance of its receiver's type
    Given the model "core" is running
    When "client2" calls Event_Send(echo, n = 5)
    Then "client2" enters Event_Received(echoed) with n 5
    And "client" has entered nothing

  @11.1.3 @id:queued-events-keep-their-parameters
  Scenario: Events that wait together each keep their own parameter
    Given the model "core" is running
    When "client" calls Event_Send(echo, n = 1), then Event_Send(echo, n = 2), then Event_Send(echo, n = 3)
    Then "client" has entered in any order: Event_Received(echoed) with n 1, Event_Received(echoed) with n 2, Event_Received(echoed) with n 3
    And as an observation, "client" has entered exactly: Event_Received(echoed) with n 1, Event_Received(echoed) with n 2, Event_Received(echoed) with n 3

  @11.1.3 @id:equal-events-are-not-merged
  Scenario: An event that is sent twice arrives twice
    Given the model "core" is running
    When "client" calls Event_Send(echo, n = 1), then Event_Send(echo, n = 1)
    Then "client" has entered exactly: Event_Received(echoed), Event_Received(echoed)

  @11.1.3 @id:event-send-returns-at-once
  Scenario: Sending does not wait for the receiver's entry point
    Given the model "core" is running
    And "client" calls Keep(user, value = 0)
    And "client" calls seen = Recall(user) on Event_Received(echoed)
    When "client" calls Event_Send(echo, n = 1), then Keep(user, value = 9)
    Then seen.value is 9

  @11.1.3 @id:event-without-link
  Scenario: Sending an event that has no link does the sender no harm
    Given the model "unlinked" is running
    When "loner" attempts Event_Send(note, n = 1), then Keep(user, value = 4)
    Then "loner" calls Recall(user) giving value 4
    And "loner" has entered nothing

  @11.1.3 @id:event-queue-overflow
  Scenario: A full queue does not block the sender
    Given the model "core" is running
    When "client" attempts Event_Send(narrow, n = 1), then Event_Send(narrow, n = 2), then Event_Send(narrow, n = 3)
    Then "client" enters Event_Received(narrowed)
    And as an observation, "client" has entered exactly: Event_Received(narrowed) with n 1, Event_Received(narrowed) with n 2

  @10.1.3 @id:non-activating-event
  Scenario: An event that does not activate its receiver is not lost
    Given the model "core" is running
    When "client" calls Event_Send(quiet, n = 1)
    And 5 beats pass
    And "client" calls activation = Event_Send(note, n = 2)
    Then "server" enters waited = Event_Received(quiet) with n 1
    And as an observation, waited.at is at least activation.at
