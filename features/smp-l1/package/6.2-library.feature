Feature: A package as a library

  @<clause> @<common> @each:package @id:package-exports-<function>
  Scenario Outline: The library exports <function>
    Then PackageExports("<function>") returns true

    Examples:
      | function   | clause  | common  |
      | Initialise | 6.2.3.c | 6.2.2.b |
      | Finalise   | 6.2.3.e | 6.2.2.c |

  @6.2.2.b @6.2.2.a @6.2.3.a.2 @6.2.3.j @each:package @id:package-loads
  Scenario: The library loads and initialises
    Given a simulator in Building
    And PackageExports("Finalise") returns true
    Then LoadThePackage() returns normally
    And Registrations() returns normally

  @6.2.3.i @each:package @id:package-initialises-twice
  Scenario: A second Initialise succeeds and registers nothing more
    Given a simulator in Building
    And LoadThePackage() is called
    And before = Registrations()
    Then LoadThePackage() returns normally
    And Registrations() returns before in any order

  @6.2.3.i @each:package @id:package-finalises-twice
  Scenario: A package that was loaded twice can be finalised
    Given a simulator in Building
    And LoadThePackage() is called
    And LoadThePackage() is called
    Then Destroy() returns normally

  @6.2.2.e @each:declared-type @id:package-registers-type
  Scenario: Initialise registers the declared type
    Given a simulator in Building
    When LoadThePackage() is called
    Then FindType(DeclaredUuid()) returns an object

  @6.2.2.f @each:declared-model @id:package-registers-factory
  Scenario: Initialise registers a factory for the declared model
    Given a simulator in Building
    When LoadThePackage() is called
    Then GetFactory(DeclaredUuid()) returns an object

  @6.2.2.g @5.2.12.3.a @each:declared-service @id:package-adds-service
  Scenario: Initialise adds an instance of the declared service
    Given a simulator in Building
    When LoadThePackage() is called
    Then ServiceUuids() returns a list with DeclaredUuid()

  @6.2.2.f @5.2.3.1.a @each:factory @id:package-factory-creates
  Scenario: The factory makes a component
    Given a simulator in Building
    And LoadThePackage() is called
    Then made = CreateInstance(TheFactory(), "Made", "", Simulator()) returns an object
    And Implements(made, "IComponent") returns true
