Feature: The life of a package's component

  @5.2.3.1.b @each:factory @each:service @id:package-starts-created
  Scenario: A new component is in Created
    Given the component in Created
    Then GetState(component) returns Created

  @<clause> @5.2.3.1.b @each:component @id:package-enters-<to>
  Scenario Outline: <call> takes it from <from> to <to>
    Given the component in <from>
    When Advance(<to>) is called
    Then GetState(component) returns <to>

    Examples:
      | call       | from       | to           | clause        |
      | Publish    | Created    | Publishing   | 5.2.3.1.c.2.b |
      | Configure  | Publishing | Configured   | 5.2.3.1.d.2.c |
      | Connect    | Configured | Connected    | 5.2.3.1.e.2.b |
      | Disconnect | Connected  | Disconnected | 5.2.3.1.f.2   |

  @5.2.3.1.c.2.a @each:component @id:package-publish-in-<state>
  Scenario Outline: Publish is refused in <state>
    Given the component in <state>
    And GetState(component) returns <state>
    Then Publish(component, Argument("SmpConformPeer.Publish", 1)) throws InvalidComponentState
    And GetState(component) returns <state>

    Examples:
      | state        |
      | Publishing   |
      | Configured   |
      | Connected    |
      | Disconnected |

  @5.2.3.1.d.2.a @each:component @id:package-configure-in-<state>
  Scenario Outline: Configure is refused in <state>
    Given the component in <state>
    And GetState(component) returns <state>
    Then Configure(component) throws InvalidComponentState
    And GetState(component) returns <state>

    Examples:
      | state        |
      | Created      |
      | Configured   |
      | Connected    |
      | Disconnected |

  @5.2.3.1.e.2.a @each:component @id:package-connect-in-<state>
  Scenario Outline: Connect is refused in <state>
    Given the component in <state>
    And GetState(component) returns <state>
    Then Connect(component) throws InvalidComponentState
    And GetState(component) returns <state>

    Examples:
      | state        |
      | Created      |
      | Publishing   |
      | Connected    |
      | Disconnected |

  @5.2.3.1.f.1 @each:component @id:package-disconnect-in-<state>
  Scenario Outline: Disconnect is refused in <state>
    Given the component in <state>
    And GetState(component) returns <state>
    Then Disconnect(component) throws InvalidComponentState
    And GetState(component) returns <state>

    Examples:
      | state        |
      | Created      |
      | Publishing   |
      | Configured   |
      | Disconnected |

  @5.2.3.1.i @each:factory @id:package-instance-uuid
  Scenario: An instance has the UUID of its factory
    Given the component in Created
    Then GetUuid(component) returns GetUuid(TheFactory())

  @5.2.3.2.a @5.2.3.3.a @each:factory @id:package-model-or-service
  Scenario: An instance is a model or a service
    Given a simulator in Building
    And LoadThePackage() is called
    And made = CreateInstance(TheFactory(), "Made", "", Simulator())
    Then [Implements(made, "IModel"), Implements(made, "IService")] returns a list with true

  @5.2.3.4.b @5.2.3.4.a @each:linking-reference @id:package-removes-links
  Scenario: RemoveLinks leaves no link to the target in the reference
    Given the component
    And target = FillTo(member, GetLower(member) + 1)
    When RemoveLinks(component, target) is called
    Then GetComponent(member, GetName(target)) returns null

  @5.2.9.b @5.2.9.c.2.a @5.2.9.d.2.a @5.2.9.a @each:persistent-component @id:package-persistence
  Scenario: Restore reads as much as Store wrote
    Given the component in Connected
    When stored = StoreObject(component)
    Then RestoreObject(component) returns stored

  @5.2.9.b @5.2.9.c.2.a @5.2.9.d.2.a @each:failure @each:field @id:package-member-persistence
  Scenario: The member restores as much as it stored
    Given the component
    When stored = StoreObject(member)
    Then RestoreObject(member) returns stored

  @5.2.10.1.b @5.2.10.1.d.1 @each:failure @id:package-fail
  Scenario: Fail makes the failure failed
    Given the component in Connected
    When Fail(member) is called
    Then IsFailed(member) returns true

  @5.2.10.1.c @5.2.10.1.d.2 @each:failure @id:package-unfail
  Scenario: Unfail clears the failure
    Given the component in Connected
    And Fail(member) is called
    When Unfail(member) is called
    Then IsFailed(member) returns false

  @5.2.10.2.d.1 @5.2.10.2.a @each:failure @id:package-model-failed
  Scenario: This failure alone makes the model failed
    Given the component in Connected
    And UnfailAll() is called
    And Fail(member) is called
    And IsFailed(member) returns true
    Then IsFailed(component) returns true

  @5.2.10.2.d.2 @each:fallible-model @id:package-model-not-failed
  Scenario: With no failure failed, the model is not failed
    Given the component in Connected
    And UnfailAll() is called
    Then IsFailed(component) returns false
