@8
Feature: The shim's other settings

  @id:alternatives
  Scenario: The other alternatives give the same messages
    Given the model "core" is running
    When "client" calls Request_Sync(ask_now, n = 3), then Request_Async(post, n = 1)
    Then "server" enters Request_Received(ask_now) with n 3 and id absent
    And "client" enters Response_Received(post) with id 78 and status FAILURE and r absent
    And "client" calls Get_Selected_Write_Access(level, handle = 0, mode = WRITE_ONLY) giving stamp 5
    And "client" calls Get_Relative_Local_Time() giving seconds 3 and nanoseconds 4
    And "client" calls Trigger_Set(alarm, delay = 3000000004)
    When "client" calls Flex_Log(category = INFO, text = "a %s", number = -2)
    Then the log contains "4:a %s#-2"

  @id:lacks-<case>
  Scenario Outline: <call> is switched off
    Given the model "core" is running
    When "<probe>" calls <call>

    Examples:
      | case        | probe  | call                                 |
      | cancel      | server | Request_Cancel(post, id = 1)         |
      | write       | client | Get_Write_Access(level, handle = 0)  |
      | initialized | client | Is_Initialized(level)                |
      | release     | client | Release_All_Data_Handles(level)      |
      | log         | client | Log_Info(text = "a")                 |
      | resolution  | client | Get_Relative_Local_Time_Resolution() |
