Feature: What an exception tells

  Background:
    Given a simulator in Building
    And a model "Unit"
    And a detached model "Unit#new"
    And the simulator is set up
    And Subscribe("Alarm", "listener") is called

  @5.1.5.a.1 @5.1.5.a.2 @5.1.5.a.3 @id:<kind>-describes-itself
  Scenario Outline: <kind> has a description, its name and a message
    Given <call> throws <kind>
    Then ExceptionDescription() returns anything but null, ""
    And Contains(ExceptionName(), "<kind>") returns true
    And ExceptionMessage() returns anything but null, ""

    Examples:
      | kind                        | call                                        |
      | DuplicateName               | AddModel("Unit#new")                        |
      | InvalidEventId              | RemoveEvent(987654321)                      |
      | InvalidEventTime            | AddSimulationTimeEvent("tick", -1 ns, 0, 0) |
      | InvalidCycleTime            | AddSimulationTimeEvent("tick", 1 ns, 0, 1)  |
      | EntryPointAlreadySubscribed | Subscribe("Alarm", "listener")              |
      | EntryPointNotSubscribed     | Unsubscribe("Alarm", "stranger")            |
      | LibraryNotFound             | LoadLibrary(PathOf("libAbsent.so"))         |

  @5.1.5.a.4 @id:exception-of-the-<source>-has-a-sender
  Scenario Outline: An exception of the <source> names an object as its sender
    Given <call> throws any exception
    Then ExceptionSender() returns an object

    Examples:
      | source        | call                           |
      | simulator     | AddModel("Unit#new")           |
      | scheduler     | RemoveEvent(987654321)         |
      | event-manager | Subscribe("Alarm", "listener") |

  @5.1.5.a @id:uuid-exception-is-standard
  Scenario: The exception for a malformed UUID is an SMP exception too
    Given ParseUuid("no UUID") throws any exception
    Then ExceptionName() returns anything but null, ""
