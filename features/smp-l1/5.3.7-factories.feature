Feature: Factories

  Background:
    Given a simulator in Building
    And unit = "6f1c2a40-0b7e-4d51-9a33-5c0de0000001"
    And tank = "6f1c2a40-0b7e-4d51-9a33-5c0de0000002"
    And a detached factory "demo::Unit" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000001"
    And a detached factory "demo::Tank" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000002"

  @5.3.7.z @5.3.7.bb.2.a @smp2:3.6.1.3.1 @smp2:3.6.1.3.3 @id:register-factory
  Scenario: Each registered factory is found by its UUID
    When RegisterFactory("demo::Unit") is called
    And RegisterFactory("demo::Tank") is called
    Then GetFactory(unit) returns "demo::Unit"
    And GetFactory(tank) returns "demo::Tank"

  @5.3.7.z.2.a @id:register-factory-with-a-taken-uuid
  Scenario: A second factory with the same UUID is refused, and the first stays
    Given RegisterFactory("demo::Unit") is called
    And a detached factory "demo::Twin" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000001"
    And before = GetFactories()
    Then RegisterFactory("demo::Twin") throws DuplicateUuid
    And GetFactory(unit) returns "demo::Unit"
    And GetFactories() returns before

  @5.3.7.bb.2.b @smp2:3.6.1.3.3 @id:get-unknown-factory
  Scenario: GetFactory gives null for a UUID that was not registered
    Given RegisterFactory("demo::Unit") is called
    Then GetFactory(tank) returns null
    And GetFactory("7f1c2a40-0b7e-4d51-9a33-5c0de0000001") returns null

  @5.3.7.cc @id:get-factories
  Scenario: GetFactories lists every registered factory once
    When before = GetFactories() returns anything but null
    And RegisterFactory("demo::Tank") is called
    And RegisterFactory("demo::Unit") is called
    Then GetFactories() returns a list with "demo::Tank", "demo::Unit"
    And Length(GetFactories()) returns Length(before) + 2

  @5.3.7.aa.2.c @5.3.7.aa.1.a @id:create-instance
  Scenario: CreateInstance asks the factory with that UUID once, and returns what it makes
    Given RegisterFactory("demo::Unit") is called
    And RegisterFactory("demo::Tank") is called
    And a record of CreateInstance
    When made = CreateInstance(tank, "Fuel", "", Simulator())
    Then the executions are exactly: demo::Tank.CreateInstance
    And made returns "Fuel"

  @5.3.7.aa.2.c @5.3.7.aa.1.b @5.3.7.aa.1.c @5.3.7.aa.1.d @id:create-instance-passes-its-arguments
  Scenario: The factory gets the name, the description and the parent
    Given RegisterFactory("demo::Unit") is called
    And a model "Sat"
    When CreateInstance(unit, "Radio", "Talks to the ground", "Sat") is called
    Then Argument("demo::Unit.CreateInstance", 1) returns "Radio"
    And Argument("demo::Unit.CreateInstance", 2) returns "Talks to the ground"
    And Argument("demo::Unit.CreateInstance", 3) returns "Sat"

  @5.3.7.aa.2.c @id:create-several-instances
  Scenario: Each call makes a new instance
    Given RegisterFactory("demo::Unit") is called
    When first = CreateInstance(unit, "First", "", Simulator()) returns an object
    Then CreateInstance(unit, "Second", "", Simulator()) returns anything but first, null

  @5.3.7.aa.2.c @id:create-instance-while-publishing
  Scenario: A component can have a child made while it publishes
    Given RegisterFactory("demo::Unit") is called
    And a model "Sat"
    And "Sat.Publish" calls CreateInstance(unit, "Radio", "", self) when it runs
    When Publish() is called
    Then "Sat.Publish" saw CreateInstance return "Sat/Radio"

  @5.3.7.aa.2.c @id:created-instances-take-part
  Scenario: Instances that a factory made take part in the simulation like any model
    Given RegisterFactory("demo::Unit") is called
    And "demo::Unit" has an entry point "step"
    And "demo::Unit.Connect" calls AddInitEntryPoint(self + ".step") when it runs
    When AddModel(CreateInstance(unit, "A", "", Simulator())) is called
    And AddModel(CreateInstance(unit, "B", "", Simulator())) is called
    And the simulator is set up
    Then the executions are exactly: {A.step, B.step}

  @5.3.7.aa.2.a @id:create-instance-of-unknown-uuid
  Scenario: CreateInstance gives null for a UUID that was not registered
    Given RegisterFactory("demo::Unit") is called
    And a record of CreateInstance
    Then CreateInstance(tank, "Fuel", "", Simulator()) returns null
    And the executions are exactly: none

  # The factory refuses these names too, so the simulator may check them or let its exception pass.
  @5.3.7.aa.2.b @id:create-instance-name-<case>
  Scenario Outline: CreateInstance refuses the name "<name>"
    Given RegisterFactory("demo::Unit") is called
    Then CreateInstance(unit, "<name>", "", Simulator()) throws InvalidObjectName

    Examples:
      | case              | name     |
      | empty             |          |
      | starts-with-digit | 2nd      |
      | with-slash        | Sat/Unit |
