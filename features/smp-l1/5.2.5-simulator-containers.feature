Feature: The simulator's two containers

  Background:
    Given a simulator in Building
    And models = GetContainer(Simulator(), "Models")
    And services = GetContainer(Simulator(), "Services")

  @5.2.5.2.a @5.2.5.1.a @smp2:3.6 @id:simulator-containers-offer-their-interface
  Scenario: What holds the simulator's components is a container of a composite
    Then Implements(Simulator(), "IComposite") returns true
    And Implements(models, "IContainer") returns true
    And Implements(services, "IContainer") returns true

  @5.2.5.1.b @5.2.5.1.b.2.a @smp2:3.3.2.1.1 @smp2:3.3.2.1.2 @id:simulator-container-by-name
  Scenario: GetContainer finds each listed container, and no component
    Given a model "Unit"
    And listed = GetContainers(Simulator())
    Then GetContainer(Simulator(), GetName(Item(listed, 0))) returns Item(listed, 0)
    And GetContainer(Simulator(), GetName(Item(listed, 1))) returns Item(listed, 1)
    And GetContainer(Simulator(), "Unit") returns null

  @5.2.5.1.c.2 @smp2:3.3.2.3 @id:simulator-containers-keep-their-order
  Scenario: The containers keep their order as components are added
    Given before = GetContainers(Simulator())
    And a service "Archive"
    And a model "Unit"
    Then GetContainers(Simulator()) returns before

  @5.2.5.2.b @5.2.5.2.b.2.a @smp2:3.3.2.2.1 @id:<kind>s-container-finds-by-name
  Scenario Outline: GetComponent finds a <kind> by its exact name alone
    Given <kind>s "Unit", "Unit2"
    And a model "Unit/Child"
    Then GetComponent(<kind>s, "Unit2") returns "Unit2"
    And GetComponent(<kind>s, "Unit") returns "Unit"
    And GetComponent(<kind>s, "unit") returns null
    And GetComponent(<kind>s, "Child") returns null
    And GetComponent(<kind>s, "") returns null

    Examples:
      | kind    |
      | model   |
      | service |

  @5.2.5.2.c.1 @smp2:3.3.2.2.2 @id:empty-models-container
  Scenario: Before any model is added, the container still gives a collection
    Then all = GetComponents(models) returns anything but null
    And Length(all) returns GetCount(models)

  @5.2.5.2.c.2 @5.2.5.2.d @id:<kind>s-container-keeps-order
  Scenario Outline: <kind>s are listed in the order in which AddComponent took them
    Given first = Length(GetComponents(<kind>s))
    And detached <kind>s "Alpha", "Mid", "Zeta"
    When AddComponent(<kind>s, "Zeta") is called
    And AddComponent(<kind>s, "Alpha") is called
    And AddComponent(<kind>s, "Mid") is called
    And all = GetComponents(<kind>s)
    Then [Item(all, first), Item(all, first + 1), Item(all, first + 2)] returns ["Zeta", "Alpha", "Mid"]

    Examples:
      | kind    |
      | model   |
      | service |

  @5.2.5.2.d.2.b @id:<kind>s-container-refuses-the-name-of-a-<taken>
  Scenario Outline: The container of <kind>s refuses the name of a <taken>, which has the same parent
    Given a <taken> "Unit"
    And a detached <kind> "Unit#new"
    And before = GetComponents(<kind>s)
    Then AddComponent(<kind>s, "Unit#new") throws DuplicateName
    And GetComponents(<kind>s) returns before

    @smp2:3.5.2.2.1 @smp2:3.1.2
    Examples:
      | kind    | taken   |
      | model   | model   |
      | service | service |

    Examples:
      | kind    | taken   |
      | model   | service |
      | service | model   |

  @5.2.5.2.e @smp2:3.5.2.2.2 @id:<kind>s-container-counts
  Scenario Outline: GetCount counts <kind>s, and not their children
    Given before = Length(GetComponents(<kind>s))
    And <kind>s "A", "B"
    And a model "A/Child"
    Then GetCount(<kind>s) returns before + 2

    Examples:
      | kind    |
      | model   |
      | service |

  @5.2.5.2.f.2 @5.2.5.2.g @id:simulator-container-bounds
  Scenario: The containers have no upper bound, and a lower one that a set-up simulator meets
    Given the simulator is set up
    Then GetUpper(models) returns -1
    And GetUpper(services) returns -1
    And GetLower(models) returns between 0 and GetCount(models)
    And GetLower(services) returns between 0 and GetCount(services)

  @5.2.5.2.h.2.c @id:delete-a-model
  Scenario: DeleteComponent removes a model and destroys it, and no other
    Given models "A", "B", "C"
    And GetLower(models) returns at most 2
    And before = GetCount(models)
    And a record of Destroy
    When DeleteComponent(models, "B") is called
    Then the executions are exactly: B.Destroy
    And GetCount(models) returns before - 1
    And GetComponent(models, "B") returns null
    And GetComponents(models) returns a list with "A", "C"

  @5.2.5.2.h.2.c @id:name-of-a-deleted-model-is-free
  Scenario: The name of a deleted model can be used again
    Given models "A", "B"
    And a detached model "B#new"
    And DeleteComponent(models, "B") is called
    Then AddComponent(models, "B#new") returns normally
    And GetComponent(models, "B") returns "B#new"

  @5.2.5.2.h.2.b @id:delete-<case>
  Scenario Outline: DeleteComponent refuses what the container does not hold: <case>
    Given models "A", "B", "A/Child"
    And a service "Archive"
    And a detached model "A#new"
    And GetLower(models) returns at most 1
    And before = GetComponents(models)
    And a record of Destroy
    Then DeleteComponent(models, "<label>") throws NotContained
    And GetComponents(models) returns before
    And the executions are exactly: none

    Examples:
      | case               | label   |
      | a-namesake         | A#new   |
      | a-grandchild       | A/Child |
      | a-service-as-model | Archive |
