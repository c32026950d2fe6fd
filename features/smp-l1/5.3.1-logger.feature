Feature: The logger

  @5.3.1.a @5.3.7.t @smp2:3.6.1.2.7 @smp2:4.1.1.1 @id:logger-is-provided
  Scenario: The simulator has a logger
    Given a simulator in Standby
    Then GetLogger() returns an object
    And Implements(GetLogger(), "ILogger") returns true
    And Implements(GetLogger(), "IComponent") returns true

  @5.3.1.c.2.a @5.3.1.b @smp2:4.1.1.2 @smp2:4.1.1.1.1 @id:log-kind-<name>
  Scenario Outline: The predefined kind <name> has the id <id>
    Given a simulator in Standby
    Then QueryLogMessageKind("<name>") returns <id>

    Examples:
      | name        | id |
      | Information | 0  |
      | Event       | 1  |
      | Warning     | 2  |
      | Error       | 3  |
      | Debug       | 4  |

  @5.3.1.c.2.b @5.3.1.b @smp2:4.1.1.3 @id:new-log-kinds-differ
  Scenario: Each new name gets an id of its own
    Given a simulator in Standby
    Then first = QueryLogMessageKind("Telemetry") returns anything but 0, 1, 2, 3, 4
    And second = QueryLogMessageKind("Telecommand") returns anything but 0, 1, 2, 3, 4, first
    And QueryLogMessageKind("Tele") returns anything but 0, 1, 2, 3, 4, first, second

  @5.3.1.c.1.a @id:log-kind-names-are-case-sensitive
  Scenario: Names that differ in case are different kinds
    Given a simulator in Standby
    And mixed = QueryLogMessageKind("Telemetry")
    Then QueryLogMessageKind("warning") returns anything but 0, 1, 2, 3, 4
    And QueryLogMessageKind("TELEMETRY") returns anything but mixed

  @5.3.1.c.2.c @smp2:4.1.1.1.1 @smp2:4.1.1.3 @id:log-kind-is-kept
  Scenario: A name keeps its id
    Given a simulator in Standby
    And first = QueryLogMessageKind("Telemetry")
    And second = QueryLogMessageKind("Telecommand")
    Then QueryLogMessageKind("Telemetry") returns first
    And QueryLogMessageKind("Telecommand") returns second

  @5.3.1.c.2.c @smp2:4.1.1.1.1 @smp2:4.1.1.3 @id:log-kind-survives-set-up
  Scenario: A kind that a model asks for in Configure keeps its id
    Given a simulator in Building
    And a model "Unit"
    And "Unit.Configure" calls kind = QueryLogMessageKind("Telemetry") when it runs
    When the simulator is set up
    Then QueryLogMessageKind("Telecommand") returns anything but kind
    And QueryLogMessageKind("Telemetry") returns kind

  @5.3.1.e @5.3.1.d @smp2:4.1.1.1.1 @id:log-kinds-survive-restore
  Scenario: Restore keeps the kinds that the breakpoint knew
    Given a simulator in Standby
    And first = QueryLogMessageKind("Telemetry")
    And second = QueryLogMessageKind("Telecommand")
    And Store("breakpoint") is called
    When Restore("breakpoint") is called
    Then QueryLogMessageKind("Telecommand") returns second
    And QueryLogMessageKind("Telemetry") returns first
    And QueryLogMessageKind("Warning") returns 2

  @5.3.1.d @5.3.1.e @id:log-kinds-are-in-the-breakpoint
  Scenario: Another simulator takes its kinds from the breakpoint
    Given a simulator in Standby
    And first = QueryLogMessageKind("Telemetry")
    And second = QueryLogMessageKind("Telecommand")
    And Store("breakpoint") is called
    And another simulator in Standby
    And QueryLogMessageKind("Telecommand") is called
    When Restore("breakpoint") is called
    Then QueryLogMessageKind("Payload") returns anything but first, second
    And QueryLogMessageKind("Telecommand") returns second
    And QueryLogMessageKind("Telemetry") returns first

  @5.3.1.f @smp2:4.1.1.1.2 @id:log-<name>-message
  Scenario Outline: A message of the kind <name> is accepted
    Given a simulator in Building
    And a model "Unit"
    And the simulator is set up
    Then Log("Unit", "100% of %s {0} went well", QueryLogMessageKind("<name>")) returns normally

    Examples:
      | name        |
      | Information |
      | Error       |
      | Debug       |
      | Telemetry   |

  @5.3.1.f @smp2:4.1.1.1.2 @id:log-from-a-running-event
  Scenario: A running event can log an empty message
    Given a simulator in Building
    And a model "Unit"
    And the simulator is set up
    And event "talk" scheduled after 10 ns
    And "talk" attempts Log("Unit", "", 0) when it runs
    When the simulator runs for 20 ns
    Then "talk" saw Log return normally

  @5.3.1.f.3.a @id:log-registers-unknown-kind
  Scenario: Logging with an unknown id registers it, so that no new name gets it
    Given a simulator in Building
    And a model "Unit"
    And the simulator is set up
    And last = QueryLogMessageKind("Telemetry")
    When Log("Unit", "with a kind that nobody asked for", last + 1) is called
    Then QueryLogMessageKind("Telecommand") returns anything but last + 1
    And QueryLogMessageKind("Payload") returns anything but last + 1
