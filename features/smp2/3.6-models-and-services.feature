Feature: The simulator's root models and services

  Background:
    Given a simulator in Building

  @3.6 @id:<name>-container-is-managed
  Scenario Outline: The simulator lists <name> among its containers, and it is a managed one
    Given container = GetContainer(Simulator(), "<name>") returns an object
    Then GetContainers(Simulator()) returns a list with container
    And Implements(container, "IManagedContainer") returns true

    Examples:
      | name     |
      | Models   |
      | Services |

  @3.2.1.1.2 @3.2.2.1.1 @id:simulator-is-a-component
  Scenario: The simulator is a component with a description, and not its own parent
    Then Implements(Simulator(), "IComponent") returns true
    And GetDescription(Simulator()) returns anything but null
    And GetParent(Simulator()) returns anything but Simulator()

  @3.5.2.2.4 @3.5.2.2.3 @id:bounds-of-the-<kind>s-container
  Scenario Outline: <name> has bounds that agree with what it took
    Given <kind>s "A", "B"
    And the simulator is set up
    And container = GetContainer(Simulator(), "<name>")
    Then Upper(container) gives one of:
      | reading                   | outcome                           |
      |                           | returns -1                        |
      | <name> has an upper bound | returns at least Count(container) |
    And Lower(container) returns between 0 and Count(container)

    Examples:
      | kind    | name     |
      | model   | Models   |
      | service | Services |

  @3.6.1.2.1 @3.2.2.5 @id:get-models
  Scenario: GetModels lists each root model once, no child and no service, always in the same order
    Given before = Length(GetModels())
    And models "Mid", "Zeta", "Alpha", "Mid/Child"
    And a service "Archive"
    Then all = GetModels() returns a list with "Alpha", "Mid", "Zeta"
    And Length(all) returns before + 3
    And GetModels() returns all

  @3.6.1.2.4 @3.2.2.7 @id:get-services
  Scenario: GetServices lists each added service once, and no model, always in the same order
    Given before = Length(GetServices())
    And services "Mid", "Zeta", "Alpha"
    And a model "Unit"
    Then all = GetServices() returns a list with "Alpha", "Mid", "Zeta"
    And Length(all) returns before + 3
    And GetServices() returns all

  @3.6.1.2.4 @id:get-services-lists-the-mandatory-ones
  Scenario: GetServices lists the four mandatory services
    Given the simulator is set up
    Then GetServices() returns a list with GetLogger(), GetTimeKeeper(), GetScheduler(), GetEventManager()

  @<clause> @3.6 @id:<kind>-added-through-its-container
  Scenario Outline: A <kind> that is added to <name> is one of the simulator's own
    Given a detached <kind> "Unit"
    When AddComponent(GetContainer(Simulator(), "<name>"), "Unit") is called
    Then Get<name>() returns a list with "Unit"
    And <get>("Unit") returns "Unit"

    Examples:
      | clause    | kind    | name     | get        |
      | 3.6.1.2.1 | model   | Models   | GetModel   |
      | 3.6.1.2.4 | service | Services | GetService |

  @3.6.1.2.2 @id:get-model
  Scenario: GetModel finds a root model by its whole name
    Given models "Unit", "Unit2"
    Then GetModel("Unit2") returns "Unit2"
    And GetModel("Unit") returns "Unit"

  @3.6.1.2.2 @id:get-model-by-<case>
  Scenario Outline: GetModel gives null for <case>
    Given models "Sat", "Sat/Unit"
    And a service "Archive"
    Then GetModel("<name>") returns null

    Examples:
      | case                  | name     |
      | a part of a name      | Sa       |
      | an empty name         |          |
      | the name of a child   | Unit     |
      | the path of a child   | Sat/Unit |
      | the name of a service | Archive  |

  @3.6.1.2.3 @3.2.1.1.1 @id:add-model-named-<case>
  Scenario Outline: AddModel takes the name "<name>"
    Given a detached model "<name>"
    When AddModel("<name>") is called
    Then GetModel("<name>") returns "<name>"

    Examples:
      | case           | name                             |
      | with-an-index  | Wheel[0]                         |
      | as-a-keyword   | switch                           |
      | at-full-length | A2345678901234567890123456789012 |

  # Names are unique in "their context", which may be the container or its composite.
  @<clause> @id:<kind>-shares-a-name-with-a-<other>
  Scenario Outline: A <kind> with the name of a <other> is taken or refused, and never displaces it
    Given a <other> "Unit"
    And a detached <kind> "Unit#new"
    Then <add>("Unit#new") gives one of:
      | reading                             | outcome              |
      | names are unique within a container | returns normally     |
      | names are unique within a composite | throws DuplicateName |
    And <get>("Unit") returns "Unit"

    Examples:
      | clause    | kind    | add        | other   | get        |
      | 3.6.1.2.3 | model   | AddModel   | service | GetService |
      | 3.6.1.2.6 | service | AddService | model   | GetModel   |

  @3.6.1.2.6 @3.1.2 @id:add-service-named-like-the-scheduler
  Scenario: AddService refuses the name of a mandatory service
    Given the simulator is set up
    And scheduler = GetService("Smp_Scheduler") returns an object
    And a detached service "Smp_Scheduler#new"
    Then AddService("Smp_Scheduler#new") throws DuplicateName
    And GetService("Smp_Scheduler") returns scheduler

  # A model first meets the simulator in Connecting, and AddService is tied to no state.
  @3.6.1.2.6 @id:add-service-works-in-<state>
  Scenario Outline: AddService works in <state>
    Given a detached service "New"
    When AddService("New") is attempted while the simulator is <state>
    Then that call returns normally
    And GetService("New") returns "New"

    Examples:
      | state      |
      | Connecting |
      | Standby    |

  @3.2.2.6 @id:<service>-is-a-service
  Scenario Outline: The <service> is a service, and so a component
    Given the simulator is set up
    And service = Get<service>() returns an object
    Then Implements(service, "IService") returns true
    And Implements(service, "IComponent") returns true

    Examples:
      | service      |
      | Logger       |
      | Scheduler    |
      | TimeKeeper   |
      | EventManager |

  @3.6.3 @3.2.2.4.4 @id:acquire-services-in-connect
  Scenario: The services that a model gets while it connects are the ones that stay
    Given a model "Unit"
    And a service "Archive"
    And "Unit.Connect" calls mandatory = [GetLogger(), GetScheduler(), GetTimeKeeper(), GetEventManager()], then own = GetService("Archive") when it runs
    And the simulator is set up
    And the simulator runs for 50 ns
    Then "Unit.Connect" saw own return "Archive"
    And mandatory returns [GetLogger(), GetScheduler(), GetTimeKeeper(), GetEventManager()]

  @3.2.2.4.4 @3.6.3 @id:services-work-in-connect
  Scenario: The logger, the time keeper and the event manager work while a model connects
    Given a model "Unit"
    And "Unit.Connect" calls Log(self, "Connecting", 0), then now = GetSimulationTime() when it runs
    And "Unit.Connect" calls Subscribe("Alarm", "listener"), then Emit("Alarm") when it runs
    And Publish() is called
    And Configure() is called
    When Connect() is called
    Then "Unit.Connect" saw now return 0 ns
    And the executions are exactly: listener in Connecting
