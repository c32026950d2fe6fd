Feature: What the generic platform does and the reference does not
  The standard requires none of this.

  Background:
    Given the model "core" is running

  @11.1.2.1 @id:generic-status
  Scenario: Unwritten data is a plain failure
    Then "server" calls Get_Read_Access(level, handle = 0) giving status FAILURE

  @11.1.1.2 @id:large-ids
  Scenario: Ids are large, and count down
    When "client" calls first = Request_Async(post, n = 1), then second = Request_Async(post, n = 2)
    Then second.id is between 4000000000 and first.id

  @11.1.2.1 @id:large-stamps
  Scenario: Stamps are large
    When "client" calls Publish(level, data = 5)
    Then "server" calls Read(level) giving stamp at least 4000000000

  @10.1.1.2.2 @id:no-outputs
  Scenario: A missing response has no outputs and no reason
    When "client" calls Request_Async(post_timed, n = 1)
    Then "client" enters Response_Received(post_timed) with status FAILURE and r absent

  @11.3 @id:masked-log
  Scenario: Warnings are masked
    When "client" calls Log(category = WARNING, text = "masked")
    Then the log does not contain "masked"

  @11.4.6 @id:coarse-clock
  Scenario: The system clock is coarse
    Then "client" calls Get_Absolute_System_Time_Resolution() giving time 10 ms

  @11.3.1.3 @id:no-fixed-logs
  Scenario: There are no fixed logs, so this is skipped
    Then "client" calls Log_Info(text = "fixed")
    And the log contains "fixed"
