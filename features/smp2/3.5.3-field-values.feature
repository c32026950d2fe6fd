Feature: Reading and writing the fields of a managed model by name

  Background:
    Given a simulator in Building
    And a managed model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "count", PTK_Int32), then PublishField("Sat", "count2", PTK_Int32) when it runs
    And "Sat.Publish" calls PublishSimpleArray("Sat", "bins", 3, PTK_Int16) when it runs
    And Publish() is called
    And Assign("Sat.count", 7) is called
    And Assign("Sat.bins", [1, -2, 3]) is called

  @3.5.3.1.1 @id:get-field-by-name
  Scenario: GetFieldValue gives what the field holds at that moment
    Given Assign("Sat.count2", 2) is called
    Then GetFieldValue("Sat", "count") returns Int32(7)
    And GetFieldValue("Sat", "count2") returns Int32(2)
    When Assign("Sat.count", -8) is called
    Then GetFieldValue("Sat", "count") returns Int32(-8)

  @3.5.3.1.2 @id:set-field-by-name
  Scenario: SetFieldValue writes that field and no other
    When SetFieldValue("Sat", "count2", Int32(-9)) is called
    Then ValueOf("Sat.count2") returns -9
    And ValueOf("Sat.count") returns 7

  @3.5.3.1.2 @3.5.3.1.1 @id:fields-of-a-connected-model
  Scenario: Fields are still reached by name once the model is connected
    Given the simulator is set up
    When SetFieldValue("Sat", "count", Int32(8)) is called
    Then ValueOf("Sat.count") returns 8
    And GetFieldValue("Sat", "count") returns Int32(8)

  @3.5.3.1.2 @3.5.3.1.1 @id:field-that-is-not-state
  Scenario: A field that is not state is reached by name too, and only in its own model
    Given a managed model "Other"
    And "Other.Publish" calls PublishField("Other", "count", PTK_Int32, ["transient"]) when it runs
    And Publish() is called
    When SetFieldValue("Other", "count", Int32(8)) is called
    Then GetFieldValue("Other", "count") returns Int32(8)
    And ValueOf("Sat.count") returns 7

  @3.5.3.1.<section> @id:<method>-of-an-unknown-field
  Scenario Outline: <method> refuses a name that no field has
    Then <method>("Sat", "missing"<rest>) throws InvalidFieldName
    And <method>("Sat", "<part>"<rest>) throws InvalidFieldName
    And <method>("Sat", ""<rest>) throws InvalidFieldName

    Examples:
      | section | method        | part | rest                             |
      | 1       | GetFieldValue | coun |                                  |
      | 2       | SetFieldValue | coun | , Int32(1)                       |
      | 3       | GetArrayValue | bin  | , 3                              |
      | 4       | SetArrayValue | bin  | , [Int16(4), Int16(5), Int16(6)] |

  @3.5.3.1.1 @id:get-an-array-as-a-simple-field
  Scenario: GetFieldValue gives no value for a whole array
    Then GetFieldValue("Sat", "bins") gives one of:
      | reading                                     | outcome                 |
      | a complex field's name is no simple field's | throws InvalidFieldName |
      | a complex field has an empty simple value   | returns None()          |

  @3.5.3.1.2 @id:set-an-array-as-a-simple-field
  Scenario: SetFieldValue refuses a whole array
    Then SetFieldValue("Sat", "bins", Int16(9)) throws InvalidFieldName or InvalidFieldValue
    And ValueOf("Sat.bins") returns [1, -2, 3]

  @3.5.3.1.2 @id:set-field-to-no-value
  Scenario: SetFieldValue refuses an empty value, and the field stays
    Then SetFieldValue("Sat", "count", None()) throws InvalidFieldValue
    And ValueOf("Sat.count") returns 7

  @3.5.3.1.2 @id:set-field-to-another-type
  Scenario: A value of another type is refused or converted, and never copied as it is
    Then SetFieldValue("Sat", "count", Float64(2.0)) gives one of:
      | reading                                  | outcome                  |
      | a field refuses a value of another type  | throws InvalidFieldValue |
      | a field converts a value of another type | returns normally         |
    And ValueOf("Sat.count") gives one of:
      | reading                                  | outcome   |
      | a field refuses a value of another type  | returns 7 |
      | a field converts a value of another type | returns 2 |

  @3.5.3.1.3 @2.2.2 @id:get-array-by-name
  Scenario: GetArrayValue gives each item with its type, in order
    Then GetArrayValue("Sat", "bins", 3) returns [Int16(1), Int16(-2), Int16(3)]

  @3.5.3.1.4 @id:set-array-by-name
  Scenario: SetArrayValue writes every item
    When SetArrayValue("Sat", "bins", [Int16(4), Int16(5), Int16(-6)]) is called
    Then ValueOf("Sat.bins") returns [4, 5, -6]

  @3.5.3.1.3 @id:get-array-into-<length>-items
  Scenario Outline: GetArrayValue refuses room for <length> items where there are 3
    Then GetArrayValue("Sat", "bins", <length>) throws InvalidArraySize

    Examples:
      | length |
      | 0      |
      | 2      |
      | 4      |

  @3.5.3.1.4 @id:set-array-from-<length>-items
  Scenario Outline: SetArrayValue refuses <length> items where there are 3, and writes none
    Then SetArrayValue("Sat", "bins", <values>) throws InvalidArraySize
    And ValueOf("Sat.bins") returns [1, -2, 3]

    Examples:
      | length | values                                   |
      | 0      | []                                       |
      | 2      | [Int16(9), Int16(9)]                     |
      | 4      | [Int16(9), Int16(9), Int16(9), Int16(9)] |

  # The document does not say whether the valid items are written meanwhile.
  @3.5.3.1.4 @id:set-array-with-an-empty-<place>-item
  Scenario Outline: SetArrayValue refuses values whose <place> is empty
    Then SetArrayValue("Sat", "bins", <values>) throws InvalidArrayValue

    Examples:
      | place | values                       |
      | first | [None(), Int16(9), Int16(9)] |
      | last  | [Int16(9), Int16(9), None()] |

  @3.5.3.1.3 @id:get-a-simple-field-as-an-array
  Scenario: GetArrayValue refuses a simple field
    Then GetArrayValue("Sat", "count", 3) throws InvalidFieldName or InvalidArraySize

  @3.5.3.1.4 @id:set-a-simple-field-as-an-array
  Scenario: SetArrayValue refuses a simple field
    Then SetArrayValue("Sat", "count", [Int32(1), Int32(2)]) throws InvalidFieldName or InvalidArraySize
    And ValueOf("Sat.count") returns 7
