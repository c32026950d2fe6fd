Feature: The simulator as the root of the tree

  Background:
    Given a simulator in Building

  @5.3.7.a @smp2:3.6 @id:simulator-is-provided
  Scenario: The simulator is a composite object
    Then Implements(Simulator(), "ISimulator") returns true
    And Implements(Simulator(), "IComposite") returns true

  @5.3.7.o @smp2:3.6.1.2.11 @smp2:3.6.1.1 @id:simulator-starts-in-building
  Scenario: A new simulator is in Building
    Then GetState() returns Building

  @5.3.7.hh @id:simulator-has-no-parent
  Scenario: The simulator has no parent
    Then GetParent(Simulator()) returns null

  @5.3.7.ii @smp2:3.2.1.1.1 @id:simulator-has-a-valid-name
  Scenario: The simulator has a valid name
    Then IsValidName(GetName(Simulator())) returns true

  @5.3.7.ff @5.3.7.b @id:simulator-has-two-containers
  Scenario: The simulator has the two containers and no other
    Given models = GetContainer(Simulator(), "Models")
    And services = GetContainer(Simulator(), "Services")
    Then GetContainers(Simulator()) returns [models, services] in any order

  @<clause> @smp2:3.6 @id:get-<name>-container
  Scenario Outline: GetContainer finds <name>
    Then container = GetContainer(Simulator(), "<name>") returns an object
    And GetName(container) returns "<name>"

    Examples:
      | clause       | name     |
      | 5.3.7.gg.2.a | Models   |
      | 5.3.7.gg.2.b | Services |

  @5.3.7.gg.2.c @id:get-unknown-container
  Scenario: GetContainer finds no other name
    Then GetContainer(Simulator(), "Payloads") returns null
    And GetContainer(Simulator(), "models") returns null
    And GetContainer(Simulator(), "") returns null

  @<clause> @id:<name>-container-has-no-limit
  Scenario Outline: <name> has no upper limit
    Then GetUpper(GetContainer(Simulator(), "<name>")) returns -1

    Examples:
      | clause    | name     |
      | 5.3.7.b.1 | Models   |
      | 5.3.7.b.2 | Services |

  @<clause> @<listing> @id:add-<kind>
  Scenario Outline: <call> puts its argument into <container>, and nowhere else
    Given detached <kind>s "One", "Two"
    When <call>("One") is called
    And <call>("Two") is called
    Then GetComponents(GetContainer(Simulator(), "<container>")) returns a list with "One", "Two"
    And GetComponent(GetContainer(Simulator(), "<other>"), "One") returns null

    @smp2:3.6.1.2.3
    Examples:
      | clause  | listing    | kind    | call       | container | other    |
      | 5.3.7.q | 5.3.7.ff.1 | model   | AddModel   | Models    | Services |

    @smp2:3.6.1.2.6
    Examples:
      | clause  | listing    | kind    | call       | container | other    |
      | 5.3.7.r | 5.3.7.ff.2 | service | AddService | Services  | Models   |

  @<clause> @id:add-<kind>-named-like-a-<taken>
  Scenario Outline: <call> refuses the name of a <taken>
    Given a <taken> "Unit"
    And a detached <kind> "Unit#new"
    And count = GetCount(GetContainer(Simulator(), "<container>"))
    Then <call>("Unit#new") throws DuplicateName
    And GetCount(GetContainer(Simulator(), "<container>")) returns count

    @smp2:3.6.1.2.3 @smp2:3.1.2
    Examples:
      | clause      | kind    | call       | container | taken   |
      | 5.3.7.q.2.b | model   | AddModel   | Models    | model   |

    @smp2:3.6.1.2.6 @smp2:3.1.2
    Examples:
      | clause      | kind    | call       | container | taken   |
      | 5.3.7.r.2.c | service | AddService | Services  | service |

    Examples:
      | clause      | kind    | call       | container | taken   |
      | 5.3.7.q.2.c | model   | AddModel   | Models    | service |
      | 5.3.7.r.2.b | service | AddService | Services  | model   |

  @5.3.7.q.2.b @smp2:3.6.1.2.3 @id:add-model-named-like-a-child
  Scenario: AddModel takes a name that only a child of another model has
    Given models "Sat", "Sat/Unit"
    And a detached model "Unit"
    Then AddModel("Unit") returns normally

  @5.3.7.q.2.a @id:add-model-in-<state>
  Scenario Outline: AddModel works in <state>
    Given a detached model "New"
    When AddModel("New") is attempted while the simulator is <state>
    Then that call returns normally
    And GetComponent(GetContainer(Simulator(), "Models"), "New") returns "New"

    Examples:
      | state        |
      | Connecting   |
      | Initialising |
      | Standby      |

  @5.3.7.q.2.a @id:add-model-in-<state>
  Scenario Outline: AddModel is refused in <state>
    Given a detached model "New"
    When AddModel("New") is attempted while the simulator is <state>
    Then that call throws InvalidSimulatorState

    Examples:
      | state        |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Reconnecting |
      | Exiting      |
      | Aborting     |

  @5.3.7.r.2.a @id:add-service-in-<state>
  Scenario Outline: AddService is refused in <state>
    Given a detached service "New"
    When AddService("New") is attempted while the simulator is <state>
    Then that call throws InvalidSimulatorState

    Examples:
      | state        |
      | Connecting   |
      | Initialising |
      | Standby      |
      | Executing    |
      | Storing      |
      | Restoring    |
      | Reconnecting |
      | Exiting      |
      | Aborting     |

  @5.3.7.s.2.b @smp2:3.6.1.2.5 @id:get-service
  Scenario: GetService finds an added service by its name
    Given services "Archive", "Recorder"
    Then GetService("Recorder") returns "Recorder"
    And GetService("Archive") returns "Archive"

  @5.3.7.s.2.a @smp2:3.6.1.2.5 @id:get-unknown-service
  Scenario: GetService finds no model, and no unknown name
    Given a service "Archive"
    And a model "Unit"
    Then GetService("Nothing") returns null
    And GetService("Unit") returns null
    And GetService("Arch") returns null

  @5.3.7.s.2.b @id:get-<service>-by-its-name
  Scenario Outline: GetService finds the <service> under the name that it gives itself
    Given the simulator is set up
    And service = Get<service>()
    Then GetService(GetName(service)) returns service

    @smp2:3.6.1.2.5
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
