Feature: The objects and collections of a package

  @5.2.1.a @5.2.1.a.3 @5.2.1.a.4.a @each:factory @id:package-instance-identity
  Scenario: An instance has the name, description and parent that it was made with
    Given a simulator in Building
    And LoadThePackage() is called
    And made = CreateInstance(TheFactory(), "Unit_1", "A unit", Simulator())
    Then GetName(made) returns "Unit_1"
    And GetDescription(made) returns "A unit"
    And GetParent(made) returns Simulator()

  @5.2.1.c.1 @<rule> @each:factory @id:package-refuses-<case>
  Scenario Outline: No instance is made with the name "<name>"
    Given a simulator in Building
    And LoadThePackage() is called
    Then CreateInstance(TheFactory(), "<name>", "", Simulator()) throws InvalidObjectName

    Examples:
      | case          | name  | rule        |
      | empty-name    |       | 5.2.1.a.1.a |
      | leading-digit | 1st   | 5.2.1.a.1.b |
      | hyphen        | a-b   | 5.2.1.a.1.c |
      | keyword       | class | 5.2.1.a.1.d |

  @5.2.1.a.1 @5.2.1.a.3 @each:service @id:package-service-name
  Scenario: The service has a valid name and a description
    Given the component in Created
    Then IsValidName(GetName(component)) returns true
    And GetDescription(component) returns anything but null

  @5.2.1.a.1 @5.2.1.a.3 @5.2.1.a.4.a @each:member @id:package-member-identity
  Scenario: The member has a valid name and a description, and belongs to the component
    Given the component
    Then IsValidName(GetName(member)) returns true
    And GetDescription(member) returns anything but null
    And Ancestors(member) returns a list with component

  @5.2.1.a.2 @each:array-field @id:package-item-name
  Scenario: An item is named after its array and its index
    Given the component
    Then GetName(FirstItem(member)) returns Joined(GetName(member), "[0]")

  @5.2.1.b @each:component @id:package-unique-names
  Scenario: No two children that a path can reach share a name
    Given the component
    Then SharedNames() returns []

  @<clause> @each:<scope> @id:package-<getter>
  Scenario Outline: <getter> gives a collection, even if it is empty
    Given the component
    Then <getter>(component) returns anything but null

    Examples:
      | getter          | scope                 | clause      |
      | GetFields       | component             | 5.2.3.1.h   |
      | GetReferences   | aggregate             | 5.2.4.1.c.1 |
      | GetContainers   | composite             | 5.2.5.1.c.1 |
      | GetEventSinks   | event-consumer        | 5.2.6.3.b.1 |
      | GetEventSources | event-provider        | 5.2.6.4.b.1 |
      | GetEntryPoints  | entry-point-publisher | 5.2.7.2.b.1 |
      | GetProperties   | dynamic-component     | 5.2.8.1.g   |
      | GetOperations   | dynamic-component     | 5.2.8.1.h   |
      | GetFailures     | fallible-model        | 5.2.10.2.b  |

  @5.2.2.b @5.2.2.b.1 @5.2.2.c @5.2.2.a @each:<scope> @id:package-<scope>-collection
  Scenario Outline: The collection of its kind counts its items, and finds them by position and name
    Given the component
    And items = <getter>(component)
    And count = Length(items)
    Then Size(<getter>(component)) returns count
    And At(<getter>(component), count - 1) returns Item(items, count - 1)
    And At(<getter>(component), name) returns member
    And At(<getter>(component), count) returns null
    And At(<getter>(component), "NoSuchMember") returns null

    Examples:
      | getter          | scope        |
      | GetReferences   | reference    |
      | GetContainers   | container    |
      | GetEventSinks   | event-sink   |
      | GetEventSources | event-source |
      | GetEntryPoints  | entry-point  |
      | GetFailures     | failure      |

  @<clause> @<also> @each:<scope> @id:package-<scope>-by-name
  Scenario Outline: <getter> finds it by its name
    Given the component
    Then found = <getter>(component, name) returns member
    And Implements(found, "<interface>") returns true

    Examples:
      | getter         | scope        | clause         | interface    | also       |
      | GetReference   | reference    | 5.2.4.1.b      | IReference   | 5.2.4.2.a  |
      | GetContainer   | container    | 5.2.5.1.b      | IContainer   | 5.2.5.2.a  |
      | GetEventSink   | event-sink   | 5.2.6.3.c      | IEventSink   | 5.2.6.1.a  |
      | GetEventSource | event-source | 5.2.6.4.c      | IEventSource | 5.2.6.2.a  |
      | GetEntryPoint  | entry-point  | 5.2.7.2.c      | IEntryPoint  | 5.2.7.1.a  |
      | GetFailure     | failure      | 5.2.10.2.c.2.b | IFailure     | 5.2.10.1.a |

  @<clause> @each:<scope> @id:package-<getter>-unknown
  Scenario Outline: <getter> gives null for an unknown name
    Given the component
    Then <getter>(component, "NoSuchMember") returns null

    Examples:
      | getter         | scope                 | clause         |
      | GetReference   | aggregate             | 5.2.4.1.b.2.a  |
      | GetContainer   | composite             | 5.2.5.1.b.2.a  |
      | GetEventSink   | event-consumer        | 5.2.6.3.c.2.a  |
      | GetEventSource | event-provider        | 5.2.6.4.c.2.a  |
      | GetEntryPoint  | entry-point-publisher | 5.2.7.2.c.2.a  |
      | CreateRequest  | dynamic-component     | 5.2.8.1.c.2.a  |
      | GetFailure     | fallible-model        | 5.2.10.2.c.2.a |
