Feature: Publishing fields

  Background:
    Given a simulator in Building
    And a model "Sat"

  @5.3.9.1.c.1.c @5.2.11.1.b @5.2.11.1.c.2.b @5.2.11.1.d @5.1.1.e @5.1.1.e @id:publish-field-of-<kind>
  Scenario Outline: A field of <kind> is the memory that was published, and no byte more
    Given "Sat.Publish" calls PublishField("Sat", "x", PTK_<kind>) when it runs
    When Publish() is called
    And Assign("Sat.x", <one>) is called
    Then GetPrimitiveTypeKind("Sat.x") returns PTK_<kind>
    And GetValue("Sat.x") returns <kind>(<one>)
    When SetValue("Sat.x", <kind>(<other>)) is called
    Then ValueOf("Sat.x") returns <kind>(<other>)

    Examples:
      | kind    | one                  | other               |
      | Char8   | 65                   | 122                 |
      | Bool    | true                 | false               |
      | Int8    | -128                 | 127                 |
      | Int16   | -32768               | 32767               |
      | Int32   | -2147483648          | 2147483647          |
      | Int64   | -9223372036854775808 | 9223372036854775807 |
      | UInt8   | 255                  | 1                   |
      | UInt16  | 65535                | 258                 |
      | UInt32  | 4294967295           | 16909060            |
      | UInt64  | 18446744073709551615 | 9223372036854775809 |
      | Float32 | -1.5                 | 16777215.0          |
      | Float64 | 0.1                  | -9007199254740991.0 |

  @5.3.9.1.d.1.d @5.2.11.1.b @5.2.11.1.c.2.b @id:publish-typed-field-of-<kind>
  Scenario Outline: A field can be published with the UUID of <kind>
    Given "Sat.Publish" calls PublishTypedField("Sat", "x", PTK_<kind>) when it runs
    When Publish() is called
    And Assign("Sat.x", <one>) is called
    Then GetValue("Sat.x") returns <kind>(<one>)
    When SetValue("Sat.x", <kind>(<other>)) is called
    Then ValueOf("Sat.x") returns <kind>(<other>)

    Examples:
      | kind     | one    | other    |
      | Duration | -5 h   | 3 ns     |
      | DateTime | latest | earliest |
      | UInt16   | 65535  | 258      |
      | Float32  | -1.5   | 0.25     |

  @<clause> @5.2.11.5.b @5.2.11.5.c @5.2.11.5.d @5.2.11.5.e @id:attributes-of-<case>
  Scenario Outline: The arguments of <case> come back from the field
    Given "Sat.Publish" calls <call>("Sat", "a", <what>, [VK_Debug, "input"]) when it runs
    And "Sat.Publish" calls <call>("Sat", "b", <what>, [VK_Expert, "transient", "output"]) when it runs
    When Publish() is called
    Then GetName("Sat.a") returns "a"
    And GetDescription("Sat.a") returns "About a"
    And GetView("Sat.a") returns VK_Debug
    And GetView("Sat.b") returns VK_Expert
    And [IsState("Sat.a"), IsInput("Sat.a"), IsOutput("Sat.a")] returns [true, true, false]
    And [IsState("Sat.b"), IsInput("Sat.b"), IsOutput("Sat.b")] returns [false, false, true]

    Examples:
      | clause      | case                            | call               | what         |
      | 5.3.9.1.c.1 | a primitive field               | PublishField       | PTK_Int32    |
      | 5.3.9.1.d.1 | a typed field                   | PublishTypedField  | PTK_Duration |
      | 5.3.9.1.f.1 | a simple array                  | PublishSimpleArray | 2, PTK_Int32 |
      | 5.3.10.2.d  | a field that its type publishes | PublishByType      | PTK_Int32    |

  @<clause> @5.2.11.5.b @5.2.11.5.c @id:attributes-of-<case>
  Scenario Outline: The arguments of <case> come back from the field
    Given "Sat.Publish" calls <call>("Sat", "a", [VK_Debug]), then <call>("Sat", "b", [VK_None, "transient"]) when it runs
    When Publish() is called
    Then GetName("Sat.a") returns "a"
    And GetDescription("Sat.a") returns "About a"
    And [GetView("Sat.a"), GetView("Sat.b")] returns [VK_Debug, VK_None]
    And [IsState("Sat.a"), IsState("Sat.b")] returns [true, false]

    Examples:
      | clause      | case        | call             |
      | 5.3.9.1.g.1 | an array    | PublishArray     |
      | 5.3.9.1.h.1 | a structure | PublishStructure |

  @5.3.9.1.<letter>.2.a @id:duplicate-name-of-<case>
  Scenario Outline: The name of another field is refused for <case>, and that field stays
    Given "Sat.Publish" calls PublishField("Sat", "x", PTK_UInt8) when it runs
    And "Sat.Publish" attempts again = <call> when it runs
    When Publish() is called
    Then "Sat.Publish" saw again throw DuplicateName
    And Length(PublishedFields("Sat")) returns 1
    And GetValue("Sat.x") returns UInt8(0)

    Examples:
      | letter | case              | call                                        |
      | c      | a primitive field | PublishField("Sat", "x", PTK_Float64)       |
      | d      | a typed field     | PublishTypedField("Sat", "x", PTK_Duration) |
      | f      | a simple array    | PublishSimpleArray("Sat", "x", 2)           |
      | g      | an array          | PublishArray("Sat", "x")                    |
      | h      | a structure       | PublishStructure("Sat", "x")                |

  @5.3.9.1.<letter>.2.b @id:invalid-name-of-<case>
  Scenario Outline: An invalid name is refused for <case>
    Given "Sat.Publish" attempts empty = <call>("Sat", ""<rest>) when it runs
    And "Sat.Publish" attempts digit = <call>("Sat", "1st"<rest>) when it runs
    And "Sat.Publish" attempts slash = <call>("Sat", "a/b"<rest>) when it runs
    When Publish() is called
    Then "Sat.Publish" saw empty throw InvalidObjectName
    And "Sat.Publish" saw digit throw InvalidObjectName
    And "Sat.Publish" saw slash throw InvalidObjectName
    And PublishedFields("Sat") returns []

    Examples:
      | letter | case              | call               | rest        |
      | c      | a primitive field | PublishField       | , PTK_Int32 |
      | d      | a typed field     | PublishTypedField  | , PTK_Int32 |
      | f      | a simple array    | PublishSimpleArray | , 2         |
      | g      | an array          | PublishArray       | , []        |
      | h      | a structure       | PublishStructure   | , []        |

  @5.3.9.1.c.2.a @id:field-names-have-a-scope
  Scenario: A name is free in another component, in a structure, and in another case
    Given a model "Other"
    And "Other.Publish" calls PublishField("Other", "x", true) when it runs
    And "Sat.Publish" calls PublishField("Sat", "x", true), then PublishField("Sat", "X", true) when it runs
    And "Sat.Publish" calls PublishStructure("Sat", "pose"), then PublishField("Sat.pose", "x", true) when it runs
    When Publish() is called
    And Assign("Sat.x", 1) is called
    Then [GetValue("Sat.x"), GetValue("Sat.X"), GetValue("Other.x")] returns [Int64(1), Int64(0), Int64(0)]

  @5.3.9.1.c.2.a @5.3.9.1.h @id:duplicate-name-inside-a-structure
  Scenario: Two members of a structure cannot share a name
    Given "Sat.Publish" calls PublishStructure("Sat", "pose"), then PublishField("Sat.pose", "x", true) when it runs
    And "Sat.Publish" attempts again = PublishField("Sat.pose", "x", true) when it runs
    When Publish() is called
    Then "Sat.Publish" saw again throw DuplicateName

  @5.3.9.1.d.2.c @5.1.1.a @5.1.1.a @id:field-of-an-unknown-type
  Scenario: A field of a type that was never registered is refused
    Given "Sat.Publish" attempts PublishTypedField("Sat", "x", "Unknown") when it runs
    When Publish() is called
    Then "Sat.Publish" saw PublishTypedField gives one of:
      | reading                                   | outcome                  |
      | an unknown type is named as in the header | throws TypeNotRegistered |
      | an unknown type is named as in the text   | throws InvalidUuid       |
    And PublishedFields("Sat") returns []

  @5.3.9.1.e.1.a @id:publish-own-field
  Scenario: A component's own field object is published as it is
    Given "Sat" has a field "own" of Int64
    And "Sat.Publish" calls PublishOwnField("Sat", "Sat.own") when it runs
    When Publish() is called
    Then PublishedField("Sat", "own") returns "Sat.own"
    And PublishedFields("Sat") returns ["Sat.own"]

  @5.3.9.1.<letter>.2.a @id:duplicate-name-<case>
  Scenario Outline: A name is refused <case>
    Given "Sat" has a field "own" of Int64
    And "Sat.Publish" calls <first> when it runs
    And "Sat.Publish" attempts again = <second> when it runs
    When Publish() is called
    Then "Sat.Publish" saw again throw DuplicateName
    And Length(PublishedFields("Sat")) returns 1

    Examples:
      | letter | case                                   | first                             | second                            |
      | e      | for an own field published twice       | PublishOwnField("Sat", "Sat.own") | PublishOwnField("Sat", "Sat.own") |
      | e      | for an own field after a primitive one | PublishField("Sat", "own", true)  | PublishOwnField("Sat", "Sat.own") |
      | c      | for a primitive field after an own one | PublishOwnField("Sat", "Sat.own") | PublishField("Sat", "own", true)  |

  @5.3.9.1.f.1 @5.2.11.4.c.2.b @5.2.11.4.d.2.c @id:publish-simple-array-of-<kind>
  Scenario Outline: The items of a simple array of <kind> lie side by side
    Given "Sat.Publish" calls PublishSimpleArray("Sat", "bins", 3, PTK_<kind>) when it runs
    When Publish() is called
    And Offers("Sat.bins", "ISimpleArrayField") is called
    And Assign("Sat.bins", [<a>, <a>, <b>]) is called
    Then GetValue("Sat.bins", 2) returns <kind>(<b>)
    When SetValue("Sat.bins", 1, <kind>(<b>)) is called
    And SetValue("Sat.bins", 2, <kind>(<a>)) is called
    Then ValueOf("Sat.bins") returns [<kind>(<a>), <kind>(<b>), <kind>(<a>)]

    Examples:
      | kind     | a          | b     |
      | Bool     | true       | false |
      | Char8    | 65         | 122   |
      | Int16    | -2         | 258   |
      | UInt32   | 4294967295 | 7     |
      | Float32  | -1.5       | 0.25  |
      | Float64  | 0.1        | -2.5  |
      | Duration | -5 h       | 3 ns  |

  @5.3.9.1.g.2.c @id:publish-array-item-by-item
  Scenario: Each item of an array has its own memory, in the order of publishing
    Given "Sat.Publish" calls PublishArray("Sat", "cells") when it runs
    And "Sat.Publish" calls PublishField("Sat.cells", "item0", PTK_Int16), then PublishField("Sat.cells", "item1", PTK_Int16) when it runs
    When Publish() is called
    And Assign("Sat.cells.item1", 7) is called
    Then "Sat.Publish" saw PublishArray return an object
    And GetValue(GetItem("Sat.cells", 0)) returns Int16(0)
    And GetValue(GetItem("Sat.cells", 1)) returns Int16(7)

  @5.3.9.1.g.2.c @5.3.9.1.h.2.c @id:publish-nested-by-hand
  Scenario: Arrays and structures nest
    Given "Sat.Publish" calls PublishArray("Sat", "grid"), then PublishArray("Sat.grid", "item0") when it runs
    And "Sat.Publish" calls PublishStructure("Sat.grid.item0", "item0"), then PublishField("Sat.grid.item0.item0", "x", PTK_UInt8) when it runs
    When Publish() is called
    And Assign("Sat.grid.item0.item0.x", 7) is called
    Then GetValue(GetField(GetItem(GetItem("Sat.grid", 0), 0), "x")) returns UInt8(7)

  @5.3.9.1.h.2.c @id:publish-structure-member-by-member
  Scenario: A member belongs to its structure, not to the component
    Given "Sat.Publish" calls PublishStructure("Sat", "pose"), then PublishField("Sat.pose", "x", PTK_Float32) when it runs
    When Publish() is called
    And Assign("Sat.pose.x", 1.5) is called
    Then "Sat.Publish" saw PublishStructure return an object
    And GetValue(GetField("Sat.pose", "x")) returns Float32(1.5)
    And Names(PublishedFields("Sat")) returns ["pose"]

  @5.3.9.1.l @id:published-fields
  Scenario: GetFields lists a component's own fields of every shape, whatever their view
    Given a model "Other"
    And "Other.Publish" calls PublishField("Other", "foreign", true) when it runs
    And "Sat.Publish" calls PublishField("Sat", "hidden", PTK_Bool, [VK_None, "transient"]), then PublishSimpleArray("Sat", "bins", 2) when it runs
    And "Sat.Publish" calls PublishArray("Sat", "cells"), then PublishStructure("Sat", "pose") when it runs
    When Publish() is called
    Then Names(PublishedFields("Sat")) returns ["hidden", "bins", "cells", "pose"] in any order

  @5.3.9.1.<letter> @id:no-published-<what>
  Scenario Outline: With no <what> published, the collection is empty
    When Publish() is called
    Then Published<what>("Sat") returns []

    Examples:
      | letter | what       |
      | l      | Fields     |
      | m      | Properties |
      | n      | Operations |

  @5.3.9.1.q @id:unpublish
  Scenario: Unpublish releases fields, operations and properties, of that component alone
    Given a model "Other"
    And "Other.Publish" calls PublishField("Other", "x", true) when it runs
    And "Sat.Publish" calls PublishField("Sat", "x", true), then PublishOperation("Sat", "reset"), then PublishProperty("Sat", "gain", PTK_Int32) when it runs
    And Publish() is called
    When Unpublish("Sat") is called
    Then PublishedFields("Sat") returns []
    And PublishedOperations("Sat") returns []
    And PublishedProperties("Sat") returns []
    And Length(PublishedFields("Other")) returns 1

  @5.3.9.1.q @id:unpublish-frees-the-name
  Scenario: A name can be published again after Unpublish
    Given "Sat.Publish" calls PublishField("Sat", "x", PTK_Int8), then Unpublish("Sat"), then PublishField("Sat", "x", PTK_Float64) when it runs
    When Publish() is called
    Then GetValue("Sat.x") returns Float64(0.0)

  @5.3.9.1.q @id:unpublished-memory-is-left-alone
  Scenario: Restore does not write to a field that was unpublished
    Given "Sat.Publish" calls PublishField("Sat", "x", true), then Unpublish("Sat") when it runs
    And the simulator is set up
    And Store("breakpoint") is called
    And Assign("Sat.x", 99) is called
    When Restore("breakpoint") is called
    Then ValueOf("Sat.x") returns 99
