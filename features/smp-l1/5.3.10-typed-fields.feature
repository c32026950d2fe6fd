Feature: Fields of registered types

  Background:
    Given a simulator in Building
    And a model "Sat"

  @5.3.10.1.<letter> @5.3.9.1.d @id:field-of-<case>
  Scenario Outline: A field of <case> has the size of its type
    Given <register> is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Mine") when it runs
    When Publish() is called
    And Assign("Sat.x", <one>) is called
    Then GetValue("Sat.x") returns <kind>(<one>)
    When SetValue("Sat.x", <kind>(<other>)) is called
    Then ValueOf("Sat.x") returns <kind>(<other>)

    Examples:
      | letter | case                         | register                          | kind    | one     | other   |
      | e      | a float type                 | AddFloatType("Mine", PTK_Float32) | Float32 | 1.5     | 0.25    |
      | f      | an integer type              | AddIntegerType("Mine", PTK_UInt8) | UInt8   | 100     | 1       |
      | i      | a string type at its longest | AddStringType("Mine", 5)          | String8 | "a"     | "vwxyz" |
      | i      | a string type that shrinks   | AddStringType("Mine", 5)          | String8 | "abcde" | ""      |

  @5.3.10.1.i.1.d @id:string-field-never-overflows
  Scenario: Text that is too long stays within its field
    Given AddStringType("Name", 4) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Name") when it runs
    And Publish() is called
    And Assign("Sat.x", "old") is called
    When SetValue("Sat.x", String8("abcdefgh")) is attempted
    Then ValueOf("Sat.x") gives one of:
      | reading                          | outcome                 |
      | text that is too long is refused | returns String8("old")  |
      | text that is too long is cut     | returns String8("abcd") |

  @5.3.10.1.g.1.d @id:enumeration-field-of-<size>-bytes
  Scenario Outline: A field of an enumeration of <size> bytes is read and written at that size
    Given AddEnumerationType("Mode", <size>) is called
    And AddLiteral("Mode", "Off", 0) is called
    And AddLiteral("Mode", "On", <on>) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "a", "Mode"), then PublishTypedField("Sat", "b", "Mode") when it runs
    When Publish() is called
    And Assign("Sat.a", <on>) is called
    And on = GetValue("Sat.a")
    And SetValue("Sat.b", on) is called
    Then ValueOf("Sat.b") returns ValueOf("Sat.a")

    Examples:
      | size | on    |
      | 1    | 100   |
      | 2    | 300   |
      | 4    | 70000 |
      | 8    | 70000 |

  @5.3.10.1.h.1.g @id:array-type-makes-an-<interface>
  Scenario Outline: The flag of an array type makes its fields an <interface>
    Given <call>("Row", PTK_Int16, 3) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Row") when it runs
    When Publish() is called
    Then Implements("Sat.x", "<interface>") returns true

    Examples:
      | call               | interface         |
      | AddArrayType       | IArrayField       |
      | AddSimpleArrayType | ISimpleArrayField |

  @5.3.10.1.h.1.e @id:array-items-with-padding
  Scenario: Items lie as far apart as the item size says
    Given AddArrayType("Row", PTK_Int16, 3, 8) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Row") when it runs
    When Publish() is called
    And Assign("Sat.x", [1, 2, 3]) is called
    Then GetValue(GetItem("Sat.x", 2)) returns Int16(3)
    When SetValue(GetItem("Sat.x", 1), Int16(-7)) is called
    Then ValueOf("Sat.x") returns [Int16(1), Int16(-7), Int16(3)]

  @5.3.10.1.h.1.e @id:simple-array-of-strings
  Scenario: Strings in a simple array lie as far apart as the item size says
    Given AddStringType("Name", 2) is called
    And AddSimpleArrayType("Names", "Name", 3, 4) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Names") when it runs
    When Publish() is called
    And Assign("Sat.x", ["ab", "cd", "ef"]) is called
    Then GetValue("Sat.x", 2) returns String8("ef")
    When SetValue("Sat.x", 1, String8("z")) is called
    Then ValueOf("Sat.x") returns [String8("ab"), String8("z"), String8("ef")]

  @5.3.10.1.h.1.d @id:array-of-arrays
  Scenario: An array's items may be arrays
    Given AddArrayType("Row", PTK_UInt8, 3) is called
    And AddArrayType("Grid", "Row", 2) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Grid") when it runs
    When Publish() is called
    And SetValue(GetItem(GetItem("Sat.x", 1), 0), UInt8(7)) is called
    Then ValueOf("Sat.x") returns [[UInt8(0), UInt8(0), UInt8(0)], [UInt8(7), UInt8(0), UInt8(0)]]

  @5.3.10.3.b.4 @<also> @id:members-of-<case>-lie-at-their-offsets
  Scenario Outline: The members of <case> lie at their offsets, in any order and with gaps
    Given <call>("Mine") is called
    And AddField("Mine", "last", PTK_Float64, [], 24) is called
    And AddField("Mine", "first", PTK_UInt8, [], 1) is called
    And AddField("Mine", "middle", PTK_Int16, [], 2) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Mine") when it runs
    When Publish() is called
    And Assign("Sat.x", [0.5, 1, -2]) is called
    Then GetValue(GetField("Sat.x", "last")) returns Float64(0.5)
    When SetValue(GetField("Sat.x", "first"), UInt8(200)) is called
    Then ValueOf("Sat.x") returns [Float64(0.5), UInt8(200), Int16(-2)]

    Examples:
      | also       | case        | call             |
      | 5.3.10.1.j | a structure | AddStructureType |
      | 5.3.10.4.a | a class     | AddClassType     |

  @5.3.10.3.b.3 @id:structure-in-a-structure
  Scenario: The offset of a nested member counts from its own structure
    Given AddStructureType("Inner") is called
    And AddField("Inner", "flag", PTK_Bool) is called
    And AddField("Inner", "count", PTK_Int32) is called
    And AddStructureType("Outer") is called
    And AddField("Outer", "time", PTK_Duration) is called
    And AddField("Outer", "inner", "Inner") is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Outer") when it runs
    When Publish() is called
    And SetValue(GetField(GetField("Sat.x", "inner"), "count"), Int32(7)) is called
    Then ValueOf("Sat.x") returns [Duration(0), [Bool(false), Int32(7)]]

  @5.3.10.3.b @id:attributes-of-members
  Scenario: A member has the attributes that its type gave it
    Given AddStructureType("Mine") is called
    And AddField("Mine", "a", PTK_Int32, [VK_Debug, "input"]) is called
    And AddField("Mine", "b", PTK_Int32, [VK_Expert, "transient", "output"]) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Mine", ["input", "output"]) when it runs
    When Publish() is called
    And a = GetField("Sat.x", "a")
    And b = GetField("Sat.x", "b")
    Then GetDescription(a) returns "About a"
    And [GetView(a), GetView(b)] returns [VK_Debug, VK_Expert]
    And [IsState(a), IsState(b)] returns [true, false]
    And [IsInput(a), IsOutput(b)] returns [true, true]

  @5.3.10.1.k @id:class-with-a-base
  Scenario: A class may have a base
    Given AddClassType("Base") is called
    And AddField("Base", "inherited", PTK_Int32) is called
    When AddClassType("Derived", "Base") is called
    And AddField("Derived", "own", PTK_Int32) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Derived") when it runs
    And Publish() is called
    And Assign("Sat.x", [1, 2]) is called
    Then GetValue(GetField("Sat.x", "own")) returns Int32(2)
    And GetField("Sat.x", "inherited") gives one of:
      | reading                                   | outcome           |
      | a class field has the members of its base | returns an object |
      | a class field has only its own members    | returns null      |

  @5.3.10.2.d @id:type-publishes-<case>
  Scenario Outline: A type publishes <case> at the address that it is given
    Given <register> is called
    And "Sat.Publish" calls PublishByType("Sat", "x", "Mine") when it runs
    When Publish() is called
    And Assign("Sat.x", <memory>) is called
    Then field = PublishedField("Sat", "<path>") returns an object
    And GetValue(field) returns <value>

    Examples:
      | case        | register                                        | memory    | path      | value          |
      | an integer  | AddIntegerType("Mine", PTK_Int16)               | 7         | x         | Int16(7)       |
      | a string    | AddStringType("Mine", 4)                        | "abc"     | x         | String8("abc") |
      | an array    | AddArrayType("Mine", PTK_Int16, 2)              | [1, 7]    | x[1]      | Int16(7)       |
      | a structure | AddStructureType("Mine", [PTK_Bool, PTK_Int16]) | [true, 7] | x.member1 | Int16(7)       |
