Feature: The logger

  Background:
    Given a simulator in Building
    And a model "Unit"
    And the simulator is set up

  @4.1.1.1 @3.6.1.2.5 @id:logger-has-its-standard-name
  Scenario: The logger is the service Smp_Logger
    Then GetService("Smp_Logger") returns GetLogger()
    And Implements(GetLogger(), "IService") returns true

  @4.1.1.2 @4.1.1.1.2 @id:log-kind-that-has-no-name
  Scenario: A message may have a kind that no name stands for
    Then Log("Unit", "with a number of the application's own", 1000) returns normally

  @4.1.1.1.2 @id:log-from-<sender>
  Scenario Outline: <sender> is an object, and may log
    Then Log(<object>, "hello", 0) returns normally

    Examples:
      | sender        | object         |
      | The simulator | Simulator()    |
      | A service     | GetScheduler() |

  @4.1.1.3 @id:long-log-kind-names
  Scenario: The name of a kind is no object's name, so all of it counts
    Given first = GetLogMessageKind(Repeat("k", 40) + " one")
    Then GetLogMessageKind(Repeat("k", 40) + " two") returns anything but 0, 1, 2, 3, 4, first
    And GetLogMessageKind(Repeat("k", 40) + " one") returns first

  @4.1.1.2 @id:own-log-kind-leaves-the-predefined
  Scenario: A kind that is asked for first does not take a predefined id
    When GetLogMessageKind("Telemetry") is called
    Then GetLogMessageKind("Debug") returns 4
    And GetLogMessageKind("Information") returns 0
