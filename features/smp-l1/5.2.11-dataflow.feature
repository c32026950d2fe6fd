Feature: Dataflow between published fields, where the simulator offers it

  Background:
    Given a simulator in Building
    And a model "Sat"
    And AddIntegerType("Count", PTK_Int32) is called
    And AddFloatType("Volts", PTK_Float64) is called
    And AddStringType("Name", 4) is called
    And AddStringType("Code", 4) is called
    And AddStringType("Title", 8) is called
    And AddEnumerationType("Mode", 4) is called
    And AddLiteral("Mode", "Off", 0) is called
    And AddLiteral("Mode", "On", 1) is called
    And AddEnumerationType("Side", 4) is called
    And AddLiteral("Side", "Left", 0) is called
    And AddArrayType("Pair", PTK_Int32, 2) is called
    And AddArrayType("Counts", "Count", 2) is called
    And AddArrayType("Triple", PTK_Int32, 3) is called
    And AddArrayType("Floats", PTK_Float32, 2) is called
    And AddSimpleArrayType("Bins", PTK_Int32, 2) is called
    And AddStructureType("Sample", [PTK_Bool, PTK_Int32]) is called
    And AddStructureType("Reading", [PTK_Bool, "Count"]) is called
    And AddStructureType("Swapped", [PTK_Int32, PTK_Bool]) is called
    And AddStructureType("Longer", [PTK_Bool, PTK_Int32, PTK_Int32]) is called

  @5.2.11.7.b.2.<letter> @5.2.11.7.b.2.f @5.2.11.7.a @id:connect-<case>
  Scenario Outline: A connection between <case> is made, and pushes at once
    Given "Sat.Publish" calls PublishTypedField("Sat", "from", <from>, ["output"]), then PublishTypedField("Sat", "to", <to>, ["input"]) when it runs
    And Publish() is called
    And Offers("Sat.from", "IDataflowField") is called
    And Assign("Sat.from", <value>) is called
    When Connect("Sat.from", "Sat.to") is called
    Then ValueOf("Sat.to") returns ValueOf("Sat.from")

    Examples:
      | letter | case                  | from      | to          | value     |
      | c      | like primitives       | PTK_Int32 | PTK_Int32   | 7         |
      | c      | like enumerations     | "Mode"    | "Mode"      | 1         |
      | c      | like simple arrays    | "Bins"    | "Bins"      | [7, 8]    |
      | c      | like structures       | "Sample"  | "Sample"    | [true, 7] |
      | d      | integers of one size  | PTK_Int32 | "Count"     | 7         |
      | d      | floats of one size    | "Volts"   | PTK_Float64 | 0.5       |
      | d      | strings of one length | "Name"    | "Code"      | "abcd"    |
      | d      | equivalent arrays     | "Pair"    | "Counts"    | [7, 8]    |
      | d      | equivalent structures | "Sample"  | "Reading"   | [true, 7] |

  @5.2.11.7.b.2.e @id:connect-refuses-<case>
  Scenario Outline: A connection between <case> is refused
    Given "Sat.Publish" calls PublishTypedField("Sat", "from", <from>, ["output"]), then PublishTypedField("Sat", "to", <to>, ["input"]) when it runs
    And Publish() is called
    And Offers("Sat.from", "IDataflowField") is called
    Then Connect("Sat.from", "Sat.to") throws InvalidTarget

    Examples:
      | case                          | from         | to           |
      | integers of two sizes         | PTK_Int32    | PTK_Int64    |
      | signed and unsigned           | PTK_Int32    | PTK_UInt32   |
      | floats of two sizes           | PTK_Float32  | PTK_Float64  |
      | a duration and a date         | PTK_Duration | PTK_DateTime |
      | strings of two lengths        | "Title"      | "Name"       |
      | two enumerations              | "Mode"       | "Side"       |
      | an enumeration and an integer | "Mode"       | PTK_Int32    |
      | arrays of two lengths         | "Pair"       | "Triple"     |
      | arrays of unlike items        | "Pair"       | "Floats"     |
      | members in another order      | "Sample"     | "Swapped"    |
      | structures of two lengths     | "Sample"     | "Longer"     |
      | an array and a simple field   | "Pair"       | PTK_Int32    |

  @5.2.11.7.b.2.a @id:connect-twice
  Scenario: The same target cannot be connected twice
    Given "Sat.Publish" calls PublishField("Sat", "from", PTK_Int32, ["output"]), then PublishField("Sat", "to", PTK_Int32, ["input"]) when it runs
    And Publish() is called
    And Offers("Sat.from", "IDataflowField") is called
    And Connect("Sat.from", "Sat.to") is called
    Then Connect("Sat.from", "Sat.to") throws FieldAlreadyConnected

  @5.2.11.7.c @5.2.11.7.b.2.b @id:push-reaches-every-target
  Scenario: Push reaches every connected input, and no other
    Given "Sat.Publish" calls PublishField("Sat", "from", PTK_Int64, ["output"]), then PublishField("Sat", "idle", PTK_Int64, ["input"]) when it runs
    And "Sat.Publish" calls PublishField("Sat", "a", PTK_Int64, ["input"]), then PublishField("Sat", "b", PTK_Int64, ["input"]) when it runs
    And Publish() is called
    And Offers("Sat.from", "IDataflowField") is called
    And Connect("Sat.from", "Sat.a") is called
    When Connect("Sat.from", "Sat.b") is called
    And Assign("Sat.from", 7) is called
    And Push("Sat.from") is called
    Then [ValueOf("Sat.a"), ValueOf("Sat.b"), ValueOf("Sat.idle")] returns [7, 7, 0]

  @5.2.11.7.b.2.c @id:connect-two-outputs-to-one-input
  Scenario: An input may have several outputs
    Given "Sat.Publish" calls PublishField("Sat", "a", PTK_Int64, ["output"]), then PublishField("Sat", "b", PTK_Int64, ["output"]) when it runs
    And "Sat.Publish" calls PublishField("Sat", "to", PTK_Int64, ["input"]) when it runs
    And Publish() is called
    And Offers("Sat.a", "IDataflowField") is called
    And Connect("Sat.a", "Sat.to") is called
    And Assign("Sat.b", 7) is called
    When Connect("Sat.b", "Sat.to") is called
    Then ValueOf("Sat.to") returns 7
