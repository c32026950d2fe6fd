Feature: Finding published fields

  Background:
    Given a simulator in Building
    And a model "Sat"
    And AddArrayType("Vector", PTK_Int32, 3) is called
    And AddStructureType("Pose") is called
    And AddField("Pose", "valid", PTK_Bool) is called
    And AddField("Pose", "position", "Vector") is called
    And AddArrayType("Track", "Pose", 2) is called
    And "Sat.Publish" calls PublishField("Sat", "gain", true), then PublishSimpleArray("Sat", "bins", 2) when it runs
    And "Sat.Publish" calls PublishTypedField("Sat", "speed", "Vector"), then PublishTypedField("Sat", "pose", "Pose"), then PublishTypedField("Sat", "track", "Track") when it runs
    And "Sat.Publish" calls PublishStructure("Sat", "loose"), then PublishField("Sat.loose", "x", true) when it runs
    And "Sat.Publish" calls PublishArray("Sat", "cells"), then PublishField("Sat.cells", "item0", true) when it runs
    And Publish() is called

  @5.3.9.1.k.2.<letter> @<clause> @5.2.11.5.a @id:get-field-gives-<case>
  Scenario Outline: GetField gives <case> as an <interface>
    Then field = PublishedField("Sat", "<path>") returns an object
    And Implements(field, "<interface>") returns true

    Examples:
      | letter | clause     | case                          | path          | interface       |
      | b      | 5.2.11.1.a | a simple field                | gain          | ISimpleField    |
      | b      | 5.2.11.1.a | a member published by hand    | loose.x       | ISimpleField    |
      | b      | 5.2.11.1.a | an item published by hand     | cells[0]      | ISimpleField    |
      | c      | 5.2.11.3.a | a typed array                 | speed         | IArrayField     |
      | c      | 5.2.11.3.a | an array published by hand    | cells         | IArrayField     |
      | c      | 5.2.11.3.a | an array in a structure       | pose.position | IArrayField     |
      | d      | 5.2.11.2.a | a typed structure             | pose          | IStructureField |
      | d      | 5.2.11.2.a | a structure published by hand | loose         | IStructureField |
      | d      | 5.2.11.2.a | a structure in an array       | track[1]      | IStructureField |

  @5.3.9.1.k.2.c @5.2.11.4.a @id:get-field-gives-a-simple-array
  Scenario: GetField gives a simple array as an array of either kind
    Then field = PublishedField("Sat", "bins") returns an object
    And [Implements(field, "ISimpleArrayField"), Implements(field, "IArrayField")] gives one of:
      | reading                                 | outcome                               |
      | PublishArray makes an ISimpleArrayField | returns [true, false] or [true, true] |
      | PublishArray makes only an IArrayField  | returns [false, true]                 |

  @5.3.9.1.k.1.a @id:get-field-path-to-<case>
  Scenario Outline: A path leads to <case>
    Given Assign("Sat.<field>", <memory>) is called
    Then field = PublishedField("Sat", "<path>") returns an object
    And GetValue(field) returns Int32(7)

    Examples:
      | case                   | field | memory                                 | path                 |
      | an item                | speed | [1, 2, 7]                              | speed[2]             |
      | an item of a member    | pose  | [true, [1, 7, 3]]                      | pose.position[1]     |
      | a member after a slash | pose  | [true, [1, 7, 3]]                      | pose/position[1]     |
      | a member of an item    | track | [[true, [1, 2, 3]], [true, [7, 5, 6]]] | track[1].position[0] |

  @5.3.9.1.k.2.a @id:get-field-refuses-<case>
  Scenario Outline: GetField refuses <case>
    Then PublishedField("Sat", "<path>") throws InvalidFieldName

    Examples:
      | case                           | path         |
      | an unknown name                | missing      |
      | a name in another case         | Gain         |
      | the start of a name            | gai          |
      | a member without its structure | valid        |
      | an unknown member              | pose.missing |
      | a member of a simple field     | gain.x       |
      | an index on a simple field     | gain[0]      |
      | an index past the end          | speed[3]     |
      | a negative index               | speed[-1]    |
      | an index that is left open     | speed[1      |

  @5.2.11.2.b @id:structure-field-by-name-<case>
  Scenario Outline: A structure that is <case> finds its members by name, and nothing else
    Then member = GetField("Sat.<field>", "<member>") returns an object
    And GetName(member) returns "<member>"
    And GetField("Sat.<field>", "missing") returns null
    And GetField("Sat.<field>", "gain") returns null

    Examples:
      | case              | field | member   |
      | typed             | pose  | position |
      | published by hand | loose | x        |

  @5.2.11.2.c @id:structure-field-lists-members
  Scenario: A structure lists its members
    Then Names(GetFields("Sat.pose")) returns ["valid", "position"]
    And Names(GetFields("Sat.loose")) returns ["x"]

  @5.2.11.3.c @id:array-field-size
  Scenario: An array counts its items
    Then [GetSize("Sat.speed"), GetSize("Sat.track"), GetSize("Sat.cells")] returns [3, 2, 1]

  @5.2.11.3.b.2.b @id:array-field-item
  Scenario: An item is the field at its index
    Given Assign("Sat.speed", [4, 5, 6]) is called
    Then first = GetItem("Sat.speed", 0) returns an object
    And last = GetItem("Sat.speed", 2) returns an object
    And [GetValue(first), GetValue(last)] returns [Int32(4), Int32(6)]

  @5.2.11.3.b.2.a @id:array-field-index-<case>
  Scenario Outline: An index <case> is refused
    Then GetItem("Sat.<field>", <index>) throws InvalidArrayIndex

    Examples:
      | case                             | field | index      |
      | past a typed array               | speed | 3          |
      | past an array published by hand  | cells | 1          |
      | that is valid in its low 32 bits | speed | 4294967296 |

  @5.2.11.5.f @id:field-type
  Scenario: A field gives its registered type
    Then GetType("Sat.pose") returns "Pose"
    And GetType(GetField("Sat.pose", "position")) returns "Vector"
    And GetType(GetItem("Sat.track", 0)) returns "Pose"
    And GetType("Sat.gain") returns GetPrimitiveType(PTK_Int64)

  @5.2.11.5.f @id:field-without-a-type
  Scenario: What is published by hand has no type in the registry
    Then GetType("Sat.loose") returns null
    And GetType("Sat.cells") returns null
