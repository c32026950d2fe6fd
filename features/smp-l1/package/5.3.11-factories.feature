Feature: The factories of a package

  Background:
    Given a simulator in Building
    And LoadThePackage() is called
    And factory = TheFactory()

  @5.3.11.b @5.3.11.a @each:factory @id:package-factory-uuid
  Scenario: A factory has the UUID of the components that it makes
    Given made = CreateInstance(factory, "Made", "", Simulator()) returns an object
    Then GetUuid(factory) returns GetUuid(made)

  @5.3.11.c @5.3.11.c.1 @5.3.11.c.2 @5.3.11.c.3 @each:factory @id:package-factory-makes-new-instances
  Scenario: Each call makes a new instance, with its own name, description and parent
    Given a model "Holder"
    When first = CreateInstance(factory, "First", "One", Simulator()) returns an object
    And second = CreateInstance(factory, "Second", "Two", "Holder") returns anything but first, null
    Then [GetName(first), GetDescription(first), GetParent(first)] returns ["First", "One", Simulator()]
    And [GetName(second), GetDescription(second), GetParent(second)] returns ["Second", "Two", "Holder"]

  @5.3.11.d @each:factory @id:package-factory-deletes
  Scenario: A factory deletes one of its instances, and leaves another
    Given first = CreateInstance(factory, "First", "", Simulator()) returns an object
    And second = CreateInstance(factory, "Second", "", Simulator()) returns an object
    Then DeleteInstance(factory, first) returns normally
    And GetName(second) returns "Second"
    And CreateInstance(factory, "First", "", Simulator()) returns an object

  @5.3.11.e @each:factory @id:package-factory-type-name
  Scenario: A factory gives the name of a C++ type
    Then IsTypeName(GetTypeName(factory)) returns true
