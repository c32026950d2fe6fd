Feature: Periodic trigger managers
  "beat" has a period of 200 ms and "bar" one of 600 ms. "late" has one of 1 s, and a delay of 900 ms.

  @16.1 @id:periodic-event-repeats
  Scenario: An event is sent once in each period
    Given the model "periodic" is running
    When "listener" enters first = Event_Received(beat)
    And "listener" enters Event_Received(beat)
    And "listener" enters Event_Received(beat)
    And "listener" enters Event_Received(beat)
    And "listener" enters Event_Received(beat)
    And "listener" enters sixth = Event_Received(beat)
    Then sixth.at - first.at is between 650 ms and 1600 ms

  @16.1 @id:periodic-events-have-own-periods
  Scenario: Each event of a manager has its own period
    Given the model "periodic" is running
    When "listener" enters first = Event_Received(bar)
    And "listener" enters Event_Received(bar)
    And "listener" enters third = Event_Received(bar)
    Then third.at - first.at is between 800 ms and 1900 ms

  @16.1 @id:periodic-delay
  Scenario: An event with a delay is not sent before it has passed
    When the model "periodic" is started
    And "listener" enters Start_Received
    And 500 ms pass
    And "listener" enters first = Event_Received(late)
    Then first.at is at least 899 ms

  @16.1 @id:periodic-events-stay-in-step
  Scenario: The events of one manager keep to one time reference
    Given the model "periodic" is running
    And the clock is virtual
    And 3100 ms pass
    And the record starts again
    When "listener" enters bar = Event_Received(bar)
    Then "listener" enters Event_Received(beat) with at between bar.at - 1 ms and bar.at + 1 ms
    And "listener" enters Event_Received(late) with at between bar.at + 299 ms and bar.at + 301 ms

  @16.1 @10.2 @id:stopped-manager-is-silent
  Scenario: A manager that is stopped sends nothing
    Given the model "supervised_periodic" is running
    And "listener" enters Event_Received(beat)
    And "boss" calls Component_State_Command(asset = "ticker", command = STOP)
    And "boss" enters On_State_Change with component "ticker" and previous RUNNING
    And the record starts again
    When 700 ms pass
    Then "listener" has entered nothing

  @16.1 @id:restarted-manager-<case>
  Scenario Outline: Once a manager is started again, <what>
    Given the model "supervised_periodic" is running
    And 300 ms pass
    And "boss" calls Component_State_Command(asset = "ticker", command = STOP)
    And "boss" enters On_State_Change with component "ticker" and previous RUNNING
    And the record starts again
    When "boss" calls restart = Component_State_Command(asset = "ticker", command = START)
    Then "listener" enters first = Event_Received(<event>)
    And first.at - restart.at is <time>

    Examples:
      | case          | what                                   | event | time           |
      | sends-at-once | an event with no delay is sent at once | bar   | at most 550 ms |
      | waits-again   | a delay counts from that start         | late  | about 900 ms   |
