Feature: Storage writers and readers

  Background:
    Given a simulator in Building
    And a persistent model "Sat"

  @<clause> @id:<call>-brings-a-<kind>
  Scenario Outline: A component's <call> is given a <kind>
    Given "Sat.<call>" calls storage = Argument("Sat.<call>", 1) when it runs
    And the simulator is set up
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then "Sat.<call>" saw storage return an object

    @smp2:3.3.5.3
    Examples:
      | clause    | call    | kind   |
      | 5.3.8.2.a | Store   | writer |

    @smp2:3.3.5.2
    Examples:
      | clause    | call    | kind   |
      | 5.3.8.1.a | Restore | reader |

  @5.3.8.1.b.2.a @5.3.8.2.b @smp2:3.3.5.2 @smp2:3.3.5.3 @id:blocks-come-back-in-order
  Scenario: Blocks come back in the order in which they were written
    Given "Sat.Store" calls w = Argument("Sat.Store", 1), then Store(w, "a"), then Store(w, "second"), then Store(w, "end") when it runs
    And "Sat.Restore" calls r = Argument("Sat.Restore", 1), then blocks = [Restore(r, 1), Restore(r, 6), Restore(r, 3)] when it runs
    And the simulator is set up
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then "Sat.Restore" saw blocks return ["a", "second", "end"]

  @5.3.8.2.b @5.3.8.1.b.2.a @smp2:3.3.5.2 @smp2:3.3.5.3 @id:block-of-<case>
  Scenario Outline: A block comes back unchanged: <case>
    Given block = <block>
    And "Sat.Store" calls w = Argument("Sat.Store", 1), then Store(w, block), then Store(w, "end") when it runs
    And "Sat.Restore" calls r = Argument("Sat.Restore", 1), then read = Restore(r, <size>), then next = Restore(r, 3) when it runs
    And the simulator is set up
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then "Sat.Restore" saw read return block
    And "Sat.Restore" saw next return "end"

    Examples:
      | case       | block                                              | size    |
      | no-bytes   | ""                                                 | 0       |
      | zeros      | Repeat(ContentOf(Char8(0)), 4) + "x"               | 5       |
      | line-ends  | ContentOf(Char8(13)) + ContentOf(Char8(10)) + " ÿ" | 4       |
      | a-megabyte | Repeat("0123456789", 100000)                       | 1000000 |

  @5.3.8.1.b.2.a @5.3.8.2.b @smp2:3.3.5.2 @smp2:3.3.5.3 @id:each-component-reads-its-own-blocks
  Scenario: Each component reads what it wrote, whatever lies between
    Given persistent models "Sat/Unit", "Ground"
    And a persistent service "Archive"
    And "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And "Sat.Store" calls Store(Argument("Sat.Store", 1), self) when it runs
    And "Sat/Unit.Store" calls Store(Argument("Sat/Unit.Store", 1), self) when it runs
    And "Archive.Store" calls Store(Argument("Archive.Store", 1), self) when it runs
    And "Sat.Restore" calls Restore(Argument("Sat.Restore", 1), 3) when it runs
    And "Sat/Unit.Restore" calls Restore(Argument("Sat/Unit.Restore", 1), 8) when it runs
    And "Archive.Restore" calls Restore(Argument("Archive.Restore", 1), 7) when it runs
    And the simulator is set up
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then "Sat.Restore" saw Restore return "Sat"
    And "Sat/Unit.Restore" saw Restore return "Sat/Unit"
    And "Archive.Restore" saw Restore return "Archive"

  @5.3.8.1.b.2.a @5.3.8.2.b @smp2:3.3.5.2 @smp2:3.3.5.3 @id:blocks-belong-to-their-breakpoint
  Scenario: A reader gives the blocks of its own breakpoint, as last written
    Given "Sat.Store" calls Store(Argument("Sat.Store", 1), block) when it runs
    And "Sat.Restore" calls read = Restore(Argument("Sat.Restore", 1), 3) when it runs
    And the simulator is set up
    When block = "the first, and longer"
    And Store("first") is called
    And block = "one"
    And Store("first") is called
    And block = "two"
    And Store("second") is called
    And Restore("first") is called
    Then read returns "one"
    When Restore("second") is called
    Then read returns "two"

  @5.3.8.1.b.2.a @5.3.7.k.2.g @5.3.7.k.2.f @smp2:3.3.5.2 @smp2:3.3.5.3 @id:blocks-reach-a-fresh-simulator
  Scenario: A fresh simulator with the same models reads the blocks and the fields
    Given "Sat.Publish" calls PublishField("Sat", "level", true) when it runs
    And "Sat.Store" calls Store(Argument("Sat.Store", 1), "kept") when it runs
    And "Sat.Restore" calls Restore(Argument("Sat.Restore", 1), 4) when it runs
    And the simulator is set up
    And Assign("Sat.level", 7) is called
    And Store("breakpoint") is called
    And another simulator in Building
    And a persistent model "Sat"
    And the simulator is set up
    When Restore("breakpoint") is called
    Then "Sat.Restore" saw Restore return "kept"
    And ValueOf("Sat.level") returns 7

  @5.3.8.1.c @id:reader-names-its-file
  Scenario: A reader gives the absolute name of the breakpoint that it reads
    Given "Sat.Restore" calls name = GetStateVectorFileName(Argument("Sat.Restore", 1)) when it runs
    And the simulator is set up
    And Store("first") is called
    And Store("second") is called
    When Restore("first") is called
    Then PlaceOf(name) returns "first" or "first/"

  @5.3.8.2.c @id:writer-names-its-file
  Scenario: A writer gives the absolute name of the breakpoint that it writes
    Given "Sat.Store" calls name = GetStateVectorFileName(Argument("Sat.Store", 1)) when it runs
    And the simulator is set up
    And Store("first") is called
    When Store("second") is called
    Then PlaceOf(name) returns "second" or "second/"

  @<clause> @id:<kind>-names-its-folder
  Scenario Outline: A <kind> gives the absolute path of the breakpoint's folder
    Given "Sat.<call>" calls folder = GetStateVectorFilePath(Argument("Sat.<call>", 1)) when it runs
    And the simulator is set up
    When Store("breakpoint") is called
    And Restore("breakpoint") is called
    Then PlaceOf(folder) gives one of:
      | reading                  | outcome               |
      | a breakpoint is a file   | returns "./"          |
      | a breakpoint is a folder | returns "breakpoint/" |

    Examples:
      | clause    | call    | kind   |
      | 5.3.8.2.d | Store   | writer |
      | 5.3.8.1.d | Restore | reader |

  @5.3.8.1.b.2.a @5.3.8.2.b @id:reader-goes-past-a-zero-byte
  Scenario: A reader fills the whole block, even after a zero byte
    Given block = "a" + ContentOf(Char8(0)) + "b"
    And "Sat.Store" calls w = Argument("Sat.Store", 1), then Store(w, block) when it runs
    And "Sat.Restore" calls r = Argument("Sat.Restore", 1), then read = Restore(r, 3) when it runs
    And the simulator is set up
    And Store("breakpoint") is called
    When Restore("breakpoint") is called
    Then "Sat.Restore" saw read return block
