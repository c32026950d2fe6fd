Feature: The life cycle of a component

  @10.2 @id:initialize-then-start
  Scenario: The container initialises a component, and starts it once that has returned
    When the model "core" is started
    Then "server" enters initialised = Initialize_Received
    And "server" enters started = Start_Received
    And started.at is at least initialised.done
    And "server" has entered exactly: Initialize_Received, Start_Received

  @10.2 @id:every-instance-starts
  Scenario: Each instance of an implementation is initialised and started
    When the model "core" is started
    Then "client" enters Start_Received
    And "client2" enters Start_Received
    And "client" has entered exactly: Initialize_Received, Start_Received
    And "client2" has entered exactly: Initialize_Received, Start_Received

  @10.2 @15 @id:external-component-starts
  Scenario: An external component is initialised and started like any other
    When the model "external" is started
    Then "worker" enters Start_Received
    And "worker" has entered Initialize_Received, Start_Received exactly: Initialize_Received, Start_Received

  @10.2 @11.2.1 @id:property-in-initialize
  Scenario: A component can read a property as it is initialised
    Given "holder" calls early = Get_Value(decimal) on Initialize_Received
    When the model "properties" is running
    Then early.value is 16

  @10.2 @11.6.1 @id:pinfo-in-initialize
  Scenario: A component can read a PINFO as it is initialised
    Given "reader" attempts early = PINFO_Read(digits, size = 3) on Initialize_Received
    When the model "pinfo" is running
    Then early.status is OK and early.data is "012"

  @10.2 @11.1.2.6 @id:publish-in-<moment>
  Scenario Outline: A component can publish data from <entry>
    Given "client" attempts early = Publish(level, data = 5) on <entry>
    When the model "core" is running
    Then early.status is OK
    And "client" attempts Write_Access(level, handle = 0) giving data 5
    And as an observation, "server" calls Read(level) giving status OK and data 5

    Examples:
      | moment     | entry               |
      | initialize | Initialize_Received |
      | start      | Start_Received      |

  @10.2 @11.5.1 @id:trigger-in-start
  Scenario: A component can set a trigger as it starts
    Given "client" attempts early = Trigger_Set(alarm, delay = 20 beats) on Start_Received
    When the model "core" is started
    And "client" enters Start_Received
    Then early.status is OK
    And "client" enters Event_Received(ring)

  @10.2 @11.8.2 @9.4.8.2 @id:stop-entry-point
  Scenario: Stopping a component calls its entry point for that, and no other
    Given the model "supervision" is running
    When "boss" calls Component_State_Command(asset = "worker", command = STOP)
    Then "worker" has entered exactly: Stop_Received
    And "client" has entered nothing

  @10.2 @11.8.2 @id:start-after-stop
  Scenario: A stopped component that is started again handles operations again
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = STOP)
    And "worker" enters Stop_Received
    And the platform settles
    When "boss" calls Component_State_Command(asset = "worker", command = START)
    Then "worker" enters Start_Received
    When the platform settles
    And "client" calls Event_Send(note, n = 2)
    Then "worker" enters Event_Received(note) with n 2

  @10.2 @11.8.2 @id:shutdown-entry-point
  Scenario: Shutting a running component down calls its entry point for that
    Given the model "supervision" is running
    When "boss" calls Component_State_Command(asset = "worker", command = SHUTDOWN)
    Then "worker" enters Shutdown_Received
    And as an observation, "worker" has entered exactly: Shutdown_Received

  @10.2 @11.8.2 @id:shutdown-after-stop
  Scenario: A stopped component can be shut down
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = STOP)
    And "worker" enters Stop_Received
    And the platform settles
    When "boss" calls Component_State_Command(asset = "worker", command = SHUTDOWN)
    Then "worker" enters Shutdown_Received
    When the platform settles
    Then "boss" calls Get_Component_Status(asset = "worker") giving state IDLE

  @10.2 @11.8.2 @id:initialize-after-shutdown
  Scenario: A component that was shut down can be initialised again
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = SHUTDOWN)
    And "worker" enters Shutdown_Received
    And the platform settles
    When "boss" calls Component_State_Command(asset = "worker", command = INIT)
    Then "worker" enters Initialize_Received
    When the platform settles
    Then as an observation, "boss" calls Get_Component_Status(asset = "worker") giving state READY

  @10.2 @11.8.2 @id:reset-entry-point
  Scenario: What a reset means is left to the component, whose context stays as it was
    Given the model "supervision" is running
    And "worker" calls Keep(user, value = 6)
    And "worker" calls kept = Recall(user) on Reset_Received
    When "boss" calls Component_State_Command(asset = "worker", command = RESET)
    Then "worker" has entered exactly: Reset_Received
    And kept.value is 6
    And as an observation, "boss" calls Get_Component_Status(asset = "worker") giving state RUNNING

  @10.2 @11.8.2 @id:reset-without-entry-point
  Scenario: Resetting a component that has no entry point for that leaves the others running
    Given the model "supervision" is running
    When "boss" attempts Component_State_Command(asset = "client", command = RESET)
    And 10 beats pass
    Then "boss" calls Get_Component_Status(asset = "worker") giving state RUNNING

  @10.2 @id:no-start-before-initialize
  Scenario: A component that was shut down is not started without being initialised
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = SHUTDOWN)
    And "worker" enters Shutdown_Received
    And the record starts again
    When "boss" attempts Component_State_Command(asset = "worker", command = START)
    Then one of these holds:
      | reading                            | step                                                              |
      | the command is ignored             | "worker" has not entered Start_Received                           |
      | the component is initialised first | "worker" has entered exactly: Initialize_Received, Start_Received |

  @10.2 @id:operations-while-stopped
  Scenario: A component starts again although operations came while it was stopped
    Given the model "supervision" is running
    And "boss" calls Component_State_Command(asset = "worker", command = STOP)
    And "worker" enters Stop_Received
    And the platform settles
    When "client" attempts Event_Send(note, n = 1), then Publish(level, data = 8)
    And the platform settles
    And "boss" calls Component_State_Command(asset = "worker", command = START)
    Then "worker" enters Start_Received
    And as an observation, "worker" has not entered Event_Received(note)
    And as an observation, "worker" calls Read(level) giving status OK and data 8
