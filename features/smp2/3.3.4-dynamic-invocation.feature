Feature: Requests, and their invocation on a managed model

  Background:
    Given a simulator in Building
    And a managed dynamic model "Sat"
    And "Sat.Publish" calls PublishOperation("Sat", "reset"), then PublishOperation("Sat", "move") when it runs
    And "Sat.Publish" calls PublishParameter("Sat.move", "speed", PTK_Int32), then PublishParameter("Sat.move", "fast", PTK_Bool) when it runs
    And "Sat.Publish" calls PublishParameter("Sat.move", "result", PTK_Float64, PDK_Return) when it runs
    And Publish() is called

  @3.3.4.1.1 @id:create-request
  Scenario: There is a request for each operation, and for no other name
    Then CreateRequest("Sat", "move") returns anything but null
    And CreateRequest("Sat", "reset") returns anything but null
    And CreateRequest("Sat", "missing") returns null
    And CreateRequest("Sat", "mov") returns null
    And CreateRequest("Sat", "") returns null

  @3.3.4.1.2 @3.3.4.1.1 @id:delete-request
  Scenario: Each request has its own values, and outlives the deletion of another
    Given first = CreateRequest("Sat", "move")
    And second = CreateRequest("Sat", "move")
    And SetParameterValue(second, 0, Int32(2)) is called
    And SetParameterValue(first, 0, Int32(1)) is called
    When DeleteRequest("Sat", first) is called
    Then GetParameterValue(second, 0) returns Int32(2)

  @3.3.4.1.3 @id:invoke-a-request
  Scenario: Invoke carries the parameters to the operation, and the result back
    Given "Sat.Invoke" calls seen = Argument("Sat.Invoke", 1), then speed = GetParameterValue(seen, 0), then SetReturnValue(seen, Float64(0.5)) if it ever runs
    And request = CreateRequest("Sat", "move")
    And SetParameterValue(request, 0, Int32(7)) is called
    And SetParameterValue(request, 1, Bool(true)) is called
    And a record of Invoke
    When Invoke("Sat", request) is called
    Then the executions are exactly: Sat.Invoke
    And "Sat.Invoke" saw speed return Int32(7)
    And GetReturnValue(request) returns Float64(0.5)

  @3.3.4.1.3 @id:invoke-a-request-again
  Scenario: One request serves several calls
    Given request = CreateRequest("Sat", "reset")
    And a record of Invoke
    When Invoke("Sat", request) is called
    And Invoke("Sat", request) is called
    Then the executions are exactly: Sat.Invoke, Sat.Invoke

  @3.3.4.1.3 @3.3.4.1.1 @id:invoke-with-default-values
  Scenario: A request whose parameters were never set can be invoked
    Given a record of Invoke
    When Invoke("Sat", CreateRequest("Sat", "move")) is called
    Then the executions are exactly: Sat.Invoke

  # A request need not come from the component that runs it, so another model can make a wrong one.
  @3.3.4.1.3 @id:invoke-refuses-<case>
  Scenario Outline: Invoke refuses a request with <case>, and runs nothing
    Given a managed dynamic model "Other"
    And "Other.Publish" calls PublishOperation("Other", "<name>"), then <parameters> when it runs
    And Publish() is called
    And request = CreateRequest("Other", "<name>") returns anything but null
    And a record of Invoke
    Then Invoke("Sat", request) throws <exception>
    And the executions are exactly: none

    Examples:
      | case                 | name  | parameters                                                                                                   | exception             |
      | an unknown operation | jump  | PublishParameter("Other.jump", "speed", PTK_Int32)                                                           | InvalidOperationName  |
      | too few parameters   | move  | PublishParameter("Other.move", "speed", PTK_Int32)                                                           | InvalidParameterCount |
      | too many parameters  | reset | PublishParameter("Other.reset", "speed", PTK_Int32)                                                          | InvalidParameterCount |
      | a wrong first type   | move  | PublishParameter("Other.move", "speed", PTK_Float64), then PublishParameter("Other.move", "fast", PTK_Bool)  | InvalidParameterType  |
      | a wrong last type    | move  | PublishParameter("Other.move", "speed", PTK_Int32), then PublishParameter("Other.move", "fast", PTK_Float64) | InvalidParameterType  |

  @3.3.4.1.3 @id:invoke-a-request-made-elsewhere
  Scenario: Invoke takes a fitting request that the component did not make
    Given a managed dynamic model "Other"
    And "Other.Publish" calls PublishOperation("Other", "reset") when it runs
    And Publish() is called
    And request = CreateRequest("Other", "reset") returns anything but null
    And a record of Invoke
    When Invoke("Sat", request) is called
    Then the executions are exactly: Sat.Invoke

  @3.3.4.2.1 @id:operation-name-of-a-request
  Scenario: A request names its operation
    Then GetOperationName(CreateRequest("Sat", "move")) returns "move"
    And GetOperationName(CreateRequest("Sat", "reset")) returns "reset"

  @3.3.4.2.2 @id:parameter-count-of-a-request
  Scenario: The return value is not counted as a parameter
    Then GetParameterCount(CreateRequest("Sat", "move")) returns 2
    And GetParameterCount(CreateRequest("Sat", "reset")) returns 0

  @3.3.4.2.3 @id:parameter-index
  Scenario: Parameters are numbered from 0, in the order of the operation
    Given request = CreateRequest("Sat", "move")
    Then GetParameterIndex(request, "speed") returns 0
    And GetParameterIndex(request, "fast") returns 1

  @3.3.4.2.3 @id:index-of-an-unknown-parameter
  Scenario: The index of a name that no parameter has is -1
    Given request = CreateRequest("Sat", "move")
    Then GetParameterIndex(request, "missing") returns -1
    And GetParameterIndex(request, "spee") returns -1
    And GetParameterIndex(request, "") returns -1

  @3.3.4.2.4 @3.3.4.2.5 @id:set-parameter-value
  Scenario: Each parameter keeps its last value
    Given request = CreateRequest("Sat", "move")
    When SetParameterValue(request, 0, Int32(1)) is called
    And SetParameterValue(request, 1, Bool(true)) is called
    And SetParameterValue(request, 0, Int32(-7)) is called
    Then GetParameterValue(request, 0) returns Int32(-7)
    And GetParameterValue(request, 1) returns Bool(true)

  @3.3.4.2.5 @3.3.4.1.1 @id:parameters-have-default-values
  Scenario: The parameters of a new request hold values of their types
    Given request = CreateRequest("Sat", "move")
    Then KindOf(GetParameterValue(request, 0)) returns PTK_Int32
    And KindOf(GetParameterValue(request, 1)) returns PTK_Bool

  @3.3.4.2.<section> @id:request-rejects-<case>
  Scenario Outline: A request refuses <case>
    Given request = CreateRequest("Sat", "<operation>")
    Then <call> throws <exception>

    Examples:
      | section | case                      | operation | call                                        | exception             |
      | 4       | a write below zero        | move      | SetParameterValue(request, -1, Int32(1))    | InvalidParameterIndex |
      | 4       | a write past the end      | move      | SetParameterValue(request, 2, Float64(1.0)) | InvalidParameterIndex |
      | 5       | a read below zero         | move      | GetParameterValue(request, -1)              | InvalidParameterIndex |
      | 5       | a read past the end       | move      | GetParameterValue(request, 2)               | InvalidParameterIndex |
      | 5       | a read with no parameters | reset     | GetParameterValue(request, 0)               | InvalidParameterIndex |
      | 6       | to set a void result      | reset     | SetReturnValue(request, Int32(1))           | VoidOperation         |
      | 7       | to get a void result      | reset     | GetReturnValue(request)                     | VoidOperation         |

  @3.3.4.2.4 @3.1.3 @id:parameter-rejects-<case>
  Scenario Outline: An integer parameter refuses <case>, and keeps its value
    Given request = CreateRequest("Sat", "move")
    And SetParameterValue(request, 0, Int32(7)) is called
    Then SetParameterValue(request, 0, <value>) throws InvalidAnyType
    And GetParameterValue(request, 0) returns Int32(7)

    Examples:
      | case           | value        |
      | a float        | Float64(0.5) |
      | an empty value | None()       |

  @3.3.4.2.6 @3.3.4.2.7 @id:set-return-value
  Scenario: The return value is the one that was last set
    Given request = CreateRequest("Sat", "move")
    When SetReturnValue(request, Float64(0.5)) is called
    And SetReturnValue(request, Float64(0.1)) is called
    Then GetReturnValue(request) returns Float64(0.1)

  @3.3.4.2.6 @3.1.3 @id:result-rejects-another-type
  Scenario: A result of another type is refused, and the one before stays
    Given request = CreateRequest("Sat", "move")
    And SetReturnValue(request, Float64(0.5)) is called
    Then SetReturnValue(request, Bool(true)) throws InvalidAnyType
    And GetReturnValue(request) returns Float64(0.5)

  # The document does not say which values of the right type are invalid. `Percent` ends at 100.
  @3.3.4.2.<section> @id:<what>-beyond-its-range
  Scenario Outline: A <what> beyond the range of its type is refused with <exception>, or kept
    Given AddIntegerType("Percent", PTK_Int32) is called
    And a managed dynamic model "Tank"
    And "Tank.Publish" calls PublishOperation("Tank", "fill"), then PublishParameter("Tank.fill", "level", "Percent", <direction>) when it runs
    And Publish() is called
    And request = CreateRequest("Tank", "fill")
    And <set>(<place>, Int32(7)) is called
    Then <set>(<place>, Int32(101)) gives one of:
      | reading                         | outcome            |
      | a request checks a type's range | throws <exception> |
      | a request checks only the type  | returns normally   |
    And <get>(<place>) gives one of:
      | reading                         | outcome            |
      | a request checks a type's range | returns Int32(7)   |
      | a request checks only the type  | returns Int32(101) |

    Examples:
      | section | what      | direction  | set               | place      | get               | exception             |
      | 4       | parameter | PDK_In     | SetParameterValue | request, 0 | GetParameterValue | InvalidParameterValue |
      | 6       | result    | PDK_Return | SetReturnValue    | request    | GetReturnValue    | InvalidReturnValue    |
