Feature: Synchronous requests

  @11.1.1.1 @10.1.1.1.2 @9.4.1 @id:sync-to-immediate-server
  Scenario: The outputs of an immediate server come back to the caller
    Given the model "core" is running
    And "server" calls Answer(ask_now, r = entry.n + 1) on Request_Received(ask_now)
    Then "client" calls Request_Sync(ask_now, n = 41) giving status OK and r 42
    And "server" has entered exactly: Request_Received(ask_now) with n 41

  @11.1.1.1 @10.1.1.1.1 @id:sync-to-deferred-server
  Scenario: The response that a server sends comes back to the caller
    Given the model "core" is running
    And "server" calls Response_Send(ask, id = entry.id, r = entry.n + 1) on Request_Received(ask)
    Then "client" calls Request_Sync(ask, n = 41) giving status OK and r 42

  @11.1.1.1 @id:sync-without-parameters
  Scenario: A request needs neither inputs nor outputs
    Given the model "types" is running
    Then "client" calls Request_Sync(ask_bare) giving status OK
    And "server" has entered exactly: Request_Received(ask_bare)

  @11.1.1.1 @id:sync-requests-in-a-row
  Scenario: Each of several requests gets its own response
    Given the model "core" is running
    And "server" calls Answer(ask_now, r = entry.n + 10) on Request_Received(ask_now)
    Then "client" calls:
      | call                         | giving             |
      | Request_Sync(ask_now, n = 1) | status OK and r 11 |
      | Request_Sync(ask_now, n = 2) | status OK and r 12 |
    And "client2" calls Request_Sync(ask_now, n = 3) giving status OK and r 13

  @11.1.1.1 @10.1.1.1.1 @id:sync-waits-for-later-response
  Scenario: The caller waits for a response that another entry point of the server sends
    Given the model "core" is running
    And "server" calls Keep(user, value = entry.id) on Request_Received(ask)
    And "server" calls kept = Recall(user), then Response_Send(ask, id = kept.value, r = 9) on Event_Received(note)
    And "client2" calls Event_Send(note) on Event_Received(ring)
    And "client2" calls Trigger_Set(alarm, delay = 20 beats)
    Then "client" calls Request_Sync(ask, n = 1) giving status OK and r 9

  @11.1.1.1 @id:sync-timeout-is-not-inherited
  Scenario: A request with no timeout outlasts the timeout of an earlier request
    Given the model "core" is running
    And "server" attempts Response_Send(ask_timed, id = entry.id, r = 1) on Request_Received(ask_timed)
    And "client" attempts Request_Sync(ask_timed, n = 1)
    And "server" calls Keep(user, value = entry.id) on Request_Received(ask)
    And "server" attempts kept = Recall(user), then Response_Send(ask, id = kept.value, r = 9) on Event_Received(note)
    And "client2" calls Event_Send(note) on Event_Received(ring)
    And "client2" calls Trigger_Set(alarm, delay = 500 ms + 20 beats)
    Then "client" calls Request_Sync(ask, n = 2) giving status OK and r 9

  @11.1.1.1 @id:sync-blocks-the-caller
  Scenario: A component handles nothing else while it waits for a response
    Given the model "core" is running
    And "client" calls Keep(user, value = 0)
    And "client" calls seen = Recall(user) on Event_Received(echoed)
    When "client" attempts Event_Send(echo), then Request_Sync(ask_timed, n = 1), then Keep(user, value = 9)
    Then seen.value is 9

  @11.1.1.1 @9.4.1 @id:sync-timeout-status
  Scenario: A request that nobody answers in time says that there was no response
    Given the model "core" is running
    Then "client" calls Request_Sync(ask_timed, n = 1) giving status NO_RESPONSE or TIMEOUT

  @11.1.1.1 @id:sync-timeout-duration
  Scenario: A request that nobody answers lasts as long as its timeout
    Given the model "core" is running
    When "client" attempts got = Request_Sync(ask_timed, n = 1)
    Then got.done - got.at is about 400 ms

  @11.1.1.1 @id:sync-late-response-is-not-reused
  Scenario: A response that comes too late does not answer the next request
    Given the model "core" is running
    And "client" attempts Request_Sync(ask_timed, n = 1)
    And "server" enters late = Request_Received(ask_timed)
    And "server" attempts Response_Send(ask_timed, id = late.id, r = 111)
    And the platform settles
    Then "client" calls Request_Sync(ask_timed, n = 2) giving status a failure

  @11.1.1.1 @id:sync-after-timeout
  Scenario: A client that has had a timeout can be answered again
    Given the model "core" is running
    And "client" attempts Request_Sync(ask_timed, n = 1)
    And "server" calls Answer(ask_now, r = 5) on Request_Received(ask_now)
    Then "client" calls Request_Sync(ask_now, n = 2) giving status OK and r 5

  @11.1.1.1 @9.4.1 @id:sync-without-link
  Scenario: A request that has no link fails
    Given the model "unlinked" is running
    Then "loner" calls Request_Sync(ask_timed, n = 1) giving status a failure

  @11.1.1.1 @id:sync-to-failed-server
  Scenario: A request to a server that has raised a fatal error fails
    Given the model "core" is running
    And "server" attempts Response_Send(ask_timed, id = entry.id, r = 1) on any Request_Received(ask_timed)
    And "server" calls Fatal(text = "beyond repair", code = 1)
    And the platform settles
    Then "client" calls Request_Sync(ask_timed, n = 1) giving status a failure

  @11.1.1.1 @id:sync-after-server-<case>
  Scenario Outline: A request to a server that has had the command <command> fails
    Given the model "supervision" is running
    And "worker" attempts Response_Send(ask_timed, id = entry.id, r = 1) on any Request_Received(ask_timed)
    And "boss" calls Component_State_Command(asset = "worker", command = <command>)
    And "worker" enters <entry>
    And the platform settles
    Then "client" calls Request_Sync(ask_timed, n = 1) giving status a failure

    Examples:
      | case     | command  | entry             |
      | stop     | STOP     | Stop_Received     |
      | shutdown | SHUTDOWN | Shutdown_Received |
