Feature: Path strings

  Background:
    Given a simulator in Building
    And models "Sat", "Sat/Unit", "Sat/Unit/Cell", "Sat/Bus", "Ground"
    And "Sat/Unit" has an entry point "step"

  @<clause> @id:absolute-path-<case>
  Scenario Outline: An absolute path may have <case>
    Given the simulator is set up
    Then ResolveAbsolute("<path>") returns "<object>"

    Examples:
      | clause    | case                      | path             | object        |
      | 5.1.3.b.1 | one name                  | /Sat             | Sat           |
      | 5.1.3.c   | several names             | /Sat/Unit/Cell   | Sat/Unit/Cell |
      | 5.1.3.d   | a slash before a member   | /Sat/Unit/step   | Sat/Unit.step |
      | 5.1.3.d   | a dot before a member     | /Sat/Unit.step   | Sat/Unit.step |
      | 5.1.3.e   | a trailing slash          | /Sat/Unit/       | Sat/Unit      |
      | 5.1.3.e   | a slash after a member    | /Sat/Unit/step/  | Sat/Unit.step |
      | 5.1.3.f   | a step to the parent      | /Sat/Unit/..     | Sat           |
      | 5.1.3.f   | a step to a sibling       | /Sat/Unit/../Bus | Sat/Bus       |
      | 5.1.3.f   | a step through the root   | /Sat/../Ground   | Ground        |
      | 5.1.3.g.1 | a dot for the same object | /Sat/./Unit      | Sat/Unit      |
      | 5.1.3.g.2 | an empty step             | /Sat//Unit       | Sat/Unit      |

  @<clause> @id:relative-path-<case>
  Scenario Outline: A relative path may be <case>
    Given the simulator is set up
    Then ResolveRelative("<path>", "Sat/Unit") returns "<object>"

    @smp2:4.2.1.2 @smp2:4.2.1.1.2
    Examples:
      | clause    | case                 | path    | object        |
      | 5.1.3.b.2 | the name of a child  | Cell    | Sat/Unit/Cell |
      | 5.1.3.f   | two dots             | ..      | Sat           |
      | 5.1.3.f   | the way to a sibling | ../Bus  | Sat/Bus       |
      | 5.1.3.f   | the way down and up  | Cell/.. | Sat/Unit      |

    Examples:
      | clause    | case                      | path             | object        |
      | 5.1.3.b.2 | the name of a member      | step             | Sat/Unit.step |
      | 5.1.3.e   | ended by a slash          | Cell/            | Sat/Unit/Cell |
      | 5.1.3.f   | the way through the root  | ../../Ground     | Ground        |
      | 5.1.3.g.1 | one dot                   | .                | Sat/Unit      |
      | 5.1.3.g.2 | empty                     |                  | Sat/Unit      |
      | 5.1.3.g   | a dot and a member        | .step            | Sat/Unit.step |
      | 5.1.3.g   | a dot, slash and a member | ./step           | Sat/Unit.step |
      | 5.1.3.a   | a mix of every step       | ./Cell/../Cell// | Sat/Unit/Cell |

  @5.1.3.a @id:invalid-path-<case>
  Scenario Outline: A path with <case> leads nowhere
    Given the simulator is set up
    Then <call> returns null

    Examples:
      | case                       | call                                    |
      | the parent of the root     | ResolveAbsolute("/..")                  |
      | a detour above the root    | ResolveAbsolute("/../Sat")              |
      | too many steps up          | ResolveRelative("../../..", "Sat/Unit") |
      | three dots                 | ResolveRelative("...", "Sat/Unit")      |
      | three dots in the middle   | ResolveAbsolute("/Sat/Unit/.../Unit")   |
      | a detour through no object | ResolveAbsolute("/Sat/Nothing/../Unit") |

  @5.1.3.e @id:trailing-dot
  Scenario: A path may end with a dot
    Given the simulator is set up
    Then ResolveAbsolute("/Sat/Unit.") gives one of:
      | reading                                   | outcome            |
      | a dot is a delimiter at the end of a path | returns "Sat/Unit" |
      | a dot is a delimiter only before a member | returns null       |

  @5.1.3.c @id:dot-between-components
  Scenario: A dot between components leads to no other object than a slash would
    Given the simulator is set up
    Then ResolveAbsolute("/Sat.Unit") gives one of:
      | reading                               | outcome            |
      | only a slash separates components     | returns null       |
      | a dot between components is tolerated | returns "Sat/Unit" |

  @5.1.3.b.1 @5.3.5.c @id:absolute-path-is-not-relative
  Scenario: A path that starts with a slash never starts at the sender
    Given the simulator is set up
    Then ResolveRelative("/Cell", "Sat/Unit") returns null

  @5.1.3.b.1 @5.3.5.c @id:absolute-path-given-as-relative
  Scenario: An absolute path that is given to ResolveRelative starts at the root, if anywhere
    Given the simulator is set up
    Then ResolveRelative("/Ground", "Sat/Unit") gives one of:
      | reading                                   | outcome          |
      | ResolveRelative takes absolute paths too  | returns "Ground" |
      | ResolveRelative takes only relative paths | returns null     |

  @5.1.3.h @id:array-item-<case>
  Scenario Outline: An index in brackets selects <case>
    Given AddArrayType("Pair", PTK_Int32, 2) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "cells", "Pair") when it runs
    And the simulator is set up
    Then item = ResolveAbsolute("<path>") returns an object
    And GetName(item) returns "cells[<index>]" or "[<index>]"

    Examples:
      | case                | path          | index |
      | the first item      | /Sat/cells[0] | 0     |
      | the last item       | /Sat/cells[1] | 1     |
      | an item after a dot | /Sat.cells[1] | 1     |

  @5.1.3.h @id:array-index-<case>
  Scenario Outline: An index that is <case> leads nowhere
    Given AddArrayType("Pair", PTK_Int32, 2) is called
    And "Sat.Publish" calls PublishTypedField("Sat", "cells", "Pair") when it runs
    And the simulator is set up
    Then ResolveAbsolute("<path>") returns null

    Examples:
      | case           | path           |
      | past the end   | /Sat/cells[2]  |
      | negative       | /Sat/cells[-1] |
      | no number      | /Sat/cells[x]  |
      | left open      | /Sat/cells[1   |
      | on a component | /Sat/Unit[0]   |
