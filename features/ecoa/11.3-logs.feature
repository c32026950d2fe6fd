Feature: Logs and errors
  Errors cannot be masked, so the scenarios about a log's text raise errors.

  Background:
    Given the model "core" is running

  @11.3 @7 @id:error-is-logged
  Scenario: An error is logged, through whichever interface the binding has
    When "client" calls Log(category = ERROR, text = "valve stuck")
    Then the log contains "valve stuck"

  @11.3 @id:fatal-error-is-logged
  Scenario: A fatal error is logged
    When "client" calls Fatal(text = "valve lost", code = 1)
    Then the log contains "valve lost"

  @11.3 @id:fatal-error-shuts-down
  Scenario: A component that has raised a fatal error handles no more operations
    When "server" calls Fatal(text = "valve lost", code = 1)
    And the platform settles
    And "client" attempts Event_Send(note, n = 1)
    Then "server" has not entered Event_Received(note)
    And as an observation, "server" has entered exactly: Shutdown_Received

  @11.3 @id:component-goes-on-after-<case>
  Scenario Outline: A component that logs at the level <category> goes on running
    When "server" calls Log(category = <category>, text = "valve slow")
    And the platform settles
    And "client" calls Event_Send(note, n = 1)
    Then "server" has entered exactly: Event_Received(note)

    Examples:
      | case    | category |
      | warning | WARNING  |
      | info    | INFO     |
      | debug   | DEBUG    |
      | trace   | TRACE    |

  @<clause> @id:fixed-log-<case>
  Scenario Outline: <call> logs the whole text, unless its level is masked
    When "client" calls <call>(text = "valve number seven")
    Then one of these holds:
      | reading             | step                                  |
      | the level is logged | the log contains "valve number seven" |
      | the level is masked | the log does not contain "valve"      |

    Examples:
      | clause   | case    | call        |
      | 11.3.1.1 | trace   | Log_Trace   |
      | 11.3.1.2 | debug   | Log_Debug   |
      | 11.3.1.3 | info    | Log_Info    |
      | 11.3.1.4 | warning | Log_Warning |

  @<clause> @9.4.5.1 @id:fixed-<case>-of-full-length
  Scenario Outline: <call> logs a text of 256 characters whole
    When "client" calls <call>(text = Repeat("x", 252) + "KEPT", code = 1)
    Then the log contains Repeat("x", 252) + "KEPT"

    Examples:
      | clause   | case        | call              |
      | 11.3.1.5 | error       | Raise_Error       |
      | 11.3.1.6 | fatal-error | Raise_Fatal_Error |

  @11.3.1 @9.4.5.1 @id:fixed-log-is-truncated
  Scenario: A longer text is cut to 256 characters
    When "client" calls Raise_Error(text = Repeat("x", 252) + "KEPTLOST", code = 1)
    Then the log contains "xKEPT"
    And the log does not contain "KEPTL"

  @11.3.1 @9.4.5.1 @id:fixed-log-ends-at-its-size
  Scenario: What lies beyond the current size of a log is no part of its text
    When "client" calls Raise_Error(text = "valve stuck", code = 1)
    Then the log does not contain "UNUSED"

  @11.3.1 @id:fixed-log-is-no-format
  Scenario: A fixed function takes its text as it is, not as a format
    When "client" calls Raise_Error(text = "valve 50%% open", code = 1)
    Then the log contains "valve 50%% open"

  @11.3.2.1 @9.4.5.2 @id:flex-log-formats
  Scenario: A flex log fills its arguments in
    When "client" calls Flex_Log(category = ERROR, text = "valve", number = -7)
    Then the log contains "valve#-7"

  @11.3.2.1 @9.4.5.2 @id:flex-log-<case>
  Scenario Outline: A flex log of the category <category> is formatted, unless it is masked
    When "client" calls Flex_Log(category = <category>, text = "valve", number = 7)
    Then one of these holds:
      | reading             | step                             |
      | the level is logged | the log contains "valve#7"       |
      | the level is masked | the log does not contain "valve" |

    Examples:
      | case    | category |
      | trace   | TRACE    |
      | debug   | DEBUG    |
      | info    | INFO     |
      | warning | WARNING  |

  @11.3.2.1 @id:flex-log-is-truncated
  Scenario: A flex log is cut to 1023 characters
    When "client" calls Flex_Log(category = ERROR, text = Repeat("x", 1019) + "KEPTLOST", number = 7)
    Then the log contains Repeat("x", 1019) + "KEPT"
    And the log does not contain "KEPTL"

  @11.3.2.2 @id:flex-fatal-error-formats
  Scenario: A flex fatal error fills its arguments in
    When "client" calls Flex_Raise_Fatal_Error(text = "valve", number = 7, code = 1)
    Then the log contains "valve#7"

  @11.3.2.2 @id:flex-fatal-error-is-truncated
  Scenario: A flex fatal error is cut to 1023 characters
    When "client" calls Flex_Raise_Fatal_Error(text = Repeat("x", 1019) + "KEPTLOST", number = 7, code = 1)
    Then the log contains Repeat("x", 1019) + "KEPT"
    And the log does not contain "KEPTL"

  @11.3.2.2 @id:flex-fatal-error-shuts-down
  Scenario: A flex fatal error shuts its component down too
    When "server" calls Flex_Raise_Fatal_Error(text = "valve", number = 7, code = 1)
    And the platform settles
    And "client" attempts Event_Send(note, n = 1)
    Then "server" has not entered Event_Received(note)
