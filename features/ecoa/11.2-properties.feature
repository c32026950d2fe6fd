Feature: Properties

  @11.2.1 @11.2 @id:property-per-instance
  Scenario: Each instance reads the value that the assembly gives it
    Given the model "properties" is running
    Then "holder" calls Get_Value(decimal) giving value 16
    And "holder2" calls Get_Value(decimal) giving value 2

  @11.2.2 @id:property-<case>
  Scenario Outline: A property can be written as <form>
    Given the model "<model>" is running
    Then "holder" calls Get_Value(<property>) giving value <value>

    Examples: Numbers and characters
      | case           | form                           | model      | property    | value      |
      | hexadecimal    | a hexadecimal number           | properties | hexadecimal | 4294967295 |
      | negative       | a negative number              | properties | negative    | -10        |
      | double         | a fraction of double precision | properties | fraction    | 100.234    |
      | float          | a fraction of single precision | properties | single      | 0.5        |
      | boolean        | the number of a truth value    | properties | flag        | 1          |
      | simple         | a value of a simple type       | properties | ranged      | 100        |
      | character      | a character in quotes          | properties | quoted      | 75         |
      | character-code | a character's decimal code     | properties | ascii       | 75         |
      | character-hex  | a character's hexadecimal code | properties | ascii_hex   | 75         |

    Examples: Lists
      | case           | form                              | model           | property   | value            |
      | fixed-list     | a list for a fixed array          | property_arrays | five       | [1, 2, 3, 4, -5] |
      | short-list     | a list below the maximum size     | property_arrays | partial    | [1, 2, 3]        |
      | full-list      | a list of the maximum size        | property_arrays | full       | [1, 2, 3, 16]    |
      | empty-list     | an empty list                     | property_arrays | vacant     | []               |
      | label-list     | a list of labels                  | property_arrays | labels     | [200, 3]         |
      | character-list | a list of characters in quotes    | property_arrays | characters | [75, 69, 89]     |
      | mixed-list     | a list that mixes character forms | property_arrays | mixed      | [75, 69, 89]     |

    Examples: Strings
      | case              | form                            | model            | property   | value                            |
      | fixed-string      | a string for a fixed array      | property_strings | exact      | [87, 79, 82, 76, 68]             |
      | short-string      | a string below the maximum size | property_strings | partial    | [79, 75]                         |
      | full-string       | a string of the maximum size    | property_strings | full       | [65, 66, 67, 68, 69, 70, 71, 72] |
      | empty-string      | an empty string                 | property_strings | vacant     | []                               |
      | punctuated-string | a string that looks like a list | property_strings | punctuated | [91, 65, 44, 32, 66, 93]         |
      | escaped-string    | a string with escaped quotes    | property_strings | escaped    | [34, 86, 87, 88, 89, 90, 34]     |

  @11.2.2 @9.3.2 @id:property-label
  Scenario: A label stands for its value
    Given the model "property_enums" is running
    Then "holder" calls Get_Value(first) giving value 3
    And "holder" calls Get_Value(last) giving value 200

  @9.3.2 @11.2.2 @id:implied-label-value
  Scenario: A label that is given no value is one above the label before it
    Given the model "property_enums" is running
    Then "holder" calls Get_Value(implied) giving value 4

  @11.2.2 @9.5 @id:property-constant
  Scenario: A property can name an integer or a floating-point constant
    Given the model "property_constants" is running
    Then "holder" calls Get_Value(depth) giving value -32
    And "holder" calls Get_Value(gain) giving value 2.5

  @11.2.2 @11.2.3 @id:property-of-composite
  Scenario: A property can refer to a property of the composite around it
    Given the model "composite" is running
    Then "box_holder" calls Get_Value(inherited) giving value 10, then Get_Value(own) giving value 20
    And "box_holder2" calls Get_Value(inherited) giving value 10, then Get_Value(own) giving value 2

  @11.2.2 @9.2 @id:property-<type>
  Scenario Outline: A property of type <type> keeps all its digits
    Given the model "wide_<type>" is running
    Then "client" calls Get_Value(extreme) giving value <value>

    Examples:
      | type   | value                |
      | int64  | -9223372036854775807 |
      | uint64 | 18446744073709551615 |
