Feature: The references of a package's component

  @5.2.4.2.g @5.2.4.2.g.1 @5.2.4.2.g.2 @each:reference @id:package-reference-upper
  Scenario: The upper bound is -1, or no less than the count and the lower bound
    Given the component
    Then UpperLimit(member) returns at least GetLower(member)
    And UpperLimit(member) returns at least GetCount(member)

  @5.2.4.2.h @each:reference @id:package-reference-lower
  Scenario: The lower bound is not negative
    Given the component
    Then GetLower(member) returns at least 0

  @5.2.4.2.c.1 @5.2.4.2.f @each:reference @id:package-reference-components
  Scenario: GetComponents gives a collection of as many as GetCount says, even of none
    Given the component
    Then items = GetComponents(member) returns anything but null
    And GetCount(member) returns Length(items)

  @5.2.4.2.b.2.a @each:reference @id:package-reference-unknown-component
  Scenario: GetComponent gives null for an unknown name
    Given the component
    Then GetComponent(member, "NoSuchComponent") returns null

  @5.2.4.2.d @each:open-reference @id:package-reference-adds
  Scenario: A component that it takes is then among its components
    Given the component
    When added = FillTo(member, 0)
    Then GetComponents(member) returns a list with added

  @5.2.4.2.b @each:open-reference @id:package-reference-finds
  Scenario: GetComponent finds an added component by its name
    Given the component
    And added = FillTo(member, 0)
    Then GetComponent(member, GetName(added)) returns added

  @5.2.4.2.f @each:open-reference @id:package-reference-counts
  Scenario: GetCount grows with an added component
    Given the component
    And before = Length(GetComponents(member))
    And FillTo(member, 0) is called
    Then GetCount(member) returns before + 1

  @5.2.4.2.c.2 @each:roomy-reference @id:package-reference-order
  Scenario: Components are listed in the order of their adding
    Given the component
    And before = Length(GetComponents(member))
    And first = FillTo(member, 0)
    And second = FillTo(member, 0)
    Then Item(GetComponents(member), before) returns first
    And Item(GetComponents(member), before + 1) returns second

  @5.2.4.2.d.2.a @each:bounded-reference @id:package-reference-full
  Scenario: At its upper bound it takes no more
    Given the component
    And FillTo(member, GetUpper(member)) is called
    Then AddComponent(member, AnotherFor(member, "Surplus")) throws ReferenceFull
    And GetCount(member) returns GetUpper(member)

  @5.2.4.2.d.2.b @each:open-reference @id:package-reference-stranger
  Scenario: A component of a foreign type is taken, or refused for its type
    Given the component
    Then AddComponent(member, StrangerFor(member)) gives one of:
      | reading | outcome                  |
      |         | returns normally         |
      |         | throws InvalidObjectType |

  @5.2.4.2.e @each:elastic-reference @id:package-reference-removes
  Scenario: Above its lower bound it gives a component up
    Given the component
    And added = FillTo(member, GetLower(member) + 1)
    And itsName = GetName(added)
    And before = GetCount(member)
    When RemoveComponent(member, added) is called
    Then GetCount(member) returns before - 1
    And GetComponent(member, itsName) returns null

  @5.2.4.2.e.2.a @each:needy-reference @id:package-reference-keeps-lower
  Scenario: At its lower bound it gives no component up
    Given the component
    And added = FillTo(member, GetLower(member))
    Then RemoveComponent(member, added) throws CannotRemove
    And GetComponents(member) returns a list with added

  @5.2.4.2.e.2.b @each:elastic-reference @id:package-reference-absent
  Scenario: It cannot give up a component that it does not hold
    Given the component
    And FillTo(member, GetLower(member) + 1) is called
    Then RemoveComponent(member, AnotherFor(member, "Outsider")) throws NotReferenced

  @5.2.4.2.b.2.b @each:roomy-reference @id:package-reference-namesakes
  Scenario: Of two components with one name, GetComponent gives either
    Given the component
    And first = FillTo(member, 0)
    And second = NamesakeOf(first)
    When AddComponent(member, second) is called
    Then GetComponent(member, GetName(first)) returns first or second
