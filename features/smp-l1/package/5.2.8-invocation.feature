Feature: The operations of a package's component

  No operation is carried out: each request that is invoked is one that must be refused.

  @5.2.8.1.c.2.b @5.2.8.2.b @5.2.8.1.a @5.2.8.1.b @5.2.8.2.a @each:operation @id:package-request
  Scenario: A request is made for the operation, and bears its name
    Given the component
    And FirstSimpleParameter(member) is called
    Then request = CreateRequest(component, name) returns an object
    And GetOperationName(request) returns name

  @5.2.8.1.e @each:operation @id:package-request-deleted
  Scenario: A request can be deleted, and another made
    Given the component
    And FirstSimpleParameter(member) is called
    And request = CreateRequest(component, name)
    Then DeleteRequest(component, request) returns normally
    And CreateRequest(component, name) returns an object

  @5.2.8.2.c @5.2.8.2.d.2.b @each:operation @id:package-request-parameters
  Scenario: A request has the parameters of the operation and no other
    Given the component
    And FirstSimpleParameter(member) is called
    And request = CreateRequest(component, name)
    Then GetParameterCount(request) returns Length(GetParameters(member))
    And GetParameterIndex(request, "noSuchParameter") returns -1

  @5.2.8.1.d.2.a @each:dynamic-component @id:package-invoke-unknown
  Scenario: A request for an operation that it lacks is refused
    Given the component in Connected
    Then Invoke(component, ForeignRequest("NoSuchOperation", [])) throws InvalidOperationName

  @5.2.8.1.d.2.b @each:operation @id:package-invoke-surplus
  Scenario: A request with a parameter too many is refused
    Given the component in Connected
    And request = ForeignRequest(name, Joined(ParameterKinds(member), [PTK_Int32]))
    Then Invoke(component, request) throws InvalidParameterCount

  @5.2.8.1.d.2.c @each:operation-with-parameter @id:package-invoke-mistyped
  Scenario: A request with parameters of other types is refused
    Given the component in Connected
    And request = ForeignRequest(name, OtherKinds(ParameterKinds(member)))
    Then Invoke(component, request) throws InvalidParameterType

  @<clause> @each:operation @id:package-<id>
  Scenario Outline: A request refuses to <what>
    Given the component
    And FirstSimpleParameter(member) is called
    And request = CreateRequest(component, name)
    And count = GetParameterCount(request)
    Then <call> throws InvalidParameterIndex

    Examples:
      | id                  | what                           | call                                        | clause        |
      | set-negative-index  | set a parameter below 0        | SetParameterValue(request, -1, Int32(0))    | 5.2.8.2.e.2.a |
      | set-past-last-index | set a parameter past the last  | SetParameterValue(request, count, Int32(0)) | 5.2.8.2.e.2.b |
      | get-negative-index  | give a parameter below 0       | GetParameterValue(request, -1)              | 5.2.8.2.f.2.a |
      | get-past-last-index | give a parameter past the last | GetParameterValue(request, count)           | 5.2.8.2.f.2.b |

  @5.2.8.2.d.2.a @each:operation-with-parameter @id:package-parameter-index
  Scenario: The first parameter has the index 0
    Given the component
    And parameter = FirstSimpleParameter(member)
    Then GetParameterIndex(CreateRequest(component, name), GetName(parameter)) returns 0

  @5.2.8.2.e.2.d @5.2.8.2.f.2.c @each:operation-with-parameter @id:package-parameter-value
  Scenario: A request keeps the value of a parameter
    Given the component
    And value = ValueFor(FirstSimpleParameter(member))
    And request = CreateRequest(component, name)
    When SetParameterValue(request, 0, value) is called
    Then GetParameterValue(request, 0) returns value

  @5.2.8.2.e.2.c @each:operation-with-parameter @id:package-parameter-mistyped
  Scenario: A request refuses a parameter value of another type
    Given the component
    And value = AnotherKind(ValueFor(FirstSimpleParameter(member)))
    Then SetParameterValue(CreateRequest(component, name), 0, value) throws InvalidParameterValue

  @5.2.8.2.g.2.c @5.2.8.2.h.2 @each:function @id:package-return-value
  Scenario: A request keeps a return value
    Given the component
    And FirstSimpleParameter(member) is called
    And value = ValueFor(GetReturnParameter(member))
    And request = CreateRequest(component, name)
    When SetReturnValue(request, value) is called
    Then GetReturnValue(request) returns value

  @5.2.8.2.g.2.b @each:function @id:package-return-mistyped
  Scenario: A request refuses a return value of another type
    Given the component
    And FirstSimpleParameter(member) is called
    And value = AnotherKind(ValueFor(GetReturnParameter(member)))
    Then SetReturnValue(CreateRequest(component, name), value) throws InvalidReturnValue

  @<clause> @each:void-operation @id:package-void-<verb>
  Scenario Outline: A request for an operation with no result cannot <verb> one
    Given the component
    And FirstSimpleParameter(member) is called
    And request = CreateRequest(component, name)
    Then <call> throws VoidOperation

    Examples:
      | verb | call                              | clause        |
      | take | SetReturnValue(request, Int32(0)) | 5.2.8.2.g.2.a |
      | give | GetReturnValue(request)           | 5.2.8.2.h.1   |
