Feature: What the platform with a real clock does and the reference does not
  The standard requires none of this.

  @11.4.1 @id:time-passes-in-a-visit
  Scenario: Time passes during a visit
    Given the model "core" is running
    When "client" calls first = Get_Relative_Local_Time(), then second = Get_Relative_Local_Time()
    Then second.time is not first.time
