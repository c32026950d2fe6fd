Feature: Names that reach into the complex fields of a managed model

  Background:
    Given a simulator in Building
    And a managed model "Sat"
    And AddSimpleArrayType("Vector", PTK_Int16, 3) is called
    And AddStructureType("Pose") is called
    And AddField("Pose", "age", PTK_Int16) is called
    And AddField("Pose", "position", "Vector") is called
    And AddArrayType("Track", "Pose", 2) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "pose", "Pose"), then PublishTypedField("Sat", "track", "Track") when it runs
    And "Sat.Publish" calls PublishTypedField("Sat", "speed", "Vector") when it runs
    And Publish() is called
    And Assign("Sat.pose", [1, [2, 3, 4]]) is called
    And Assign("Sat.track", [[10, [11, 12, 13]], [20, [21, 22, 23]]]) is called
    And Assign("Sat.speed", [5, 6, 7]) is called

  @3.5.3.1.5 @3.5.3.1.1 @id:field-name-with-<case>
  Scenario Outline: A field name with <case> is read
    Then GetFieldValue("Sat", "<name>") returns Int16(<value>)

    Examples:
      | case                  | name                 | value |
      | a dot                 | pose.age             | 1     |
      | a slash               | pose/age             | 1     |
      | a backslash           | pose\\age            | 1     |
      | the first index       | speed[0]             | 5     |
      | the last index        | speed[2]             | 7     |
      | an item of a member   | pose.position[2]     | 4     |
      | a member of an item   | track[1]/age         | 20    |
      | two levels of indices | track[1].position[0] | 21    |

  @3.5.3.1.5 @3.5.3.1.2 @id:write-deep-into-a-field
  Scenario: A write deep inside a field changes that one value
    When SetFieldValue("Sat", "track[0]/position[1]", Int16(-9)) is called
    Then ValueOf("Sat.track") returns [[10, [11, -9, 13]], [20, [21, 22, 23]]]

  # The rule lists three separators, and an example uses a fourth.
  @3.5.3.1.5 @id:field-name-with-an-exclamation-mark
  Scenario: An exclamation mark separates members, or makes the name invalid
    Then GetFieldValue("Sat", "pose!age") gives one of:
      | reading                                         | outcome                 |
      | an exclamation mark separates a field's members | returns Int16(1)        |
      | only the three listed signs separate members    | throws InvalidFieldName |

  @3.5.3.1.5 @id:field-name-with-<case>
  Scenario Outline: A field name with <case> is refused, for reading and for writing
    Then GetFieldValue("Sat", "<name>") throws InvalidFieldName
    And SetFieldValue("Sat", "<name>", Int16(9)) throws InvalidFieldName
    And [ValueOf("Sat.pose"), ValueOf("Sat.speed")] returns [[1, [2, 3, 4]], [5, 6, 7]]

    Examples:
      | case                        | name              |
      | an unknown member           | pose.missing      |
      | a member alone              | age               |
      | a member of a simple value  | pose.age.x        |
      | an index past the end       | speed[3]          |
      | an outer index past the end | track[2].age      |
      | a negative index            | speed[-1]         |
      | an index beyond 32 bits     | speed[4294967296] |
      | an index that is no number  | speed[x]          |
      | an empty index              | speed[]           |
      | an open bracket             | speed[1           |

  @3.5.3.1.5 @id:field-name-with-an-index-into-a-string
  Scenario: An index picks one character of a string
    Given AddStringType("Label", 4) is called
    And a managed model "Radio"
    And "Radio.Publish" calls PublishTypedField("Radio", "sign", "Label"), then PublishTypedField("Radio", "wanted", "Label") when it runs
    And Publish() is called
    And Assign("Radio.sign", "abcd") is called
    And Assign("Radio.wanted", "abcz") is called
    Then GetFieldValue("Radio", "sign[0]") returns Char8("a")
    When SetFieldValue("Radio", "sign[3]", Char8("z")) is called
    Then ValueOf("Radio.sign") returns ValueOf("Radio.wanted")
    And GetFieldValue("Radio", "sign[9]") throws InvalidFieldName

  @3.5.3.1.3 @3.5.3.1.5 @id:get-a-nested-array
  Scenario: GetArrayValue reads an array inside another field
    Then GetArrayValue("Sat", "track[1].position", 3) returns [Int16(21), Int16(22), Int16(23)]

  @3.5.3.1.4 @3.5.3.1.5 @id:set-a-nested-array
  Scenario: SetArrayValue writes an array inside another field, and nothing around it
    When SetArrayValue("Sat", "track[0].position", [Int16(7), Int16(8), Int16(9)]) is called
    Then ValueOf("Sat.track") returns [[10, [7, 8, 9]], [20, [21, 22, 23]]]

  @3.5.3.1.4 @id:set-an-array-of-structures
  Scenario: SetArrayValue refuses an array whose items are not simple
    Then SetArrayValue("Sat", "track", [Int16(9), Int16(9)]) throws InvalidFieldName or InvalidArraySize or InvalidArrayValue
    And ValueOf("Sat.track") returns [[10, [11, 12, 13]], [20, [21, 22, 23]]]
