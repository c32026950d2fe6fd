Feature: Primitive types in an AnySimple

  Background:
    Given a simulator in Building

  @5.1.1.f @5.1.1.b @id:any-simple-holds-<type>
  Scenario Outline: An AnySimple holds the whole range of <type>
    Then Convert(<type>(<low>), PTK_<type>) returns <type>(<low>)
    And Convert(<type>(<high>), PTK_<type>) returns <type>(<high>)

    Examples:
      | type    | low                     | high                 |
      | Char8   | 0                       | 255                  |
      | Bool    | false                   | true                 |
      | Int8    | -128                    | 127                  |
      | UInt8   | 0                       | 255                  |
      | Int16   | -32768                  | 32767                |
      | UInt16  | 0                       | 65535                |
      | Int32   | -2147483648             | 2147483647           |
      | UInt32  | 0                       | 4294967295           |
      | Int64   | -9223372036854775808    | 9223372036854775807  |
      | UInt64  | 0                       | 18446744073709551615 |
      | Float32 | -3.4028234e38           | 0.1                  |
      | Float64 | -1.7976931348623157e308 | 0.1                  |
      | String8 | ""                      | "Größe ≤ 5 µm"       |

  @<clause>.2 @<clause>.3 @<clause>.4 @5.1.1.f @id:any-simple-holds-<type>
  Scenario Outline: A <type> has a sign and 64 bits, and loses no nanosecond
    Then Convert(<type>(earliest + 1 ns), PTK_<type>) returns <type>(earliest + 1 ns)
    And Convert(<type>(-1 ns), PTK_<type>) returns <type>(-1 ns)
    And Convert(<type>(latest), PTK_<type>) returns <type>(latest)

    Examples:
      | clause  | type     |
      | 5.1.1.c | Duration |
      | 5.1.1.d | DateTime |

  @5.1.1.f @5.1.1.b @id:any-simple-holds-special-<type>
  Scenario Outline: An AnySimple holds the special values of an IEEE 754 <type>
    Then Convert(<type>("inf"), PTK_<type>) returns <type>("inf")
    And Convert(<type>("NaN"), PTK_<type>) returns <type>("NaN")
    And Convert(<type>("<tiny>"), PTK_<type>) returns <type>("<tiny>")

    Examples:
      | type    | tiny   |
      | Float32 | 1e-45  |
      | Float64 | 5e-324 |

  @5.1.1.f @id:any-simple-holds-long-text
  Scenario: An AnySimple holds a long String8
    Given text = String8(Repeat("0123456789", 400))
    Then Convert(text, PTK_String8) returns text

  @5.1.1.f @id:any-simple-compares-<type>
  Scenario Outline: Two values of <type> are equal if, and only if, they hold the same
    Then AreEqual(<type>(<one>), <type>(<one>)) returns true
    And AreEqual(<type>(<one>), <type>(<other>)) returns false

    Examples:
      | type     | one    | other      |
      | Char8    | "a"    | "A"        |
      | Bool     | true   | false      |
      | Int8     | -1     | 1          |
      | UInt8    | 1      | 129        |
      | Int16    | 1      | 257        |
      | UInt16   | 1      | 257        |
      | Int32    | 1      | 65537      |
      | UInt32   | 1      | 65537      |
      | Int64    | latest | latest - 1 |
      | UInt64   | 1      | 4294967297 |
      | Float32  | 1.25   | 1.5        |
      | Float64  | 1.25   | 1.5        |
      | Duration | latest | latest - 1 |
      | DateTime | latest | latest - 1 |
      | String8  | "gain" | "gains"    |

  @5.1.1.f @id:empty-any-simple-equals-no-value
  Scenario: An empty AnySimple differs from one that holds a value
    Then AreEqual(None(), Int32(5)) returns false
    And AreEqual(Int32(5), None()) returns false

  @5.1.1.a @id:<member>-needs-a-known-type
  Scenario Outline: No <member> has a type that is neither primitive nor registered
    Given a model "Sat"
    And "Sat.Publish" attempts <publish> when it runs
    When Publish() is called
    Then "Sat.Publish" saw published throw any exception

    Examples:
      | member   | publish                                                   |
      | field    | published = PublishTypedField("Sat", "x", "Unregistered") |
      | property | published = PublishProperty("Sat", "x", "Unregistered")   |

  @5.1.1.e @id:simple-field-of-<case>-is-primitive
  Scenario Outline: A simple field whose type is <case> has a primitive kind and value
    Given a model "Sat"
    And <register> is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Own") when it runs
    And the simulator is set up
    And field = GetField("Sat", "x")
    Then GetPrimitiveTypeKind(field) returns <kind>
    And KindOf(GetValue(field)) returns <kind>

    Examples:
      | case       | register                         | kind        |
      | an-integer | AddIntegerType("Own", PTK_Int16) | PTK_Int16   |
      | a-float    | AddFloatType("Own", PTK_Float32) | PTK_Float32 |

  @5.1.1.g @id:any-simple-array-holds-any-simples
  Scenario: An AnySimpleArray gives each item with its type, in order
    Given a model "Sat"
    And "Sat.Publish" calls PublishSimpleArray("Sat", "x", 3, PTK_Int16) when it runs
    And the simulator is set up
    And Assign("Sat.x", [1, -2, 3]) is called
    Then GetValues(GetField("Sat", "x"), 3) returns [Int16(1), Int16(-2), Int16(3)]

  @5.1.1.c.1 @id:duration-is-exact-to-the-nanosecond
  Scenario: A delay of an hour keeps its last nanosecond
    Given the simulator is set up
    And event "tick" scheduled after 1 h + 1 ns
    Then GetNextScheduledEventTime() returns 1 h + 1 ns

  @5.1.1.d.1 @5.1.1.d.2 @smp2:4.1.2.2 @smp2:2.2.1 @id:date-is-exact-to-the-nanosecond
  Scenario: A date 25 years on keeps its last nanosecond, which a double would lose
    Given the simulator is set up
    When SetEpochTime(788940000000000001 ns) is called
    Then GetEpochTime() returns 788940000000000001 ns
