Feature: The requests that the simulator makes for published operations

  Background:
    Given a simulator in Building
    And a dynamic model "Sat"
    And "Sat.Publish" calls PublishOperation("Sat", "reset"), then PublishOperation("Sat", "move") when it runs
    And "Sat.Publish" calls PublishParameter("Sat.move", "speed", PTK_Int32), then PublishParameter("Sat.move", "result", PTK_Float64, PDK_Return) when it runs
    And "Sat.Publish" calls PublishParameter("Sat.move", "done", PTK_Bool, PDK_Out), then PublishParameter("Sat.move", "note", PTK_String8, PDK_InOut) when it runs
    And Publish() is called

  @5.3.9.1.o @5.2.8.2.a @5.2.8.2.b @id:request-names-its-operation
  Scenario: A request names its operation
    Then request = CreatePublishedRequest("Sat", "move") returns anything but null
    And GetOperationName(request) returns "move"

  @5.3.9.1.o.2.a @id:request-for-an-unknown-operation
  Scenario: There is no request for an unknown operation
    Then CreatePublishedRequest("Sat", "missing") returns null
    And CreatePublishedRequest("Sat", "Move") returns null
    And CreatePublishedRequest("Sat", "") returns null

  @5.3.9.1.p @5.3.9.1.o @id:requests-are-independent
  Scenario: Each request has its own values, and outlives the deletion of another
    Given first = CreatePublishedRequest("Sat", "move")
    And second = CreatePublishedRequest("Sat", "move")
    And SetParameterValue(second, 0, Int32(2)) is called
    And SetParameterValue(first, 0, Int32(1)) is called
    When DeletePublishedRequest("Sat", first) is called
    Then GetParameterValue(second, 0) returns Int32(2)

  @5.2.8.2.c @id:request-counts-parameters
  Scenario: The return value is not counted as a parameter
    Then GetParameterCount(CreatePublishedRequest("Sat", "move")) returns 3
    And GetParameterCount(CreatePublishedRequest("Sat", "reset")) returns 0

  @5.2.8.2.d.2.a @id:request-parameter-index
  Scenario: Indices follow the order of publishing, without the return value
    Given request = CreatePublishedRequest("Sat", "move")
    Then GetParameterIndex(request, "speed") returns 0
    And GetParameterIndex(request, "done") returns 1
    And GetParameterIndex(request, "note") returns 2

  @5.2.8.2.d.2.b @id:request-index-of-<case>
  Scenario Outline: The index of <case> is -1
    Then GetParameterIndex(CreatePublishedRequest("Sat", "move"), "<name>") returns -1

    Examples:
      | case                   | name    |
      | an unknown name        | missing |
      | a name in another case | Speed   |
      | the return value       | result  |

  @5.2.8.2.e.2.d @5.2.8.2.f.2.c @id:request-keeps-values
  Scenario: Each parameter keeps its last value, whatever its direction
    Given request = CreatePublishedRequest("Sat", "move")
    When SetParameterValue(request, 0, Int32(1)) is called
    And SetParameterValue(request, 1, Bool(true)) is called
    And SetParameterValue(request, 2, String8("slowly")) is called
    And SetParameterValue(request, 0, Int32(-7)) is called
    Then GetParameterValue(request, 0) returns Int32(-7)
    And GetParameterValue(request, 1) returns Bool(true)
    And GetParameterValue(request, 2) returns String8("slowly")

  @5.2.8.2.f.2.c @5.2.8.2.h.2 @id:request-has-initial-values
  Scenario: A new request can be read
    Given request = CreatePublishedRequest("Sat", "move")
    Then GetParameterValue(request, 0) returns normally
    And GetReturnValue(request) returns normally

  @5.2.8.2.<clause> @id:request-refuses-<case>
  Scenario Outline: A request refuses <case>
    Given request = CreatePublishedRequest("Sat", "<operation>")
    Then <call> throws <exception>

    Examples:
      | clause | case                      | operation | call                                        | exception             |
      | e.2.a  | a write below zero        | move      | SetParameterValue(request, -1, Int32(1))    | InvalidParameterIndex |
      | e.2.b  | a write past the end      | move      | SetParameterValue(request, 3, Float64(1.0)) | InvalidParameterIndex |
      | f.2.a  | a read below zero         | move      | GetParameterValue(request, -1)              | InvalidParameterIndex |
      | f.2.b  | a read past the end       | move      | GetParameterValue(request, 3)               | InvalidParameterIndex |
      | f.2.b  | a read with no parameters | reset     | GetParameterValue(request, 0)               | InvalidParameterIndex |
      | g.2.a  | to set a void result      | reset     | SetReturnValue(request, Int32(1))           | VoidOperation         |
      | h.1    | to get a void result      | reset     | GetReturnValue(request)                     | VoidOperation         |

  @5.2.8.2.e.2.c @id:request-refuses-<case>
  Scenario Outline: A request refuses <case>, and keeps the value before
    Given request = CreatePublishedRequest("Sat", "move")
    And SetParameterValue(request, 0, Int32(7)) is called
    Then SetParameterValue(request, 0, <value>) gives one of:
      | reading                                                 | outcome                      |
      | a parameter of the wrong type is named as in the text   | throws InvalidParameterValue |
      | a parameter of the wrong type is named as in the header | throws InvalidAnyType        |
    And GetParameterValue(request, 0) returns Int32(7)

    Examples:
      | case               | value        |
      | text for a number  | String8("1") |
      | a narrower integer | Int16(1)     |

  @5.2.8.2.g.2.c @5.2.8.2.h.2 @id:request-keeps-its-result
  Scenario: The return value is the one that was last set
    Given request = CreatePublishedRequest("Sat", "move")
    When SetReturnValue(request, Float64(0.5)) is called
    And SetReturnValue(request, Float64(0.1)) is called
    Then GetReturnValue(request) returns Float64(0.1)

  @5.2.8.2.g.2.b @id:request-refuses-a-result-of-another-type
  Scenario: A result of another type is refused, and the one before stays
    Given request = CreatePublishedRequest("Sat", "move")
    And SetReturnValue(request, Float64(0.5)) is called
    Then SetReturnValue(request, Float32(1.0)) gives one of:
      | reading                                              | outcome                   |
      | a result of the wrong type is named as in the text   | throws InvalidReturnValue |
      | a result of the wrong type is named as in the header | throws InvalidAnyType     |
    And GetReturnValue(request) returns Float64(0.5)

  @5.3.9.1.n @5.2.8.2.a @id:operation-invokes-its-component
  Scenario: An operation carries a request to its component and back, as often as it is asked
    Given "Sat.Invoke" calls seen = Argument("Sat.Invoke", 1), then name = GetOperationName(seen), then speed = GetParameterValue(seen, 0) if it ever runs
    And "Sat.Invoke" calls SetParameterValue(seen, 1, Bool(true)), then SetReturnValue(seen, Float64(0.5)) if it ever runs
    And a record of Invoke
    When request = CreateRequest("Sat.move")
    And SetParameterValue(request, 0, Int32(7)) is called
    And SetParameterValue(request, 2, String8("go")) is called
    And Invoke("Sat.move", request) is called
    And Invoke("Sat.move", request) is called
    Then the executions are exactly: Sat.Invoke, Sat.Invoke
    And "Sat.Invoke" saw name return "move"
    And "Sat.Invoke" saw speed return Int32(7)
    And GetParameterValue(request, 1) returns Bool(true)
    And GetReturnValue(request) returns Float64(0.5)
    And DeleteRequest("Sat.move", request) returns normally

  @5.3.9.1.n @id:operation-refuses-the-request-of-another
  Scenario: An operation refuses a request that names another, as the header says
    Given a record of Invoke
    Then Invoke("Sat.move", CreatePublishedRequest("Sat", "reset")) throws InvalidOperationName
    And the executions are exactly: none
