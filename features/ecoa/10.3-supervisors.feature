Feature: Supervising components

  @10.3 @9.4.8.1 @id:supervisor-told-of-<case>
  Scenario Outline: A supervisor is told that <command> took a component to <state>
    Given the model "supervision" is running
    When "boss" calls Component_State_Command(asset = "worker", command = <command>)
    Then "boss" enters On_State_Change with component "worker" and state <state> and previous <previous>

    Examples:
      | case     | command  | state | previous         |
      | stop     | STOP     | READY | RUNNING          |
      | shutdown | SHUTDOWN | IDLE  | RUNNING or READY |

  @10.3 @9.4.2 @id:supervisor-told-only-of-changes
  Scenario: One change of state gives one notification, which names the component
    Given the model "supervision" is running
    And the record starts again
    When "boss" calls Component_State_Command(asset = "client", command = STOP)
    Then "boss" has entered exactly: On_State_Change with component "client"

  @10.3 @id:supervisor-told-after-the-change
  Scenario: The new state holds by the time a supervisor is told of it
    Given the model "supervision" is running
    And "boss" calls seen = Get_Component_Status(asset = "worker") on On_State_Change with component "worker" and previous RUNNING
    When "boss" calls Component_State_Command(asset = "worker", command = STOP)
    Then seen.state is READY

  @10.3 @id:supervisor-told-of-start-up
  Scenario: A supervisor is told of the start of every component, its own too
    When the model "supervision" is started
    Then "boss" enters On_State_Change with component "worker" and state RUNNING
    And "boss" enters On_State_Change with component "client" and state RUNNING
    And "boss" enters On_State_Change with component "boss" and state RUNNING

  @10.3 @id:stopped-supervisor-is-told
  Scenario: A supervisor that has stopped itself is still told, and can start itself again
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "boss", command = START) on any On_State_Change with component "boss" and previous RUNNING
    When "boss" calls Component_State_Command(asset = "boss", command = STOP)
    Then "boss" enters On_State_Change with component "boss" and state READY and previous RUNNING
    And "boss" enters Start_Received

  @10.3 @11.3 @id:supervisor-told-of-fatal-error
  Scenario: A supervisor is told of a shutdown that it did not command
    Given the model "supervision" is running
    When "worker" calls Fatal(text = "beyond repair", code = 1)
    Then "boss" enters On_State_Change with component "worker" and state IDLE

  @11.8.2 @11.8 @9.4.8.1 @id:status-of-running-component
  Scenario: A component that has started is running
    Given the model "supervision" is running
    Then "boss" calls Get_Component_Status(asset = "worker") giving state RUNNING
    And "boss" calls Get_Component_Status(asset = "boss") giving state RUNNING

  @11.8.2 @9.4.2 @id:status-after-<case>
  Scenario Outline: After <command> a component is <state>, and the others still run
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = <command>)
    And "worker" enters <entry>
    When the platform settles
    Then "boss" calls Get_Component_Status(asset = "worker") giving state <state>
    And "boss" calls Get_Component_Status(asset = "client") giving state RUNNING

    Examples:
      | case     | command  | entry             | state |
      | stop     | STOP     | Stop_Received     | READY |
      | shutdown | SHUTDOWN | Shutdown_Received | IDLE  |

  @11.8.2 @id:start-of-running-component
  Scenario: A running component that is told to start is still running
    Given the model "supervision" is running
    When "boss" attempts Component_State_Command(asset = "worker", command = START)
    And the platform settles
    Then "boss" calls Get_Component_Status(asset = "worker") giving state RUNNING
    And as an observation, "worker" has entered nothing

  @11.8.2 @id:shutdown-of-idle-component
  Scenario: An idle component that is told to shut down is still idle
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = SHUTDOWN)
    And "worker" enters Shutdown_Received
    And the record starts again
    When "boss" attempts Component_State_Command(asset = "worker", command = SHUTDOWN)
    And the platform settles
    Then "boss" calls Get_Component_Status(asset = "worker") giving state IDLE
    And as an observation, "worker" has entered nothing

  @11.8.2 @9.4.8.2 @id:kill-component
  Scenario: A component that is killed runs no more, and the others do
    Given the model "supervision" is running
    When "boss" calls Component_State_Command(asset = "worker", command = KILL)
    And 20 beats pass
    Then "boss" calls killed = Get_Component_Status(asset = "worker") giving state not RUNNING
    And "boss" calls Get_Component_Status(asset = "client") giving state RUNNING
    And as an observation, killed.state is UNAVAILABLE
