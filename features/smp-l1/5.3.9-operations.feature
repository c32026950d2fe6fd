Feature: Publishing operations and properties

  Background:
    Given a simulator in Building
    And a dynamic model "Sat"

  @5.3.9.1.i.2.b @5.3.9.1.n @5.3.9.2.a @id:publish-operation
  Scenario: Each new name makes an operation, with its description and view
    Given "Sat.Publish" calls first = PublishOperation("Sat", "reset", "Starts over", VK_Expert), then second = PublishOperation("Sat", "stop") when it runs
    When Publish() is called
    Then second returns anything but first, null
    And Names(PublishedOperations("Sat")) returns ["reset", "stop"] in any order
    And GetDescription("Sat.reset") returns "Starts over"
    And GetView("Sat.reset") returns VK_Expert
    And GetParameters("Sat.reset") returns []
    And GetReturnParameter("Sat.reset") returns null

  @5.3.9.1.i.2.a @id:publish-operation-again
  Scenario: Publishing an operation again updates it
    Given "Sat.Publish" calls first = PublishOperation("Sat", "reset", "Old", VK_All), then second = PublishOperation("Sat", "reset", "New", VK_Debug) when it runs
    When Publish() is called
    Then second returns first
    And Names(PublishedOperations("Sat")) returns ["reset"]
    And GetDescription("Sat.reset") returns "New"
    And GetView("Sat.reset") returns VK_Debug

  @5.3.9.1.i.2.a @id:parameters-of-an-operation-published-again
  Scenario: An operation that is published again takes further parameters
    Given "Sat.Publish" calls PublishOperation("Sat", "move"), then PublishParameter("Sat.move", "x", PTK_Int32) when it runs
    And "Sat.Publish" calls PublishOperation("Sat", "move"), then PublishParameter("Sat.move", "y", PTK_Int32) when it runs
    When Publish() is called
    Then Names(GetParameters("Sat.move")) gives one of:
      | reading                                                | outcome            |
      | an operation published again keeps its parameters      | returns ["x", "y"] |
      | an operation published again starts without parameters | returns ["y"]      |

  @5.3.9.1.a @5.2.1.a @id:invalid-name-of-<case>
  Scenario Outline: An invalid name is refused for <case>, as the header says
    Given "Sat.Publish" attempts bad = <call> when it runs
    When Publish() is called
    Then "Sat.Publish" saw bad throw InvalidObjectName

    Examples:
      | case         | call                                         |
      | an operation | PublishOperation("Sat", "1st try")           |
      | a property   | PublishProperty("Sat", "1st try", PTK_Int32) |

  @5.3.9.2.b.1 @id:publish-parameters
  Scenario: Parameters keep their order, types and directions, and the return value stands apart
    Given AddFloatType("Volts", PTK_Float64) is called
    And "Sat.Publish" calls PublishOperation("Sat", "move"), then PublishParameter("Sat.move", "z", "Volts", PDK_In) when it runs
    And "Sat.Publish" calls PublishParameter("Sat.move", "result", PTK_Bool, PDK_Return) when it runs
    And "Sat.Publish" calls PublishParameter("Sat.move", "a", PTK_Int32, PDK_Out), then PublishParameter("Sat.move", "m", PTK_String8, PDK_InOut) when it runs
    When Publish() is called
    Then Names(GetParameters("Sat.move")) returns ["z", "a", "m"]
    And z = GetParameter("Sat.move", "z") returns an object
    And GetDescription(z) returns "About z"
    And GetType(z) returns "Volts"
    And GetDirection(z) returns PDK_In
    And GetDirection(GetParameter("Sat.move", "a")) returns PDK_Out
    And GetDirection(GetParameter("Sat.move", "m")) returns PDK_InOut
    And result = GetReturnParameter("Sat.move") returns an object
    And GetDirection(result) returns PDK_Return
    And GetParameter("Sat.move", "result") returns result
    And GetParameter("Sat.move", "missing") returns null

  @5.3.9.2.b.2.<letter> @id:parameter-with-<case>
  Scenario Outline: A parameter with <case> is refused
    Given "Sat.Publish" calls PublishOperation("Sat", "move"), then PublishParameter("Sat.move", "x", PTK_Int32, <first>) when it runs
    And "Sat.Publish" attempts bad = PublishParameter("Sat.move", <arguments>) when it runs
    When Publish() is called
    Then "Sat.Publish" saw bad throw <exception>
    And Names(GetParameters("Sat.move")) returns <names>

    Examples:
      | letter | case                         | first      | arguments                 | exception         | names |
      | a      | a taken name                 | PDK_In     | "x", PTK_Bool, PDK_Out    | DuplicateName     | ["x"] |
      | a      | the name of the return value | PDK_Return | "x", PTK_Bool             | DuplicateName     | []    |
      | a      | a taken name as return value | PDK_In     | "x", PTK_Bool, PDK_Return | DuplicateName     | ["x"] |
      | b      | an unknown type              | PDK_In     | "y", "Unknown"            | TypeNotRegistered | ["x"] |
      | c      | an invalid name              | PDK_In     | "1st try", PTK_Bool       | InvalidObjectName | ["x"] |
      | c      | an empty name                | PDK_In     | "", PTK_Bool              | InvalidObjectName | ["x"] |

  @5.3.9.2.b.2.a @id:parameter-names-have-a-scope
  Scenario: Two operations may use the same parameter name
    Given "Sat.Publish" calls PublishOperation("Sat", "a"), then PublishOperation("Sat", "b") when it runs
    And "Sat.Publish" calls PublishParameter("Sat.a", "x", PTK_Int32), then PublishParameter("Sat.b", "x", PTK_Int32) when it runs
    When Publish() is called
    Then [Names(GetParameters("Sat.a")), Names(GetParameters("Sat.b"))] returns [["x"], ["x"]]

  @5.3.9.1.j.1 @5.3.9.1.m @id:publish-property-<case>
  Scenario Outline: A property that is <case> keeps its arguments
    Given AddFloatType("Volts", PTK_Float64) is called
    And "Sat.Publish" calls PublishProperty("Sat", "gain", "Volts", <access>, "The gain", <view>), then PublishProperty("Sat", "other", PTK_Bool) when it runs
    When Publish() is called
    Then Names(PublishedProperties("Sat")) returns ["gain", "other"] in any order
    And GetDescription("Sat.gain") returns "The gain"
    And GetType("Sat.gain") returns "Volts"
    And GetAccess("Sat.gain") returns <access>
    And GetView("Sat.gain") returns <view>

    Examples:
      | case             | access       | view     |
      | read and written | AK_ReadWrite | VK_Debug |
      | only read        | AK_ReadOnly  | VK_All   |
      | only written     | AK_WriteOnly | VK_None  |

  @5.3.9.1.j.2.a @id:publish-property-again
  Scenario: Publishing a property again updates it
    Given "Sat.Publish" calls PublishProperty("Sat", "gain", PTK_Int32, AK_ReadWrite, "Old", VK_All) when it runs
    And "Sat.Publish" calls PublishProperty("Sat", "gain", PTK_Bool, AK_ReadOnly, "New", VK_Debug) when it runs
    When Publish() is called
    Then Names(PublishedProperties("Sat")) returns ["gain"]
    And GetDescription("Sat.gain") returns "New"
    And GetType("Sat.gain") returns GetPrimitiveType(PTK_Bool)
    And GetAccess("Sat.gain") returns AK_ReadOnly
    And GetView("Sat.gain") returns VK_Debug

  @5.3.9.1.j.2.b @5.1.1.a @id:property-of-an-unknown-type
  Scenario: A property of a type that was never registered is refused, new or not
    Given "Sat.Publish" calls PublishProperty("Sat", "gain", PTK_Int32) when it runs
    And "Sat.Publish" attempts bad = PublishProperty("Sat", "new", "Unknown"), then bad = PublishProperty("Sat", "gain", "Unknown") when it runs
    When Publish() is called
    Then "Sat.Publish" saw bad throw TypeNotRegistered
    And Names(PublishedProperties("Sat")) returns ["gain"]
    And GetType("Sat.gain") returns GetPrimitiveType(PTK_Int32)

  # IProperty.h names an exception that no header declares.
  @5.3.9.1.j.1.d @id:property-refuses-<case>
  Scenario Outline: A property refuses <case> that its access kind forbids
    Given "Sat.Publish" calls PublishProperty("Sat", "gain", PTK_Int32, <access>) when it runs
    And Publish() is called
    And a record of Invoke
    Then <call> throws any exception
    And the executions are exactly: none

    Examples:
      | case    | access       | call                           |
      | a read  | AK_WriteOnly | GetValue("Sat.gain")           |
      | a write | AK_ReadOnly  | SetValue("Sat.gain", Int32(1)) |

  @5.3.9.1.m @id:property-is-read-from-its-component
  Scenario: A property's value comes from its component
    Given "Sat.Publish" calls PublishProperty("Sat", "gain", PTK_Int32, AK_ReadOnly) when it runs
    And "Sat.Invoke" calls SetReturnValue(Argument("Sat.Invoke", 1), Int32(7)) when it runs
    And Publish() is called
    Then GetValue("Sat.gain") returns Int32(7)

  @5.3.9.1.m @id:property-is-written-to-its-component
  Scenario: A property's new value reaches its component
    Given "Sat.Publish" calls PublishProperty("Sat", "gain", PTK_Int32, AK_WriteOnly) when it runs
    And "Sat.Invoke" calls GetParameterValue(Argument("Sat.Invoke", 1), 0) if it ever runs
    And Publish() is called
    And a record of Invoke
    When SetValue("Sat.gain", Int32(7)) is called
    Then the executions are exactly: Sat.Invoke
    And "Sat.Invoke" saw GetParameterValue return Int32(7)

  @5.3.9.1.m @id:properties-are-listed-apart
  Scenario: The list of properties holds nothing else
    Given "Sat.Publish" calls PublishOperation("Sat", "move"), then PublishProperty("Sat", "gain", PTK_Int32) when it runs
    And Publish() is called
    Then Names(PublishedProperties("Sat")) returns ["gain"]
