Feature: Finding the members of a managed model

  Background:
    Given a simulator in Building
    And a managed model "Sat"

  @<clause> @id:find-<member>-by-name
  Scenario Outline: <call> finds a <member> by its whole name, and no other member
    Given "Sat" has a <member> "main"
    And "Sat" has a <member> "main2"
    And "Sat" has a <other> "other"
    Then <call>("Sat", "main2") returns "Sat.main2"
    And <call>("Sat", "main") returns "Sat.main"
    And <call>("Sat", "mai") returns null
    And <call>("Sat", "other") returns null
    And <call>("Sat", "") returns null

    Examples:
      | clause    | member       | call           | other        |
      | 3.3.1.1.1 | reference    | GetReference   | container    |
      | 3.3.2.1.1 | container    | GetContainer   | reference    |
      | 3.5.2.3.1 | event sink   | GetEventSink   | event source |
      | 3.5.2.4.1 | event source | GetEventSource | event sink   |
      | 3.5.3.2.1 | entry point  | GetEntryPoint  | event sink   |

  @<clause> @<collection> @id:list-<member>s
  Scenario Outline: <call> lists each <member> once, always in the same order
    Given "Sat" has a <member> "m"
    And "Sat" has a <member> "z"
    And "Sat" has a <other> "other"
    And "Sat" has a <member> "a"
    Then all = <call>("Sat") returns ["Sat.a", "Sat.m", "Sat.z"] in any order
    And <call>("Sat") returns all

    Examples:
      | clause    | collection | member       | call            | other        |
      | 3.3.1.1.2 | 3.3.1.3    | reference    | GetReferences   | container    |
      | 3.3.2.1.2 | 3.3.2.3    | container    | GetContainers   | reference    |
      | 3.5.2.3.2 | 3.3.3.2    | event sink   | GetEventSinks   | event source |
      | 3.5.2.4.2 | 3.3.3.4    | event source | GetEventSources | event sink   |
      | 3.5.3.2.2 | 3.4.1.2    | entry point  | GetEntryPoints  | event sink   |

  @<clause> @id:list-no-<member>s
  Scenario Outline: A model that offers <interface> and has no <member> gives an empty collection
    Given Offers("Sat", "<interface>") is called
    Then <call>("Sat") returns []

    Examples:
      | clause    | member       | interface            | call            |
      | 3.3.1.1.2 | reference    | IAggregate           | GetReferences   |
      | 3.3.2.1.2 | container    | IComposite           | GetContainers   |
      | 3.5.2.3.2 | event sink   | IEventConsumer       | GetEventSinks   |
      | 3.5.2.4.2 | event source | IEventProvider       | GetEventSources |
      | 3.5.3.2.2 | entry point  | IEntryPointPublisher | GetEntryPoints  |

  @3.2.1.1.1 @3.2.1.1.2 @id:<member>-has-its-name
  Scenario Outline: A <member> is an object with a name and a description
    Given "Sat" has a <member> "main"
    Then GetName("Sat.main") returns "main"
    And GetDescription("Sat.main") returns anything but null

    Examples:
      | member       |
      | reference    |
      | container    |
      | event sink   |
      | event source |
      | entry point  |

  @3.4.1.1.1 @id:entry-point-has-an-owner
  Scenario: Each entry point knows its own model, even a child
    Given a managed model "Sat/Unit"
    And "Sat" has an entry point "step"
    And "Sat/Unit" has an entry point "step"
    Then GetOwner("Sat.step") returns "Sat"
    And GetOwner("Sat/Unit.step") returns "Sat/Unit"

  @3.4.1.1.2 @id:execute-an-entry-point
  Scenario: Execute runs that entry point alone, each time
    Given "Sat" has an entry point "start"
    And "Sat" has an entry point "step"
    And the simulator is set up
    When Execute("Sat.step") is called
    And Execute("Sat.step") is called
    Then the executions are exactly: Sat.step, Sat.step
