Feature: The external interface

  Background:
    Given the model "external_interface" is running

  @14 @id:external-event-arrives
  Scenario: An event from outside reaches the linked entry point once, with its parameters
    When external software sends feedback(a = -1, b = 70000, c = 3)
    Then "server" has entered exactly: Event_Received(triple) with a -1 and b 70000 and c 3
    And "listener" has entered nothing

  @14 @id:external-event-to-every-receiver
  Scenario: An event from outside can have several receivers, like any other
    When external software sends alert(n = 5)
    Then "server" has entered exactly: Event_Received(note) with n 5
    And "listener" has entered exactly: Event_Received(note) with n 5

  @14 @id:external-events-keep-their-parameters
  Scenario: Each of several events from outside arrives
    When external software sends alert(n = 1)
    And external software sends alert(n = 2)
    Then "listener" has entered in any order: Event_Received(note) with n 1, Event_Received(note) with n 2
