Feature: What the bare platform does and the reference does not
  The standard requires none of this.

  @11.1.2.3 @id:failure-with-a-handle
  Scenario: The first write access is a plain failure, with a usable handle
    Given the model "core" is running
    Then "client" calls Get_Write_Access(level, handle = 0) giving status FAILURE and data 0

  @11.3.1.5 @id:no-error-code
  Scenario: An error has no code
    Given the model "core" is running
    Then "client" calls Raise_Error(text = "uncoded", code = 7) giving code 0

  @11.4.2 @id:no-options
  Scenario: There is no UTC clock, so this is skipped
    Given the model "utc" is running
    Then the log does not contain "unheard of"
