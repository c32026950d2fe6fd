Feature: The values of published fields

  Background:
    Given a simulator in Building
    And a model "Sat"
    And AddSimpleArrayType("Bins", PTK_Int16, 3) is called

  @5.2.11.1.c.2.a @id:set-value-refuses-<case>
  Scenario Outline: SetValue refuses <case>, and the field keeps its value
    Given "Sat.Publish" calls PublishTypedField("Sat", "x", PTK_<kind>) when it runs
    And Publish() is called
    And Assign("Sat.x", <kept>) is called
    Then SetValue("Sat.x", <value>) throws InvalidFieldValue
    And ValueOf("Sat.x") returns <kind>(<kept>)

    Examples:
      | case                  | kind     | kept | value        |
      | text for a number     | Int32    | 7    | String8("1") |
      | a wider integer       | Int32    | 7    | Int64(1)     |
      | a narrower integer    | Int32    | 7    | Int16(1)     |
      | an unsigned integer   | Int32    | 7    | UInt32(1)    |
      | a narrower float      | Float64  | 0.5  | Float32(1.0) |
      | a date for a duration | Duration | 7    | DateTime(1)  |

  @5.2.11.4.b @5.2.11.4.e.2.b @5.2.11.4.f.2.c @5.1.1.g @5.1.1.g @id:all-values-of-<case>
  Scenario Outline: All the values of <case> are read and written at once
    Given "Sat.Publish" calls <publish> when it runs
    And Publish() is called
    And Offers("Sat.bins", "ISimpleArrayField") is called
    And Assign("Sat.bins", [1, -2, 3]) is called
    Then GetSize("Sat.bins") returns 3
    And GetValues("Sat.bins", 3) returns [Int16(1), Int16(-2), Int16(3)]
    When SetValues("Sat.bins", [Int16(-4), Int16(5), Int16(-6)]) is called
    Then ValueOf("Sat.bins") returns [Int16(-4), Int16(5), Int16(-6)]

    Examples:
      | case             | publish                                         |
      | an untyped array | PublishSimpleArray("Sat", "bins", 3, PTK_Int16) |
      | a typed array    | PublishTypedField("Sat", "bins", "Bins")        |

  @5.2.11.4.<clause> @id:untyped-array-refuses-<case>
  Scenario Outline: An array without a registered type refuses <case>, and keeps its values
    Given "Sat.Publish" calls PublishSimpleArray("Sat", "bins", 3, PTK_Int16) when it runs
    And Publish() is called
    And Offers("Sat.bins", "ISimpleArrayField") is called
    Then <call> throws <exception>
    And ValueOf("Sat.bins") returns [Int16(0), Int16(0), Int16(0)]

    Examples:
      | clause | case                    | call                                                            | exception                              |
      | c.2.a  | a read past the end     | GetValue("Sat.bins", 3)                                         | InvalidArrayIndex                      |
      | d.2.a  | a write past the end    | SetValue("Sat.bins", 3, Int16(1))                               | InvalidArrayIndex                      |
      | d.2.b  | an item of another kind | SetValue("Sat.bins", 0, Int8(1))                                | InvalidFieldValue                      |
      | e.2.a  | a read of too few       | GetValues("Sat.bins", 2)                                        | InvalidArraySize                       |
      | e.2.a  | a read of too many      | GetValues("Sat.bins", 4)                                        | InvalidArraySize                       |
      | f.2.a  | a write of too few      | SetValues("Sat.bins", [Int16(1), Int16(1)])                     | InvalidArraySize                       |
      | f.2.a  | a write of too many     | SetValues("Sat.bins", [Int16(1), Int16(1), Int16(1), Int16(1)]) | InvalidArraySize                       |
      | f.2.b  | values of another kind  | SetValues("Sat.bins", [Int8(1), Int8(1), Int8(1)])              | InvalidFieldValue or InvalidArrayValue |

  @5.2.11.4.<clause> @id:typed-array-refuses-<case>
  Scenario Outline: An array of a simple array type refuses <case>, and keeps its values
    Given "Sat.Publish" calls PublishTypedField("Sat", "bins", "Bins") when it runs
    And Publish() is called
    Then <call> throws <exception>
    And ValueOf("Sat.bins") returns [Int16(0), Int16(0), Int16(0)]

    Examples:
      | clause | case                    | call                                                            | exception                              |
      | c.2.a  | a read past the end     | GetValue("Sat.bins", 3)                                         | InvalidArrayIndex                      |
      | d.2.a  | a write past the end    | SetValue("Sat.bins", 3, Int16(1))                               | InvalidArrayIndex                      |
      | d.2.b  | an item of another kind | SetValue("Sat.bins", 0, Int8(1))                                | InvalidFieldValue                      |
      | e.2.a  | a read of too few       | GetValues("Sat.bins", 2)                                        | InvalidArraySize                       |
      | e.2.a  | a read of too many      | GetValues("Sat.bins", 4)                                        | InvalidArraySize                       |
      | f.2.a  | a write of too few      | SetValues("Sat.bins", [Int16(1), Int16(1)])                     | InvalidArraySize                       |
      | f.2.a  | a write of too many     | SetValues("Sat.bins", [Int16(1), Int16(1), Int16(1), Int16(1)]) | InvalidArraySize                       |
      | f.2.b  | values of another kind  | SetValues("Sat.bins", [Int8(1), Int8(1), Int8(1)])              | InvalidFieldValue or InvalidArrayValue |

  @5.2.11.4.f.2.b @id:set-values-checks-every-item
  Scenario: A value of another kind is refused in the last place too
    Given "Sat.Publish" calls PublishTypedField("Sat", "bins", "Bins") when it runs
    And Publish() is called
    Then SetValues("Sat.bins", [Int16(1), Int16(2), Int8(3)]) throws InvalidFieldValue or InvalidArrayValue
    And ValueOf("Sat.bins") gives one of:
      | reading                                                | outcome                                |
      | a refused SetValues changes nothing                    | returns [Int16(0), Int16(0), Int16(0)] |
      | a refused SetValues keeps the items before the bad one | returns [Int16(1), Int16(2), Int16(0)] |

  @5.2.11.5.<letter> @id:field-is-only-an-<flag>
  Scenario Outline: <call> tells an <flag> from an <other>
    Given "Sat.Publish" calls PublishField("Sat", "a", PTK_Int32, ["<flag>"]) when it runs
    And "Sat.Publish" calls PublishField("Sat", "b", PTK_Int32, ["<other>"]) when it runs
    And Publish() is called
    Then [<call>("Sat.a"), <call>("Sat.b")] returns [true, false]

    Examples:
      | letter | call     | flag   | other  |
      | d      | IsInput  | input  | output |
      | e      | IsOutput | output | input  |
