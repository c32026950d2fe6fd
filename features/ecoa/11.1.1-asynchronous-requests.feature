Feature: Asynchronous requests

  @11.1.1.2 @id:async-returns-at-once
  Scenario: The call returns although nobody has answered
    Given the model "core" is running
    Then "client" calls Request_Async(post, n = 5) giving status OK
    And "server" enters Request_Received(post)
    And "client" has entered nothing

  @10.1.1.1.1 @id:request-arrives-once
  Scenario: A request reaches a deferred server once, with its inputs
    Given the model "core" is running
    When "client" calls Request_Async(post, n = 5)
    Then "server" has entered exactly: Request_Received(post) with n 5

  @10.1.1.1.1 @id:server-ids-differ
  Scenario: Requests that are pending together reach the server with different ids
    Given the model "core" is running
    When "client" calls Request_Async(post, n = 1), then Request_Async(post, n = 2)
    And "client2" calls Request_Async(post, n = 3)
    Then "server" enters one = Request_Received(post) with n 1
    And "server" enters two = Request_Received(post) with n 2
    And "server" enters three = Request_Received(post) with n 3
    And two.id is not one.id and three.id is not one.id or two.id

  @10.1.1.1.1 @11.1.1.3 @id:response-may-wait
  Scenario: A deferred server can still answer after its entry point has returned
    Given the model "core" is running
    And "client" calls Request_Async(post, n = 5)
    And "server" enters asked = Request_Received(post)
    Then "server" calls Response_Send(post, id = asked.id, r = 6) giving status OK

  @10.1.1.1.2 @10.1.1.2 @id:async-to-immediate-server
  Scenario: The outputs of an immediate server come back to the client
    Given the model "core" is running
    And "server" calls Answer(post_now, r = entry.n + 1) on Request_Received(post_now)
    When "client" calls Request_Async(post_now, n = 5)
    Then "client" has entered exactly: Response_Received(post_now) with status OK and r 6

  @11.1.1.3 @10.1.1.2 @10.1.1.1.1 @id:deferred-response
  Scenario: A response sent from a later entry point comes back to the client
    Given the model "core" is running
    And "client" calls Request_Async(post, n = 5)
    And "server" enters asked = Request_Received(post)
    And 10 beats pass
    When "server" calls Response_Send(post, id = asked.id, r = 6)
    Then "client" has entered exactly: Response_Received(post) with status OK and r 6

  @10.1.1.2 @id:response-has-id-of-request
  Scenario: A response comes with the id that the client got for its request
    Given the model "core" is running
    And "server" calls Answer(post_now, r = 6) on Request_Received(post_now)
    When "client" calls sent = Request_Async(post_now, n = 5)
    Then "client" enters ended = Response_Received(post_now)
    And ended.id is sent.id

  @10.1.1.1.2 @id:immediate-request-has-id
  Scenario: An immediate request comes with an id too
    Given the model "core" is running
    When "client" calls Request_Async(post_now, n = 5)
    Then "server" enters asked = Request_Received(post_now)
    And asked.id is at least 0

  @11.1.1.2 @id:pending-ids-differ
  Scenario: Requests that are pending together have different ids
    Given the model "core" is running
    When "client" calls first = Request_Async(post, n = 1), then second = Request_Async(post, n = 2)
    And "client" calls third = Request_Async(post, n = 3)
    Then second.id is not first.id and third.id is not first.id or second.id

  @10.1.1.2 @11.1.1.3 @id:responses-out-of-order
  Scenario: Responses sent in another order each find their own request
    Given the model "core" is running
    And "client" calls first = Request_Async(post, n = 1), then second = Request_Async(post, n = 2)
    And "server" enters one = Request_Received(post) with n 1
    And "server" enters two = Request_Received(post) with n 2
    When "server" calls Response_Send(post, id = two.id, r = 20), then Response_Send(post, id = one.id, r = 10)
    Then "client" has entered in any order: Response_Received(post) with id second.id and r 20, Response_Received(post) with id first.id and r 10

  @11.1.1.3 @10.1.1.1.1 @id:responses-to-two-clients
  Scenario: A server tells two clients apart by the ids of their requests
    Given the model "core" is running
    And "client" calls Request_Async(post, n = 1)
    And "client2" calls Request_Async(post, n = 2)
    And "server" enters one = Request_Received(post) with n 1
    And "server" enters two = Request_Received(post) with n 2
    When "server" calls Response_Send(post, id = two.id, r = 20), then Response_Send(post, id = one.id, r = 10)
    Then "client" has entered exactly: Response_Received(post) with r 10
    And "client2" has entered exactly: Response_Received(post) with r 20

  @11.1.1.3 @id:response-to-unknown-id
  Scenario: A response to a request that was never made fails, and reaches nobody
    Given the model "core" is running
    Then "server" calls Response_Send(post, id = 12345, r = 1) giving status a failure
    And "client" has entered nothing

  @11.1.1.3 @10.1.1.2 @id:second-response
  Scenario: A second response to one request fails, and the client gets only the first
    Given the model "core" is running
    And "client" calls Request_Async(post, n = 1)
    And "server" enters asked = Request_Received(post)
    And "server" calls Response_Send(post, id = asked.id, r = 10)
    And "client" enters Response_Received(post)
    Then "server" calls Response_Send(post, id = asked.id, r = 20) giving status a failure
    And "client" has entered exactly: Response_Received(post) with r 10

  @10.1.1.2 @id:async-timeout
  Scenario: A request that nobody answers ends at its timeout, with a failure
    Given the model "core" is running
    When "client" calls sent = Request_Async(post_timed, n = 1)
    Then "client" enters ended = Response_Received(post_timed) with id sent.id and status a failure
    And ended.at - sent.at is about 400 ms

  @10.1.1.2 @id:timeouts-of-two-requests
  Scenario: Each pending request has a timeout of its own
    Given the model "core" is running
    When "client" calls first = Request_Async(post_timed, n = 1)
    And 200 ms pass
    And "client" calls second = Request_Async(post_timed, n = 2)
    Then "client" enters Response_Received(post_timed) with id first.id and status a failure
    And "client" enters ended = Response_Received(post_timed) with id second.id and status a failure
    And ended.at - second.at is about 400 ms

  @10.1.1.2 @id:no-timeout-after-response
  Scenario: A request that was answered does not also time out
    Given the model "core" is running
    And "server" attempts Response_Send(post_timed, id = entry.id, r = 6) on Request_Received(post_timed)
    When "client" calls Request_Async(post_timed, n = 1)
    And 600 ms pass
    Then "client" has entered exactly: Response_Received(post_timed)

  @10.1.1.2 @id:no-response-after-timeout
  Scenario: A request that has timed out is not also answered
    Given the model "core" is running
    And "client" calls Request_Async(post_timed, n = 1)
    And "server" enters asked = Request_Received(post_timed)
    And "client" enters Response_Received(post_timed) with status a failure
    When "server" attempts Response_Send(post_timed, id = asked.id, r = 6)
    Then "client" has entered exactly: Response_Received(post_timed) with status a failure

  @10.1.1.2 @11.1.1.2 @id:async-without-link
  Scenario: A request that has no link fails, at once or later
    Given the model "unlinked" is running
    When "loner" attempts sent = Request_Async(post_timed, n = 1)
    Then one of these holds:
      | reading               | step                                                               |
      | the call fails        | sent.status is a failure                                           |
      | a callback reports it | "loner" enters Response_Received(post_timed) with status a failure |

  @10.1.1.2 @id:async-to-failed-server
  Scenario: A request to a server that has raised a fatal error fails, at once or later
    Given the model "core" is running
    And "server" attempts Response_Send(post_timed, id = entry.id, r = 1) on any Request_Received(post_timed)
    And "server" calls Fatal(text = "beyond repair", code = 1)
    And the platform settles
    When "client" attempts sent = Request_Async(post_timed, n = 1)
    Then one of these holds:
      | reading               | step                                                                |
      | the call fails        | sent.status is a failure                                            |
      | a callback reports it | "client" enters Response_Received(post_timed) with status a failure |

  @10.1.1.2 @id:async-to-stopped-server
  Scenario: A request to a stopped server fails, at once or later
    Given the model "supervision" is running
    And "worker" attempts Response_Send(post_timed, id = entry.id, r = 1) on any Request_Received(post_timed)
    And "boss" calls Component_State_Command(asset = "worker", command = STOP)
    And "worker" enters Stop_Received
    And the platform settles
    When "client" attempts sent = Request_Async(post_timed, n = 1)
    Then one of these holds:
      | reading               | step                                                                |
      | the call fails        | sent.status is a failure                                            |
      | a callback reports it | "client" enters Response_Received(post_timed) with status a failure |

  @10.1.1.2 @id:async-to-busy-server
  Scenario: A request that the server has no room for fails, at once or later
    Given the model "core" is running
    And "client2" calls Request_Async(post_busy, n = 1)
    And "server" enters Request_Received(post_busy)
    When "client" attempts sent = Request_Async(post_busy, n = 2)
    Then one of these holds:
      | reading               | step                                                               |
      | the call fails        | sent.status is a failure                                           |
      | a callback reports it | "client" enters Response_Received(post_busy) with status a failure |
    And as an observation, "server" has not entered Request_Received(post_busy) with n 2
