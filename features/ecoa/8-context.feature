Feature: The context of a component

  @8 @id:context-per-instance
  Scenario: Two instances of one implementation keep different data
    Given the model "core" is running
    When "client" calls Keep(user, value = 11)
    And "client2" calls Keep(user, value = 22)
    Then "client" calls Recall(user) giving value 11
    And "client2" calls Recall(user) giving value 22

  @8 @id:context-in-every-entry-point
  Scenario: Another entry point of the instance finds the same context
    Given the model "core" is running
    And "client" calls Keep(user, value = 11)
    And "client2" calls Keep(user, value = 22)
    And "client2" calls kept = Recall(user) on Event_Received(echoed)
    When "client2" calls Event_Send(echo, n = 1)
    Then kept.value is 22

  @8 @10.2 @id:context-from-initialize
  Scenario: What a component stores as it is initialised is still there when it runs
    Given "server" calls Keep(user, value = 33) on Initialize_Received
    And the model "core" is running
    Then "server" calls Recall(user) giving value 33

  @8 @id:warm-context-per-instance
  Scenario: Each instance has its own warm start context, apart from its user context
    Given the model "warm_start" is running
    When "worker" calls Keep(warm, value = 1), then Keep(user, value = 2)
    And "worker2" calls Keep(warm, value = 3)
    Then "worker" calls Recall(warm) giving value 1
    And "worker" calls Recall(user) giving value 2
    And "worker2" calls Recall(warm) giving value 3
