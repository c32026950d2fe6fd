Feature: Clocks

  @<clause> @id:<case>-time-advances
  Scenario Outline: The <case> clock advances as time does
    Given the model "core" is running
    When "client" attempts first = <call>()
    And 20 beats pass
    And "client" attempts second = <call>()
    Then second.time - first.time is between 18 beats and second.done - first.at + 2 beats

    Examples:
      | clause | case   | call                     |
      | 11.4.1 | local  | Get_Relative_Local_Time  |
      | 11.4.3 | system | Get_Absolute_System_Time |

  @<clause> @<type> @id:<case>-time-carries-into-seconds
  Scenario Outline: The nanoseconds of the <case> clock stay within the second
    Given the model "core" is running
    When "client" attempts first = <call>()
    And 1100 ms pass
    And "client" attempts second = <call>()
    Then first.nanoseconds is at most 999999999 and second.nanoseconds is at most 999999999
    And second.seconds is at least first.seconds + 1

    Examples:
      | clause | type    | case   | call                     |
      | 11.4.1 | 9.4.4.1 | local  | Get_Relative_Local_Time  |
      | 11.4.3 | 9.4.4.2 | system | Get_Absolute_System_Time |

  @11.4 @11.4.3 @id:system-time-is-shared
  Scenario: Components read the same system clock, unless it says that it is not synchronised
    Given the model "core" is running
    When "client" attempts before = Get_Absolute_System_Time()
    And "server" attempts middle = Get_Absolute_System_Time()
    And "client" attempts after = Get_Absolute_System_Time()
    Then one of these holds:
      | reading                       | step                                                                  |
      | the clock is synchronised     | middle.time is between before.time - 2 beats and after.time + 2 beats |
      | the clock is not synchronised | middle.status is a failure                                            |

  @11.4.2 @9.4.4.2 @id:utc-counts-from-1970
  Scenario: UTC counts from 1970, or says that it is not synchronised, or fails with zero
    Given the model "utc" is running
    When "watch" attempts now = Get_UTC_Time()
    Then now.nanoseconds is at most 999999999
    And one of these holds:
      | reading                 | step                                                    |
      | UTC is synchronised     | now.status is OK and now.seconds is at least 1577836800 |
      | UTC is not synchronised | now.status is CLOCK_UNSYNCHRONIZED                      |
      | UTC is not available    | now.status is a failure and now.time is 0               |

  @11.4.2 @id:utc-advances
  Scenario: UTC advances as time does, where it is available
    Given the model "utc" is running
    When "watch" attempts first = Get_UTC_Time()
    And 20 beats pass
    And "watch" attempts second = Get_UTC_Time()
    Then one of these holds:
      | reading              | step                                                                               |
      | UTC is available     | second.time - first.time is between 10 beats and second.done - first.at + 10 beats |
      | UTC is not available | second.status is not OK or CLOCK_UNSYNCHRONIZED                                    |

  @<clause> @9.4.4.3 @id:<case>-time-resolution
  Scenario Outline: The resolution of the <case> clock is above zero, and no more than a step that it made
    Given the model "core" is running
    And "client" attempts first = <call>()
    And 20 beats pass
    And "client" attempts second = <call>()
    When "client" calls resolution = <call>_Resolution()
    Then resolution.time is between 1 ns and second.time - first.time

    Examples:
      | clause | case   | call                     |
      | 11.4.4 | local  | Get_Relative_Local_Time  |
      | 11.4.6 | system | Get_Absolute_System_Time |

  @11.4.5 @id:utc-resolution
  Scenario: The resolution of UTC is zero only while there is no UTC
    Given the model "utc" is running
    When "watch" attempts now = Get_UTC_Time(), then resolution = Get_UTC_Time_Resolution()
    Then one of these holds:
      | reading              | step                                                                          |
      | UTC is available     | now.status is OK or CLOCK_UNSYNCHRONIZED and resolution.time is at least 1 ns |
      | UTC is not available | now.status is a failure and resolution.time is 0                              |
