Feature: Managed references and containers

  Background:
    Given a simulator in Building
    And a managed model "Sat"
    And detached models "Sat/Alpha", "Sat/Mid", "Sat/Zeta", "Sat/Alpha#new"

  @<list> @<count> @id:new-<holder>-is-empty
  Scenario Outline: A new <holder> holds nothing
    Given "Sat" has a <holder> "units"
    Then GetComponents("Sat.units") returns []
    And Count("Sat.units") returns 0

    Examples:
      | holder    | list      | count     |
      | reference | 3.3.1.2.2 | 3.5.2.1.2 |
      | container | 3.3.2.2.2 | 3.5.2.2.2 |

  @<add> @<list> @3.2.2.2 @id:add-to-a-<holder>
  Scenario Outline: A <holder> lists what was added to it, always in the same order
    Given "Sat" has a <holder> "units"
    And "Sat" has a <holder> "spares"
    When AddComponent("Sat.units", "Sat/Mid") is called
    And AddComponent("Sat.units", "Sat/Zeta") is called
    And AddComponent("Sat.units", "Sat/Alpha") is called
    Then all = GetComponents("Sat.units") returns ["Sat/Alpha", "Sat/Mid", "Sat/Zeta"] in any order
    And GetComponents("Sat.units") returns all
    And GetComponents("Sat.spares") returns []

    Examples:
      | holder    | add       | list      |
      | reference | 3.5.2.1.1 | 3.3.1.2.2 |
      | container | 3.5.2.2.1 | 3.3.2.2.2 |

  @<clause> @id:<holder>-finds-by-name
  Scenario Outline: A <holder> finds what it holds by the whole name, and nothing else
    Given "Sat" has a <holder> "units"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Zeta") is called
    Then GetComponent("Sat.units", "Zeta") returns "Sat/Zeta"
    And GetComponent("Sat.units", "Alpha") returns "Sat/Alpha"
    And GetComponent("Sat.units", "Mid") returns null
    And GetComponent("Sat.units", "Zet") returns null
    And GetComponent("Sat.units", "") returns null

    Examples:
      | holder    | clause    |
      | reference | 3.3.1.2.1 |
      | container | 3.3.2.2.1 |

  @<section>.2 @id:<holder>-counts
  Scenario Outline: Count gives what a <holder> holds, even below its lower bound
    Given "Sat" has a <holder> "units" holding 3 to 5
    And AddComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Zeta") is called
    Then Count("Sat.units") returns 2

    Examples:
      | holder    | section |
      | reference | 3.5.2.1 |
      | container | 3.5.2.2 |

  @<section>.3 @id:<holder>-has-a-lower-bound
  Scenario Outline: Lower gives the least that a <holder> should hold, whatever it holds
    Given "Sat" has a <holder> "units" holding 2 to 5
    And "Sat" has a <holder> "spares" holding 0 to 5
    Then Lower("Sat.units") returns 2
    And Lower("Sat.spares") returns 0

    Examples:
      | holder    | section |
      | reference | 3.5.2.1 |
      | container | 3.5.2.2 |

  @<section>.4 @id:<holder>-has-an-upper-bound
  Scenario Outline: Upper gives the most that a <holder> can hold, or -1 for no limit
    Given "Sat" has a <holder> "units" holding 2 to 5
    And "Sat" has a <holder> "spares" holding 2 or more
    Then Upper("Sat.units") returns 5
    And Upper("Sat.spares") returns -1

    Examples:
      | holder    | section |
      | reference | 3.5.2.1 |
      | container | 3.5.2.2 |

  @<section>.1 @<section>.4 @id:add-to-a-full-<holder>
  Scenario Outline: A <holder> fills up to its upper bound, and takes no more
    Given "Sat" has a <holder> "units" holding 0 to 2
    When AddComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Mid") is called
    Then AddComponent("Sat.units", "Sat/Zeta") throws <exception>
    And GetComponents("Sat.units") returns ["Sat/Alpha", "Sat/Mid"] in any order

    Examples:
      | holder    | section | exception     |
      | reference | 3.5.2.1 | ReferenceFull |
      | container | 3.5.2.2 | ContainerFull |

  @<section>.1 @3.1.4 @id:typed-<holder>
  Scenario Outline: A typed <holder> takes its type, and refuses another with InvalidObjectType if it checks
    Given a factory "demo::Part"
    And part = CreateInstance("demo::Part") returns an object
    And "Sat" has a <holder> "parts" of "demo::Part"
    When AddComponent("Sat.parts", part) is called
    Then AddComponent("Sat.parts", "Sat/Alpha") gives one of:
      | reading                                  | outcome                  |
      | a <holder> checks the type of components | throws InvalidObjectType |
      | a <holder> takes any component           | returns normally         |
    And GetComponents("Sat.parts") gives one of:
      | reading                                  | outcome                                  |
      | a <holder> checks the type of components | returns [part]                           |
      | a <holder> takes any component           | returns [part, "Sat/Alpha"] in any order |

    Examples:
      | holder    | section |
      | reference | 3.5.2.1 |
      | container | 3.5.2.2 |

  @3.5.2.2.1 @3.1.2 @id:container-refuses-a-namesake
  Scenario: A container refuses a second component of one name, and keeps the first
    Given "Sat" has a container "units"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    Then AddComponent("Sat.units", "Sat/Alpha#new") throws DuplicateName
    And AddComponent("Sat.units", "Sat/Alpha") throws DuplicateName
    And GetComponents("Sat.units") returns ["Sat/Alpha"]

  # Names are unique in "their context", which may be the container or its composite.
  @3.5.2.2.1 @id:namesake-in-another-container
  Scenario: A namesake for a second container of one composite is taken, or refused as a duplicate
    Given "Sat" has a container "units"
    And "Sat" has a container "spares"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    Then AddComponent("Sat.spares", "Sat/Alpha#new") gives one of:
      | reading                             | outcome              |
      | names are unique within a container | returns normally     |
      | names are unique within a composite | throws DuplicateName |
    And GetComponents("Sat.units") returns ["Sat/Alpha"]

  @3.5.2.1.1 @id:reference-takes-a-namesake
  Scenario: A reference holds two components of one name, and finds either
    Given "Sat" has a reference "units"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    When AddComponent("Sat.units", "Sat/Alpha#new") is called
    Then GetComponents("Sat.units") returns ["Sat/Alpha", "Sat/Alpha#new"] in any order
    And GetComponent("Sat.units", "Alpha") returns "Sat/Alpha" or "Sat/Alpha#new"

  @3.5.2.1.1 @id:reference-does-not-own
  Scenario: A component keeps its parent when another refers to it
    Given a managed model "Ground"
    And "Sat" has a reference "peers"
    And parent = GetParent("Ground")
    When AddComponent("Sat.peers", "Ground") is called
    Then GetParent("Ground") returns parent

  @3.5.2.1.5 @id:remove-from-a-reference
  Scenario: RemoveComponent drops that component alone, and does not destroy it
    Given "Sat" has a reference "units"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Mid") is called
    And AddComponent("Sat.units", "Sat/Zeta") is called
    And a record of Destroy
    When RemoveComponent("Sat.units", "Sat/Mid") is called
    Then GetComponents("Sat.units") returns ["Sat/Alpha", "Sat/Zeta"] in any order
    And GetComponent("Sat.units", "Mid") returns null
    And Count("Sat.units") returns 2
    And the executions are exactly: none

  @3.5.2.1.5 @id:remove-<which>-of-two-namesakes
  Scenario Outline: RemoveComponent tells the <which> of two namesakes from the other
    Given "Sat" has a reference "units"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Alpha#new") is called
    When RemoveComponent("Sat.units", "<removed>") is called
    Then GetComponents("Sat.units") returns ["<kept>"]
    And GetComponent("Sat.units", "Alpha") returns "<kept>"

    Examples:
      | which  | removed       | kept          |
      | first  | Sat/Alpha     | Sat/Alpha#new |
      | second | Sat/Alpha#new | Sat/Alpha     |

  @3.5.2.1.5 @3.5.2.1.3 @id:remove-below-the-lower-bound
  Scenario: The lower bound of a reference does not stop a removal
    Given "Sat" has a reference "units" holding 1 to 2
    And AddComponent("Sat.units", "Sat/Alpha") is called
    When RemoveComponent("Sat.units", "Sat/Alpha") is called
    Then GetComponents("Sat.units") returns []

  @3.5.2.1.5 @3.5.2.1.1 @id:removal-makes-room
  Scenario: A full reference has room again after a removal
    Given "Sat" has a reference "units" holding 0 to 1
    And AddComponent("Sat.units", "Sat/Alpha") is called
    When RemoveComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Zeta") is called
    Then GetComponents("Sat.units") returns ["Sat/Zeta"]

  @3.5.2.1.5 @id:remove-<case>-from-a-reference
  Scenario Outline: RemoveComponent refuses <case>
    Given "Sat" has a reference "units"
    And AddComponent("Sat.units", "Sat/Alpha") is called
    And AddComponent("Sat.units", "Sat/Mid") is called
    And RemoveComponent("Sat.units", "Sat/Mid") is called
    Then RemoveComponent("Sat.units", "<label>") throws NotReferenced
    And GetComponents("Sat.units") returns ["Sat/Alpha"]

    Examples:
      | case             | label         |
      | a stranger       | Sat/Zeta      |
      | a namesake       | Sat/Alpha#new |
      | one that is gone | Sat/Mid       |
