Feature: Limiting and cancelling requests

  Background:
    Given the model "core" is running

  @11.1.1.2 @9.4.1 @id:client-limit
  Scenario: A request beyond the client's limit fails, and is not sent
    Then "client" calls:
      | call                               | giving           |
      | Request_Async(post_limited, n = 1) | status OK        |
      | Request_Async(post_limited, n = 2) | status OK        |
      | Request_Async(post_limited, n = 3) | status a failure |
    And "server" has not entered Request_Received(post_limited) with n 3

  @11.1.1.2 @id:client-limit-per-instance
  Scenario: One instance's pending requests do not count against another
    Given "client" calls Request_Async(post_limited, n = 1), then Request_Async(post_limited, n = 2)
    Then "client2" calls Request_Async(post_limited, n = 3) giving status OK

  @11.1.1.2 @id:client-limit-per-operation
  Scenario: One operation's pending requests do not count against another
    Given "client" calls Request_Async(post_limited, n = 1), then Request_Async(post_limited, n = 2)
    Then "client" calls Request_Async(post, n = 3) giving status OK

  @11.1.1.2 @id:response-frees-a-place
  Scenario: A request that was answered no longer counts against the limit
    Given "client" calls Request_Async(post_limited, n = 1), then Request_Async(post_limited, n = 2)
    And "server" enters asked = Request_Received(post_limited)
    And "server" calls Response_Send(post_limited, id = asked.id, r = 1)
    And "client" enters Response_Received(post_limited)
    Then "client" calls Request_Async(post_limited, n = 3) giving status OK

  @11.1.1.2 @id:timeout-frees-a-place
  Scenario: A request that has timed out no longer counts against the limit
    Given "client" calls Request_Async(post_timed, n = 1), then Request_Async(post_timed, n = 2)
    And "client" enters Response_Received(post_timed)
    And "client" enters Response_Received(post_timed)
    Then "client" calls Request_Async(post_timed, n = 3) giving status OK
    And "client" calls Request_Async(post_timed, n = 4) giving status OK

  @11.1.1.4 @id:cancel-ends-<case>
  Scenario Outline: Cancelling a request with <timeout> tells the client at once that no response will come
    Given "client" calls sent = Request_Async(<operation>, n = 1)
    And "server" enters asked = Request_Received(<operation>)
    When "server" calls Request_Cancel(<operation>, id = asked.id)
    Then "client" has entered exactly: Response_Received(<operation>) with id sent.id and status a failure

    Examples:
      | case            | timeout        | operation    |
      | timed-request   | a long timeout | post_patient |
      | endless-request | no timeout     | post         |

  @11.1.1.4 @11.1.1.1 @id:cancel-ends-sync-request
  Scenario: Cancelling a synchronous request releases its caller, with a failure
    # Without the function, the test ends here, before the caller blocks for good.
    Given "server" attempts Request_Cancel(post, id = 12345)
    And "server" calls Request_Cancel(ask, id = entry.id) on Request_Received(ask)
    Then "client" calls Request_Sync(ask, n = 1) giving status a failure

  @11.1.1.4 @id:cancel-unknown-id
  Scenario: Cancelling a request that was never made fails
    Then "server" calls Request_Cancel(post, id = 12345) giving status a failure

  @11.1.1.4 @id:no-response-after-cancel
  Scenario: A cancelled request can no longer be answered
    Given "client" calls Request_Async(post, n = 1)
    And "server" enters asked = Request_Received(post)
    And "server" calls Request_Cancel(post, id = asked.id)
    When "server" attempts Response_Send(post, id = asked.id, r = 6)
    Then "client" has not entered Response_Received(post) with status OK

  @11.1.1.4 @id:cancel-leaves-other-requests
  Scenario: Cancelling one request leaves another pending
    Given "client" calls Request_Async(post, n = 1), then second = Request_Async(post, n = 2)
    And "server" enters one = Request_Received(post) with n 1
    And "server" enters two = Request_Received(post) with n 2
    When "server" calls Request_Cancel(post, id = one.id), then Response_Send(post, id = two.id, r = 20)
    Then "client" enters Response_Received(post) with id second.id and status OK and r 20

  @11.1.1.4 @id:cancel-frees-the-server
  Scenario: A cancelled request no longer counts against the server's limit
    Given "server" calls Request_Cancel(post_busy, id = entry.id) on the 1st Request_Received(post_busy)
    And "client" calls Request_Async(post_busy, n = 1)
    And "server" enters Request_Received(post_busy)
    When "client" calls Request_Async(post_busy, n = 2)
    Then "server" enters Request_Received(post_busy) with n 2
