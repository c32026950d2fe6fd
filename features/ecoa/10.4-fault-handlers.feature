Feature: Fault handlers

  Background:
    Given the model "fault_handler" is running

  @10.4 @9.4.6.3 @9.4.6.4 @id:handler-told-of-error
  Scenario: A fault handler is told once of an error, and of who raised it
    When "server" calls Log(category = ERROR, text = "trouble")
    Then "handler" has entered Error_Notification exactly: Error_Notification with asset "server" and asset_type COMPONENT and error_type ERROR

  @10.4 @11.3 @9.4.6.4 @id:handler-told-of-fatal-error
  Scenario: A fault handler is told of a fatal error, and of who raised it
    When "client" calls Fatal(text = "beyond repair", code = 1)
    Then "handler" enters Error_Notification with asset "client" and asset_type COMPONENT and error_type FATAL_ERROR

  @<clause> @10.4 @9.4.6.2 @id:handler-gets-code-of-<case>
  Scenario Outline: The code of <call> reaches the fault handler, as zero if the binding takes none
    When "client" calls raised = <call>(text = "trouble", code = 4000000000)
    Then "handler" enters told = Error_Notification with error_type <type>
    And told.code is raised.code

    Examples:
      | clause   | case             | call                   | type        |
      | 11.3.1.5 | error            | Raise_Error            | ERROR       |
      | 11.3.1.6 | fatal-error      | Raise_Fatal_Error      | FATAL_ERROR |
      | 11.3.2.2 | flex-fatal-error | Flex_Raise_Fatal_Error | FATAL_ERROR |

  @10.4 @9.4.6.1 @id:error-ids-differ
  Scenario: Each occurrence of an error has an id of its own
    When "client" calls Log(category = ERROR, text = "trouble"), then Log(category = ERROR, text = "trouble")
    And "server" calls Log(category = ERROR, text = "trouble")
    Then "handler" enters first = Error_Notification with asset "client"
    And "handler" enters second = Error_Notification with asset "client"
    And "handler" enters third = Error_Notification with asset "server"
    And second.id is not first.id and third.id is not first.id or second.id

  @10.4 @id:error-timestamps
  Scenario: The times of two errors lie as far apart as the errors
    When "client" calls early = Log(category = ERROR, text = "trouble")
    And "handler" enters first = Error_Notification with asset "client"
    And 20 beats pass
    And "server" calls Log(category = ERROR, text = "trouble")
    And "handler" enters second = Error_Notification with asset "server"
    Then second.time - first.time is between 18 beats and second.done - early.at + 2 beats

  @10.4 @id:handler-may-log
  Scenario: A fault handler can log as it is told of an error
    Given "handler" calls Log(category = WARNING, text = "noted"), then Keep(user, value = 3) on Error_Notification
    When "client" calls Log(category = ERROR, text = "trouble")
    And "handler" enters Error_Notification
    Then "handler" calls Recall(user) giving value 3

  @10.4 @11.3 @id:warning-is-no-fault
  Scenario: A warning is not reported as an error
    When "client" calls Log(category = WARNING, text = "odd")
    Then "handler" has not entered Error_Notification with error_type ERROR or FATAL_ERROR

  @10.4 @9.4.6.4 @id:overflow-is-no-raised-error
  Scenario: A full queue is not reported as an error that a component raised
    When "client" attempts Event_Send(narrow, n = 1), then Event_Send(narrow, n = 2), then Event_Send(narrow, n = 3)
    Then "handler" has not entered Error_Notification with error_type ERROR or FATAL_ERROR
    And as an observation, "handler" enters Error_Notification with error_type OVERFLOW
