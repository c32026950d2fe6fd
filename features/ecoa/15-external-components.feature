Feature: External components

  @15 @id:external-thread-starts
  Scenario: Starting the external task runs the external routine
    Given the model "external" is running
    Then "worker" calls Start_External_Task() giving status OK
    And the external thread of "worker" is running

  @15 @id:external-thread-waits-to-be-started
  Scenario: Without the option to start it, the external routine does not run by itself
    When the model "external" is started
    And "worker" enters Start_Received
    And 10 beats pass
    Then "worker" has not entered External_Routine

  @15 @id:external-thread-starts-automatically
  Scenario: With the option, the platform starts the external thread
    Given the model "external_auto" is running
    Then the external thread of "worker" is running

  @15 @9.4.1 @id:external-thread-starts-once
  Scenario: Starting a thread that already runs fails, and makes no second one
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    Then "worker" calls Start_External_Task() giving status a failure
    And "worker" has entered External_Routine exactly: External_Routine

  @15 @8 @id:external-thread-per-instance
  Scenario: Each instance has its own thread, which gets that instance's context
    Given the model "external" is running
    And "worker" calls Keep(user, value = 1)
    And "worker2" calls Keep(user, value = 2)
    When "worker" attempts Start_External_Task()
    And "worker2" attempts Start_External_Task()
    Then the external thread of "worker" calls Recall(user) giving value 1
    And the external thread of "worker2" calls Recall(user) giving value 2

  @15 @id:external-thread-blocks-nobody
  Scenario: While the external routine runs, its component and one that shares its task handle events
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    When "worker" calls Event_Send(echo, n = 1)
    Then "worker" enters Event_Received(echoed)
    And "neighbour" calls Keep(user, value = 3), then Recall(user) giving value 3

  @15 @id:external-thread-stops
  Scenario: Stopping the external task ends the thread
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    When "worker" attempts stopped = Stop_External_Task()
    Then the external thread of "worker" has stopped
    And stopped.status is OK

  @15 @id:stop-leaves-other-external-thread
  Scenario: Stopping one instance's thread leaves another's running
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And "worker2" attempts Start_External_Task()
    And the external thread of "worker" is running
    And the external thread of "worker2" is running
    When "worker" attempts Stop_External_Task()
    And the platform settles
    Then the external thread of "worker2" is running

  @15 @id:external-thread-restarts
  Scenario: A thread that was stopped can be started again
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    And "worker" attempts Stop_External_Task()
    And the external thread of "worker" has stopped
    And the platform settles
    Then "worker" calls Start_External_Task() giving status OK
    And the external thread of "worker" is running

  @15 @id:external-routine-returns
  Scenario: A routine that returns is not run again, and its component goes on
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    When the external routine of "worker" returns
    And "worker" calls Event_Send(echo, n = 1)
    Then "worker" has entered exactly: External_Routine, Event_Received(echoed)

  @15 @id:external-thread-starts-after-return
  Scenario: Starting a thread whose routine has returned either runs it again or fails
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    And the external routine of "worker" returns
    And 10 beats pass
    When "worker" attempts again = Start_External_Task()
    Then one of these holds:
      | reading                    | step                                       |
      | it still counts as started | again.status is a failure                  |
      | it runs again              | the external thread of "worker" is running |

  @15 @id:external-thread-sends-to-<case>
  Scenario Outline: The external thread can send an event to <whom>
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    When the external thread of "worker" calls Event_Send(<sent>, n = 5)
    Then "<receiver>" enters Event_Received(<received>) with n 5

    Examples:
      | case    | whom              | sent | receiver | received |
      | another | another component | note | server   | note     |
      | itself  | its own component | echo | worker   | echoed   |

  @15 @id:external-thread-publishes
  Scenario: The external thread can publish data
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    When the external thread of "worker" calls Publish(level, data = 5)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 5

  @15 @id:external-thread-sets-trigger
  Scenario: The external thread can set a trigger
    Given the model "external" is running
    And "worker" attempts Start_External_Task()
    When the external thread of "worker" calls Trigger_Set(alarm, delay = 5 beats)
    Then "worker" enters Event_Received(ring)

  @15 @id:external-thread-async-request
  Scenario: The response to the external thread's request arrives while the routine still runs
    Given the model "external" is running
    And "server" calls Answer(post_now, r = 6) on Request_Received(post_now)
    And "worker" attempts Start_External_Task()
    When the external thread of "worker" calls Request_Async(post_now, n = 5)
    Then "worker" enters Response_Received(post_now) with status OK and r 6

  @15 @id:external-thread-sync-request
  Scenario: A synchronous request from the external thread, which is not allowed, feigns no response and does no harm
    Given the model "external" is running
    And "server" calls Answer(ask_now, r = entry.n + 1) on any Request_Received(ask_now)
    And "worker" attempts Start_External_Task()
    When the external thread of "worker" attempts forbidden = Request_Sync(ask_now, n = 1)
    Then one of these holds:
      | reading                | step                          |
      | the request is refused | forbidden.status is a failure |
      | the request is served  | forbidden.r is 2              |
    And "worker" calls Request_Sync(ask_now, n = 5) giving status OK and r 6

  @15 @id:external-thread-outlives-<case>
  Scenario Outline: The external thread goes on after the command <command> to its component
    Given the model "supervised_external" is running
    And "worker" attempts Start_External_Task()
    And the external thread of "worker" is running
    When "boss" calls Component_State_Command(asset = "worker", command = <command>)
    And "worker" enters <entry>
    And the platform settles
    Then the external thread of "worker" is running

    Examples:
      | case     | command  | entry             |
      | stop     | STOP     | Stop_Received     |
      | shutdown | SHUTDOWN | Shutdown_Received |
