Feature: The warm start context

  @11.7 @id:save-keeps-the-context
  Scenario: Saving the warm start context leaves it as it is
    Given the model "warm_start" is running
    And "worker" calls Keep(warm, value = 7)
    When "worker" calls Save_Warm_Start_Context()
    Then "worker" calls Recall(warm) giving value 7

  @11.7 @id:older-save-is-not-restored
  Scenario: A restart never brings back a context that a later save replaced
    Given the model "warm_restart" is running
    And "worker" calls Keep(warm, value = 1), then Save_Warm_Start_Context()
    And "worker" calls Keep(warm, value = 2), then Save_Warm_Start_Context(), then Keep(warm, value = 3)
    And "worker" calls restored = Recall(warm) on Initialize_Received
    And "boss" calls Component_State_Command(asset = "worker", command = SHUTDOWN)
    And "worker" enters Shutdown_Received
    And the platform settles
    When "boss" calls Component_State_Command(asset = "worker", command = INIT)
    Then restored.value is not 1
    And as an observation, restored.value is 2
