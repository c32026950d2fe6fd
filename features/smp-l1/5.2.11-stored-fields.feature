Feature: Published fields in a breakpoint

  Background:
    Given a simulator in Building
    And a model "Sat"
    And AddEnumerationType("Mode", 2) is called
    And AddLiteral("Mode", "Off", 0) is called
    And AddLiteral("Mode", "On", 300) is called
    And AddStringType("Name", 4) is called
    And AddSimpleArrayType("Bins", PTK_Int16, 3) is called
    And AddStructureType("Sample", [PTK_Bool, PTK_Float64]) is called
    And AddArrayType("Log", "Sample", 2) is called

  @5.3.7.k.2.f @5.3.7.j.2.g @5.2.11.5.c @smp2:3.3.5 @id:restore-<case>
  Scenario Outline: Restore brings back <case>, and no byte beside it
    Given "Sat.Publish" calls <publish> when it runs
    And the simulator is set up
    And Assign("Sat.<field>", <stored>) is called
    And stored = ValueOf("Sat.<field>")
    When Store("breakpoint") is called
    And Assign("Sat.<field>", <later>) is called
    And Restore("breakpoint") is called
    Then ValueOf("Sat.<field>") returns stored

    Examples:
      | case                       | publish                                                                 | field   | stored                      | later                       |
      | a byte                     | PublishField("Sat", "x", PTK_UInt8)                                     | x       | 200                         | 1                           |
      | a float                    | PublishField("Sat", "x", PTK_Float64)                                   | x       | 0.1                         | 2.0                         |
      | a date                     | PublishTypedField("Sat", "x", PTK_DateTime)                             | x       | earliest                    | 1                           |
      | an enumeration             | PublishTypedField("Sat", "x", "Mode")                                   | x       | 300                         | 0                           |
      | a string                   | PublishTypedField("Sat", "x", "Name")                                   | x       | "ab c"                      | "z"                         |
      | an untyped array           | PublishSimpleArray("Sat", "x", 3, PTK_Int16)                            | x       | [1, -2, 3]                  | [9, 9, 9]                   |
      | a simple array             | PublishTypedField("Sat", "x", "Bins")                                   | x       | [1, -2, 3]                  | [9, 9, 9]                   |
      | an array of structures     | PublishTypedField("Sat", "x", "Log")                                    | x       | [[true, 0.5], [false, 1.5]] | [[false, 9.0], [true, 9.0]] |
      | an item published by hand  | PublishArray("Sat", "x"), then PublishField("Sat.x", "item0", PTK_Int8) | x.item0 | -7                          | 1                           |
      | a member published by hand | PublishStructure("Sat", "x"), then PublishField("Sat.x", "y", PTK_Int8) | x.y     | -7                          | 1                           |

  @<clause> @5.3.7.k.2.f @id:restore-spares-<case>
  Scenario Outline: Restore leaves alone <case> that is not state
    Given "Sat.Publish" calls <publish>, then PublishField("Sat", "after", true) when it runs
    And the simulator is set up
    And Assign("Sat.after", 7) is called
    And Store("breakpoint") is called
    And Assign("Sat.<field>", <later>) is called
    And Assign("Sat.after", 99) is called
    And later = ValueOf("Sat.<field>")
    And Restore("breakpoint") is called
    And ValueOf("Sat.after") returns 7
    Then ValueOf("Sat.<field>") returns later

    @smp2:3.3.5 @smp2:3.6.1.1
    Examples:
      | clause        | case                            | publish                                                              | field | later                      |
      | 5.3.9.1.c.1.e | a primitive field               | PublishField("Sat", "x", false)                                      | x     | 1                          |
      | 5.3.9.1.d.1.f | a string                        | PublishTypedField("Sat", "x", "Name", ["transient"])                 | x     | "z"                        |
      | 5.3.9.1.d.1.f | a simple array                  | PublishTypedField("Sat", "x", "Bins", ["transient"])                 | x     | [9, 9, 9]                  |
      | 5.3.9.1.d.1.f | a structure                     | PublishTypedField("Sat", "x", "Sample", ["transient"])               | x     | [true, 9.0]                |
      | 5.3.9.1.d.1.f | an array of structures          | PublishTypedField("Sat", "x", "Log", ["transient"])                  | x     | [[true, 9.0], [true, 9.0]] |
      | 5.3.9.1.f.1.g | an untyped array                | PublishSimpleArray("Sat", "x", 2, PTK_Int16, ["transient"])          | x     | [9, 9]                     |
      | 5.3.9.1.c.1.e | a member published by hand      | PublishStructure("Sat", "x"), then PublishField("Sat.x", "y", false) | x.y   | 1                          |

    Examples:
      | clause        | case                            | publish                                                              | field | later                      |
      | 5.3.10.2.d.6  | a field that its type publishes | PublishByType("Sat", "x", PTK_Int32, ["transient"])                  | x     | 1                          |

  @5.3.10.3.b.6 @id:restore-spares-a-member-of-a-type
  Scenario: Of a structure, only the members that are state come back
    Given AddStructureType("Mixed") is called
    And AddField("Mixed", "before", PTK_Int8) is called
    And AddField("Mixed", "scratch", PTK_Int8, ["transient"]) is called
    And AddField("Mixed", "after", PTK_Int8) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "x", "Mixed") when it runs
    And the simulator is set up
    And Assign("Sat.x", [1, 2, 3]) is called
    And Store("breakpoint") is called
    And Assign("Sat.x", [9, 9, 9]) is called
    And Restore("breakpoint") is called
    And ValueOf("Sat.x") returns anything but [9, 9, 9]
    Then ValueOf("Sat.x") returns [Int8(1), Int8(9), Int8(3)]

  @5.3.7.k.2.f @5.3.9.1.e @id:restore-an-own-field
  Scenario: A component's own field object is part of the breakpoint
    Given "Sat" has a field "own" of Int64
    And "Sat.Publish" calls PublishOwnField("Sat", "Sat.own") when it runs
    And the simulator is set up
    And SetValue("Sat.own", Int64(7)) is called
    When Store("breakpoint") is called
    And SetValue("Sat.own", Int64(99)) is called
    And Restore("breakpoint") is called
    Then GetValue("Sat.own") returns Int64(7)

  @5.3.7.k.2.f @5.3.7.j.2.g @smp2:3.3.5 @smp2:3.6.1.2.19 @id:restore-fields-into-a-fresh-simulator
  Scenario: A fresh simulator takes over the state fields of every shape, and no others
    Given "Sat.Publish" calls PublishTypedField("Sat", "mode", "Mode"), then PublishTypedField("Sat", "name", "Name") when it runs
    And "Sat.Publish" calls PublishField("Sat", "scratch", false), then PublishTypedField("Sat", "log", "Log") when it runs
    And "Sat.Publish" calls PublishTypedField("Sat", "bins", "Bins"), then PublishSimpleArray("Sat", "raw", 2) when it runs
    And "Sat.Publish" calls PublishStructure("Sat", "pose"), then PublishField("Sat.pose", "x", true) when it runs
    And the simulator is set up
    And Assign("Sat.mode", 300) is called
    And Assign("Sat.name", "abcd") is called
    And Assign("Sat.scratch", 5) is called
    And Assign("Sat.log", [[true, 0.5], [false, 1.5]]) is called
    And Assign("Sat.bins", [1, 2, 3]) is called
    And Assign("Sat.raw", [4, 5]) is called
    And Assign("Sat.pose.x", 6) is called
    And stored = [ValueOf("Sat.mode"), ValueOf("Sat.name"), ValueOf("Sat.log"), ValueOf("Sat.bins")]
    And Store("breakpoint") is called
    And another simulator in Building
    And a model "Sat"
    And AddEnumerationType("Mode", 2) is called
    And AddLiteral("Mode", "Off", 0) is called
    And AddLiteral("Mode", "On", 300) is called
    And AddStringType("Name", 4) is called
    And AddSimpleArrayType("Bins", PTK_Int16, 3) is called
    And AddStructureType("Sample", [PTK_Bool, PTK_Float64]) is called
    And AddArrayType("Log", "Sample", 2) is called
    And the simulator is set up
    When Restore("breakpoint") is called
    Then [ValueOf("Sat.mode"), ValueOf("Sat.name"), ValueOf("Sat.log"), ValueOf("Sat.bins")] returns stored
    And [ValueOf("Sat.raw"), ValueOf("Sat.pose.x"), ValueOf("Sat.scratch")] returns [[4, 5], 6, 0]

  @5.2.9.c.2.a @5.2.9.d.2.a @5.2.9.b @5.2.11.5.a @id:persist-<case>
  Scenario Outline: As an IPersist, <case> reads back exactly what it wrote
    Given "Sat.Publish" calls <publish> when it runs
    And Publish() is called
    And Assign("Sat.x", <stored>) is called
    And stored = ValueOf("Sat.x")
    When size = StoreObject("Sat.x")
    And Assign("Sat.x", <later>) is called
    Then RestoreObject("Sat.x") returns size
    And ValueOf("Sat.x") returns stored

    Examples:
      | case                 | publish                                      | stored                      | later                       |
      | a simple field       | PublishField("Sat", "x", PTK_Int16)          | -2                          | 9                           |
      | a string field       | PublishTypedField("Sat", "x", "Name")        | "ab"                        | "wxyz"                      |
      | a simple array field | PublishSimpleArray("Sat", "x", 2, PTK_Int16) | [1, 2]                      | [9, 9]                      |
      | an array field       | PublishTypedField("Sat", "x", "Log")         | [[true, 0.5], [false, 1.5]] | [[false, 9.0], [true, 9.0]] |
      | a structure field    | PublishTypedField("Sat", "x", "Sample")      | [true, 0.5]                 | [false, 9.0]                |
