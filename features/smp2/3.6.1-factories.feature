Feature: A dynamic simulator and its factories

  Background:
    Given a simulator in Building
    And unit = "6f1c2a40-0b7e-4d51-9a33-5c0de0000001"
    And tank = "6f1c2a40-0b7e-4d51-9a33-5c0de0000002"
    And part = "6f1c2a40-0b7e-4d51-9a33-5c0de00000a0"
    And a factory "demo::Unit" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000001" for specification "6f1c2a40-0b7e-4d51-9a33-5c0de00000a0"

  @3.6.1.3.1 @id:register-a-second-factory-of-an-implementation
  Scenario: A second factory of one implementation is refused, and the first stays
    Given a detached factory "demo::Twin" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000001" for specification "6f1c2a40-0b7e-4d51-9a33-5c0de00000b0"
    Then RegisterFactory("demo::Twin") throws DuplicateUuid
    And GetFactory(unit) returns "demo::Unit"
    And GetFactories("6f1c2a40-0b7e-4d51-9a33-5c0de00000b0") returns []

  @3.6.1.3.1 @id:register-a-second-factory-of-a-specification
  Scenario: A second implementation of one specification is taken
    Given a detached factory "demo::Tank" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000002" for specification "6f1c2a40-0b7e-4d51-9a33-5c0de00000a0"
    When RegisterFactory("demo::Tank") is called
    Then GetFactory(tank) returns "demo::Tank"
    And GetFactory(unit) returns "demo::Unit"

  @3.6.1.3.1 @id:register-a-factory-of-a-taken-name
  Scenario: Only the implementation must be unique, and not the factory's name
    Given a detached factory "demo::Unit#new" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000002"
    When RegisterFactory("demo::Unit#new") is called
    Then GetFactory(tank) returns "demo::Unit#new"

  @2.2.3 @3.6.1.3.3 @id:every-group-of-a-uuid-counts
  Scenario: A UUID that differs in any one group stands for another type
    Given GetFactory(unit) returns "demo::Unit"
    Then GetFactory("7f1c2a40-0b7e-4d51-9a33-5c0de0000001") returns null
    And GetFactory("6f1c2a40-1b7e-4d51-9a33-5c0de0000001") returns null
    And GetFactory("6f1c2a40-0b7e-4d52-9a33-5c0de0000001") returns null
    And GetFactory("6f1c2a40-0b7e-4d51-9a34-5c0de0000001") returns null
    And GetFactory("6f1c2a40-0b7e-4d51-9a33-5c0de0000000") returns null

  @3.6.1.3.3 @id:get-factory-by-a-specification
  Scenario: GetFactory does not go by the specification
    Then GetFactory(part) returns null

  @3.6.1.3.4 @3.6.1.5 @id:get-factories-of-a-specification
  Scenario: GetFactories lists the factories of that specification alone, always in the same order
    Given a factory "demo::Stranger"
    And a factory "demo::Tank" for specification "6f1c2a40-0b7e-4d51-9a33-5c0de00000a0"
    Then all = GetFactories(part) returns ["demo::Unit", "demo::Tank"] in any order
    And GetFactories(part) returns all

  @3.6.1.3.4 @id:get-factories-of-an-unknown-specification
  Scenario: GetFactories is empty for an unknown UUID, and for that of an implementation
    Then GetFactories(tank) returns []
    And GetFactories(unit) returns []

  @3.6.1.3.2 @id:create-an-implementation
  Scenario: CreateInstance asks the factory of that implementation once, and returns what it makes
    Given a factory "demo::Tank" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000002" for specification "6f1c2a40-0b7e-4d51-9a33-5c0de00000a0"
    And a record of CreateInstance
    When made = CreateInstance(tank)
    Then the executions are exactly: demo::Tank.CreateInstance
    And made returns "Tank"

  @3.6.1.3.2 @id:create-an-implementation-twice
  Scenario: Each call makes a new instance
    When first = CreateInstance(unit) returns an object
    Then CreateInstance(unit) returns anything but first, null

  @3.6.1.3.2 @id:create-an-unknown-implementation
  Scenario: CreateInstance gives null for an unknown UUID, and for that of a specification
    Given a record of CreateInstance
    Then CreateInstance(tank) returns null
    And CreateInstance(part) returns null
    And the executions are exactly: none

  @3.6.1.3.2 @id:created-model-takes-part
  Scenario: A new instance is in Created, and once added is set up like any model
    When made = CreateInstance(unit) returns an object
    Then GetState(made) returns Created
    When AddModel(made) is called
    And the simulator is set up
    Then GetState(made) returns Connected

  @3.6.1.4.<section> @id:factory-tells-its-<what>
  Scenario Outline: A factory of the target's own gives its <what>
    Given a detached managed factory "demo::Tank" with UUID "6f1c2a40-0b7e-4d51-9a33-5c0de0000002" for specification "6f1c2a40-0b7e-4d51-9a33-5c0de00000a0"
    Then <call>("demo::Tank") returns <uuid>

    Examples:
      | section | what           | call              | uuid |
      | 1       | specification  | GetSpecification  | part |
      | 2       | implementation | GetImplementation | tank |

  @3.6.1.4.3 @id:factory-creates-instances
  Scenario: A factory of the target's own makes a new instance each time, even unregistered
    Given a detached managed factory "demo::Tank"
    When first = CreateInstance("demo::Tank") returns an object
    Then CreateInstance("demo::Tank") returns anything but first, null

  @3.6.1.4.4 @id:factory-deletes-an-instance
  Scenario: A factory of the target's own destroys the given instance, and no other
    Given a detached managed factory "demo::Tank"
    And CreateInstance("demo::Tank") returns "Tank"
    And CreateInstance("demo::Tank") returns "Tank#2"
    And a record of Destroy
    When DeleteInstance("demo::Tank", "Tank") is called
    Then the executions are exactly: Tank.Destroy
