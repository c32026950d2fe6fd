Feature: The simulator's collections

  Background:
    Given a simulator in Building
    And models = GetContainer(Simulator(), "Models")

  @5.2.2.b @5.2.2.a @id:collection-at-position
  Scenario: Positions follow the order of adding
    Given first = Length(GetComponents(models))
    And models "Zeta", "Alpha", "Mid"
    Then At(GetComponents(models), first) returns "Zeta"
    And At(GetComponents(models), first + 1) returns "Alpha"
    And At(GetComponents(models), first + 2) returns "Mid"

  @5.2.2.b @id:collection-at-name
  Scenario: An element is found by its name
    Given models "Unit", "Unit2", "unit"
    Then At(GetComponents(models), "Unit2") returns "Unit2"
    And At(GetComponents(models), "unit") returns "unit"
    And At(GetComponents(models), "Unit") returns "Unit"

  @5.2.2.b.1 @id:<name>-collection-lacks-an-element
  Scenario Outline: The collection of <name> gives null past its end, and for an unknown name
    Given a model "Unit"
    And a service "Archive"
    And a factory "demo::Unit"
    And count = Length(<collection>)
    Then At(<collection>, count) returns null
    And At(<collection>, 4294967296) returns null
    And At(<collection>, "Uni") returns null
    And At(<collection>, "") returns null

    Examples:
      | name       | collection                                           |
      | models     | GetComponents(models)                                |
      | services   | GetComponents(GetContainer(Simulator(), "Services")) |
      | containers | GetContainers(Simulator())                           |
      | factories  | GetFactories()                                       |

  @5.2.2.a @5.2.2.b @5.2.2.c @id:<name>-are-a-collection
  Scenario Outline: The <name> give the same elements by iteration, position and name
    Given services "Archive", "Recorder"
    And a factory "demo::Unit"
    And a factory "demo::Tank"
    And all = <collection>
    And last = Item(all, Length(all) - 1) returns an object
    Then Size(<collection>) returns Length(all)
    And At(<collection>, 0) returns Item(all, 0)
    And At(<collection>, Length(all) - 1) returns last
    And At(<collection>, GetName(last)) returns last

    Examples:
      | name       | collection                                           |
      | services   | GetComponents(GetContainer(Simulator(), "Services")) |
      | containers | GetContainers(Simulator())                           |
      | factories  | GetFactories()                                       |

  @5.2.2.c @id:collection-size
  Scenario: The size counts the elements
    Given before = Length(GetComponents(models))
    And models "A", "B", "C"
    Then Size(GetComponents(models)) returns before + 3
