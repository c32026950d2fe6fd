Feature: Supervising executables and variables

  @11.8.1 @9.4.8.3 @id:executable-is-launched
  Scenario: An executable whose component runs is launched
    Given the model "executables" is running
    Then "boss" calls Get_Executable_Status(asset = "annex") giving state LAUNCHED

  @11.8.1 @9.4.8.4 @id:stop-executable
  Scenario: An executable that is stopped is no longer launched, and its component no longer runs
    Given the model "executables" is running
    When "boss" calls Executable_Command(asset = "annex", command = STOP)
    And 50 beats pass
    Then "boss" calls Get_Executable_Status(asset = "annex") giving state NOT_LAUNCHED
    And "boss" calls gone = Get_Component_Status(asset = "worker") giving state not RUNNING
    And as an observation, gone.state is UNAVAILABLE

  @11.8.1 @9.4.8.4 @id:start-executable
  Scenario: An executable that was stopped can be started again
    Given the model "executables" is running
    And "boss" calls Executable_Command(asset = "annex", command = STOP)
    And 50 beats pass
    And "boss" calls Get_Executable_Status(asset = "annex") giving state NOT_LAUNCHED
    When "boss" calls Executable_Command(asset = "annex", command = START)
    And 50 beats pass
    Then "boss" calls Get_Executable_Status(asset = "annex") giving state LAUNCHED

  @11.8.3 @id:variable-initial-value
  Scenario: A variable starts with the value that the assembly gives it
    Given the model "variables" is running
    Then "boss" calls Get_Variable(route) giving status OK and value 1
    And "boss" calls Get_Variable(trim) giving status OK and value -3

  @11.8.3 @id:variable-keeps-its-value
  Scenario: Each variable keeps the value that it was last set to
    Given the model "variables" is running
    When "boss" calls Set_Variable(route, value = 4294967295), then Set_Variable(trim, value = -127)
    And the platform settles
    Then "boss" calls Get_Variable(route) giving status OK and value 4294967295
    And "boss" calls Get_Variable(trim) giving status OK and value -127

  @11.8.3 @id:conditional-link-at-start
  Scenario: An event takes only the link whose condition holds
    Given the model "variables" is running
    And "boss" calls Get_Variable(route) giving status OK and value 1
    When "client" calls Event_Send(note, n = 1)
    Then "left" has entered exactly: Event_Received(note)
    And "right" has entered nothing

  @11.8.3 @id:variable-switches-event-link
  Scenario: Setting a variable switches an event to another receiver
    Given the model "variables" is running
    When "boss" calls Set_Variable(route, value = 2)
    And the platform settles
    And "client" calls Event_Send(note, n = 1)
    Then "right" has entered exactly: Event_Received(note)
    And "left" has entered nothing

  @11.8.3 @id:variable-cuts-event-link
  Scenario: An event reaches nobody while no condition holds
    Given the model "variables" is running
    When "boss" calls Set_Variable(route, value = 3)
    And the platform settles
    And "client" attempts Event_Send(note, n = 1)
    Then "left" has entered nothing
    And "right" has entered nothing

  @11.8.3 @id:variable-switches-request-link
  Scenario: Setting a variable switches a request to another server
    Given the model "variables" is running
    And "left" calls Answer(ask_now, r = 1) on any Request_Received(ask_now)
    And "right" calls Answer(ask_now, r = 2) on any Request_Received(ask_now)
    Then "client" calls Request_Sync(ask_now) giving status OK and r 1
    When "boss" calls Set_Variable(route, value = 2)
    And the platform settles
    Then "client" calls Request_Sync(ask_now) giving status OK and r 2
