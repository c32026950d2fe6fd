Feature: The environment's own objects

  Background:
    Given a simulator in Building

  @5.2.1.a.1.a @5.2.1.a.1.b @5.2.1.a.1.c @5.2.1.a.3 @5.2.1.a.4.a @id:<service>-is-an-object
  Scenario Outline: The <service> has a valid name, a description and the simulator as its parent
    Given the simulator is set up
    And service = Get<service>() returns an object
    Then IsValidName(GetName(service)) returns true
    And GetDescription(service) returns anything but null
    And GetParent(service) returns Simulator()

    @smp2:3.2.2.1.1 @smp2:3.2.1.1.1 @smp2:3.2.1.1.2
    Examples:
      | service      |
      | Logger       |
      | TimeKeeper   |
      | Scheduler    |
      | EventManager |

    Examples:
      | service      |
      | Resolver     |
      | LinkRegistry |

  @5.2.1.a.3 @5.2.1.a.4.b @id:simulator-is-an-object
  Scenario: The simulator has a description and no parent
    Then GetDescription(Simulator()) returns anything but null
    And GetParent(Simulator()) returns null

  @5.2.1.a.4.a @5.2.1.a.3 @id:<name>-container-is-an-object
  Scenario Outline: The container <name> has a description and the simulator as its parent
    Given container = GetContainer(Simulator(), "<name>") returns an object
    Then GetParent(container) returns Simulator()
    And GetDescription(container) returns anything but null

    Examples:
      | name     |
      | Models   |
      | Services |

  @5.2.1.b @id:name-of-a-standard-service-is-taken
  Scenario: No second child of the simulator gets the name of a standard service
    Given a factory "demo::Unit"
    And the simulator is set up
    And twin = CreateInstance("demo::Unit", GetName(GetScheduler()), "", Simulator())
    Then AddModel(twin) throws DuplicateName

  @5.2.1.c.1 @5.2.1.a.1.<rule> @id:object-name-<case>
  Scenario Outline: The environment makes no field with the name "<name>"
    Given a model "Sat"
    And "Sat.Publish" attempts PublishField("Sat", "<name>", true) when it runs
    When Publish() is called
    Then "Sat.Publish" saw PublishField throw InvalidObjectName

    Examples:
      | rule | case                   | name       |
      | a    | empty                  |            |
      | b    | starts-with-digit      | 1st        |
      | b    | starts-with-underscore | _level     |
      | c    | with-space             | fuel level |
      | c    | with-hyphen            | fuel-level |
      | c    | with-accent            | café       |
      | d    | keyword                | class      |
      | d    | keyword-of-2011        | nullptr    |

  @5.2.1.c @5.2.1.a.1 @id:object-name-<case>
  Scenario Outline: The environment makes a field with the name "<name>"
    Given a model "Sat"
    And "Sat.Publish" attempts PublishField("Sat", "<name>", true) when it runs
    When Publish() is called
    Then "Sat.Publish" saw PublishField return normally
    And GetName(GetField("Sat", "<name>")) returns "<name>"

    Examples:
      | case                   | name    |
      | one-letter             | x       |
      | digits-and-underscores | Tank_2_ |
      | keyword-in-capitals    | Class   |
      | starts-with-keyword    | integer |

  @5.2.1.a.4.a @id:published-field-has-a-parent
  Scenario: The parent of a published field is its component
    Given a model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "x", PTK_Int32) when it runs
    And Publish() is called
    Then GetParent(GetField("Sat", "x")) returns "Sat"

  @5.2.1.a.2 @id:array-item-is-named-after-its-array
  Scenario: An item's name is that of its array, with the index in brackets
    Given a model "Sat"
    And AddArrayType("Row", PTK_Int16, 3) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Row") when it runs
    And Publish() is called
    And item = GetItem("Sat.x", 2) returns an object
    Then GetName(item) returns "x[2]"

  @5.2.1.c.1 @id:type-name-is-checked
  Scenario: The registry makes no type with an invalid name
    Then AddStructureType("1st try") throws InvalidObjectName
