Feature: Simple types, as they pass through a managed model

  Background:
    Given a simulator in Building
    And a managed model "Sat"

  @2.2.1 @2.2.2 @3.5.3.1.1 @3.5.3.1.2 @id:field-holds-<type>
  Scenario Outline: A field holds the whole range of <type>, and gives it with that type
    Given "Sat.Publish" calls PublishField("Sat", "x", PTK_<type>) when it runs
    And Publish() is called
    When SetFieldValue("Sat", "x", <type>(<low>)) is called
    Then GetFieldValue("Sat", "x") returns <type>(<low>)
    When SetFieldValue("Sat", "x", <type>(<high>)) is called
    Then GetFieldValue("Sat", "x") returns <type>(<high>)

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

  # An event carries these, since a platform may publish a field of either type as an Int64.
  @2.2.2 @2.2.1 @id:any-simple-tells-a-<type>-from-an-integer
  Scenario Outline: A <type> keeps its type, its sign and its last nanosecond
    Given "Sat" has an event sink "onSet" of <type>
    When Notify("Sat.onSet", "Sat", <type>(earliest + 1 ns)) is called
    Then Argument("Sat.onSet", 2) returns <type>(earliest + 1 ns)

    Examples:
      | type     |
      | Duration |
      | DateTime |

  @2.2.4 @3.5.1.1.2 @id:text-has-eight-bits
  Scenario: Text keeps the eighth bit of its characters
    When SetDescription("Sat", "Größe ≤ 5 µm") is called
    Then GetDescription("Sat") returns "Größe ≤ 5 µm"
