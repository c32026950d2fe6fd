Feature: The four states of a managed model

  Background:
    Given a simulator in Building
    And a managed model "Unit"

  @3.2.2.4.1 @3.2.2.3 @id:model-starts-in-created
  Scenario: A new model is in Created
    Then GetState("Unit") returns Created

  @3.2.2.4.2 @3.2.2.4.1 @id:model-enters-publishing
  Scenario: A model enters Publishing before it publishes anything, and stays there
    Given "Unit.Publish" calls inside = GetState("Unit") when it runs
    When Publish() is called
    Then "Unit.Publish" saw inside return Publishing
    And GetState("Unit") returns Publishing

  @3.2.2.4.3 @3.2.2.4.1 @id:model-enters-configured
  Scenario: A model is in Configured at the end of its Configure
    Given Publish() is called
    When Configure("Unit") is called
    Then GetState("Unit") returns Configured

  @3.2.2.4.4 @3.2.2.4.1 @id:model-enters-connected
  Scenario: A model enters Connected before it uses the simulator
    Given "Unit.Connect" calls inside = GetState("Unit") when it runs
    And Publish() is called
    And Configure() is called
    When Connect() is called
    Then "Unit.Connect" saw inside return Connected
    And GetState("Unit") returns Connected

  @3.2.2.3 @id:model-stays-connected
  Scenario: A model stays in Connected through a run, a breakpoint and Initialise
    Given the simulator is set up
    And the simulator runs for 50 ns
    And Store("breakpoint") is called
    And Restore("breakpoint") is called
    And Initialise() is called
    Then GetState("Unit") returns Connected

  @<clause> @id:model-refuses-<call>-in-created
  Scenario Outline: A model in Created refuses <call>, and stays as it is
    Given a record of <call>
    Then <call>("Unit") throws InvalidModelState
    And GetState("Unit") returns Created
    And the executions are exactly: none

    Examples:
      | clause    | call      |
      | 3.2.2.4.3 | Configure |
      | 3.2.2.4.4 | Connect   |

  @<clause> @id:model-refuses-<method>-in-publishing
  Scenario Outline: A model in Publishing refuses <method>, and stays as it is
    Given Publish() is called
    And a record of <method>
    Then <call> throws InvalidModelState
    And GetState("Unit") returns Publishing
    And the executions are exactly: none

    Examples:
      | clause    | method  | call                                         |
      | 3.2.2.4.2 | Publish | Publish("Unit", Argument("Unit.Publish", 1)) |
      | 3.2.2.4.4 | Connect | Connect("Unit")                              |

  @<clause> @id:model-refuses-<method>-in-configured
  Scenario Outline: A model in Configured refuses <method>, and stays as it is
    Given Publish() is called
    And Configure() is called
    And a record of <method>
    Then <call> throws InvalidModelState
    And GetState("Unit") returns Configured
    And the executions are exactly: none

    Examples:
      | clause    | method    | call                                         |
      | 3.2.2.4.2 | Publish   | Publish("Unit", Argument("Unit.Publish", 1)) |
      | 3.2.2.4.3 | Configure | Configure("Unit")                            |

  @<clause> @id:model-refuses-<method>-in-connected
  Scenario Outline: A model in Connected refuses <method>, and stays as it is
    Given the simulator is set up
    And a record of <method>
    Then <call> throws InvalidModelState
    And GetState("Unit") returns Connected
    And the executions are exactly: none

    Examples:
      | clause    | method    | call                                         |
      | 3.2.2.4.2 | Publish   | Publish("Unit", Argument("Unit.Publish", 1)) |
      | 3.2.2.4.3 | Configure | Configure("Unit")                            |
      | 3.2.2.4.4 | Connect   | Connect("Unit")                              |
