Feature: The containers of a package's component

  @5.2.5.2.f @5.2.5.2.f.1 @5.2.5.2.f.2 @each:container @id:package-container-upper
  Scenario: The upper bound is -1, or no less than the count and the lower bound
    Given the component
    Then UpperLimit(member) returns at least GetLower(member)
    And UpperLimit(member) returns at least GetCount(member)

  @5.2.5.2.g @each:container @id:package-container-lower
  Scenario: The lower bound is not negative
    Given the component
    Then GetLower(member) returns at least 0

  @5.2.5.2.c.1 @5.2.5.2.e @each:container @id:package-container-components
  Scenario: GetComponents gives a collection of as many as GetCount says, even of none
    Given the component
    Then items = GetComponents(member) returns anything but null
    And GetCount(member) returns Length(items)

  @5.2.5.2.b.2.a @each:container @id:package-container-unknown-component
  Scenario: GetComponent gives null for an unknown name
    Given the component
    Then GetComponent(member, "NoSuchComponent") returns null

  @5.2.5.2.d @each:open-container @id:package-container-adds
  Scenario: A component that it takes is then among its components
    Given the component
    When added = FillTo(member, 0)
    Then GetComponents(member) returns a list with added

  @5.2.5.2.d @5.2.3.1.c.2.d @each:open-container @id:package-container-adds-late
  Scenario: It still takes a component once its owner is published
    Given the component
    And Advance(Publishing) is called
    When added = FillTo(member, 0)
    Then GetComponents(member) returns a list with added

  @5.2.5.2.b @each:open-container @id:package-container-finds
  Scenario: GetComponent finds an added component by its name
    Given the component
    And added = FillTo(member, 0)
    Then GetComponent(member, GetName(added)) returns added

  @5.2.5.2.e @each:open-container @id:package-container-counts
  Scenario: GetCount grows with an added component
    Given the component
    And before = Length(GetComponents(member))
    And FillTo(member, 0) is called
    Then GetCount(member) returns before + 1

  @5.2.5.2.c.2 @each:roomy-container @id:package-container-order
  Scenario: Components are listed in the order of their adding
    Given the component
    And before = Length(GetComponents(member))
    And first = FillTo(member, 0)
    And second = FillTo(member, 0)
    Then Item(GetComponents(member), before) returns first
    And Item(GetComponents(member), before + 1) returns second

  @5.2.5.2.d.2.a @each:bounded-container @id:package-container-full
  Scenario: At its upper bound it takes no more
    Given the component
    And FillTo(member, GetUpper(member)) is called
    Then AddComponent(member, AnotherFor(member, "Surplus")) throws ContainerFull
    And GetCount(member) returns GetUpper(member)

  @5.2.5.2.d.2.c @each:open-container @id:package-container-stranger
  Scenario: A component of a foreign type is taken, or refused for its type
    Given the component
    Then AddComponent(member, StrangerFor(member)) gives one of:
      | reading | outcome                  |
      |         | returns normally         |
      |         | throws InvalidObjectType |

  @5.2.5.2.h.2.c @each:elastic-container @id:package-container-removes
  Scenario: Above its lower bound it gives a component up
    Given the component
    And added = FillTo(member, GetLower(member) + 1)
    And itsName = GetName(added)
    And before = GetCount(member)
    When DeleteComponent(member, added) is called
    Then GetCount(member) returns before - 1
    And GetComponent(member, itsName) returns null

  @5.2.5.2.h.2.a @each:needy-container @id:package-container-keeps-lower
  Scenario: At its lower bound it gives no component up
    Given the component
    And added = FillTo(member, GetLower(member))
    Then DeleteComponent(member, added) throws CannotDelete
    And GetComponents(member) returns a list with added

  @5.2.5.2.h.2.b @each:elastic-container @id:package-container-absent
  Scenario: It cannot give up a component that it does not hold
    Given the component
    And FillTo(member, GetLower(member) + 1) is called
    Then DeleteComponent(member, AnotherFor(member, "Outsider")) throws NotContained

  @5.2.5.2.d.2.b @each:roomy-container @id:package-container-duplicate
  Scenario: It takes no second component of the same name
    Given the component
    And added = FillTo(member, 0)
    Then AddTwin(member, added) throws DuplicateName
    And GetComponent(member, GetName(added)) returns added
