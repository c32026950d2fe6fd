Feature: The resolver

  Background:
    Given a simulator in Building
    And models "Sat", "Sat/Unit", "Ground", "Ground/Unit"

  @5.3.5.a @5.3.7.x @smp2:4.2.1.1 @id:resolver-is-provided
  Scenario: The simulator has a resolver
    Given the simulator is set up
    Then GetResolver() returns an object
    And Implements(GetResolver(), "IResolver") returns true
    And Implements(GetResolver(), "IComponent") returns true

  @5.3.5.b.2.c @id:resolve-namesakes
  Scenario: Components of the same name are told apart by their paths
    Given the simulator is set up
    Then ResolveAbsolute("/Ground/Unit") returns "Ground/Unit"
    And ResolveAbsolute("/Sat/Unit") returns "Sat/Unit"

  @5.3.5.b.2.c @id:resolve-services
  Scenario: A service and its children are found like models
    Given a service "Archive"
    And a model "Archive/Disk"
    And the simulator is set up
    Then ResolveAbsolute("/Archive") returns "Archive"
    And ResolveAbsolute("/Archive/Disk") returns "Archive/Disk"

  @5.3.5.b.2.c @id:resolve-in-a-second-container
  Scenario: A child is found whichever container holds it
    Given "Sat" has a container "Spares"
    And a detached model "Sat/Spare"
    And AddComponent("Sat.Spares", "Sat/Spare") is called
    And the simulator is set up
    Then ResolveAbsolute("/Sat/Spare") returns "Sat/Spare"

  @5.3.5.b.2.c @id:resolve-<kind>
  Scenario Outline: An absolute path leads to a component's <kind>
    Given "Sat/Unit" has a <kind> "other"
    And "Sat/Unit" has a <kind> "member"
    And the simulator is set up
    Then ResolveAbsolute("/Sat/Unit/member") returns "Sat/Unit.member"

    Examples:
      | kind         |
      | entry point  |
      | event source |
      | event sink   |
      | failure      |

  @5.3.5.b @id:resolve-<kind>
  Scenario Outline: A path to a <kind> leads to it, or nowhere
    Given "Sat/Unit" has a <kind> "member"
    And the simulator is set up
    Then ResolveAbsolute("/Sat/Unit/member") gives one of:
      | reading                     | outcome                   |
      | a <kind> can be resolved    | returns "Sat/Unit.member" |
      | a <kind> cannot be resolved | returns null              |

    Examples:
      | kind      |
      | container |
      | reference |

  @5.3.5.b.2.c @5.2.1.b @id:resolve-child-named-like-a-container
  Scenario: A container does not hide a component of the same name
    Given "Sat" has a container "Unit"
    And the simulator is set up
    Then ResolveAbsolute("/Sat/Unit") returns "Sat/Unit"

  @5.3.5.b.2.c @id:resolve-<case>
  Scenario Outline: An absolute path leads to a <case>
    Given "Sat.Publish" calls <publication> when it runs
    And the simulator is set up
    Then field = ResolveAbsolute("<path>") returns an object
    And GetName(field) returns "<name>"

    Examples:
      | case             | publication                                                               | path        | name |
      | simple field     | PublishField("Sat", "mass", true), then PublishField("Sat", "gain", true) | /Sat.gain   | gain |
      | simple array     | PublishSimpleArray("Sat", "bins", 3)                                      | /Sat/bins   | bins |
      | structure        | PublishStructure("Sat", "pose"), then PublishField("Sat.pose", "x", true) | /Sat.pose   | pose |
      | structure member | PublishStructure("Sat", "pose"), then PublishField("Sat.pose", "x", true) | /Sat.pose.x | x    |

  @5.3.5.b.2.c @id:resolve-during-connect
  Scenario: A model can resolve another while it connects
    Given "Sat.Connect" calls ResolveAbsolute("/Ground/Unit") when it runs
    When the simulator is set up
    Then "Sat.Connect" saw ResolveAbsolute return "Ground/Unit"

  @5.3.5.b.2.c @id:resolve-late-model
  Scenario: A path that led nowhere leads to the model that is added later
    Given the simulator is set up
    And ResolveAbsolute("/Late") is called
    And a model "Late"
    Then ResolveAbsolute("/Late") returns "Late"

  @<clause> @id:resolve-nothing-<case>
  Scenario Outline: An absolute path with <case> gives null
    Given the simulator is set up
    Then ResolveAbsolute("<path>") returns null

    Examples:
      | clause      | case                   | path              |
      | 5.3.5.b.2.b | an unknown first name  | /Nothing          |
      | 5.3.5.b.2.b | an unknown last name   | /Sat/Nothing      |
      | 5.3.5.b.2.b | an unknown middle name | /Sat/Nothing/Unit |
      | 5.3.5.b.2.b | a name cut short       | /Sat/Uni          |
      | 5.3.5.b.2.b | a name made longer     | /Sat/Units        |
      | 5.3.5.b.2.b | a level left out       | /Unit             |
      | 5.3.5.b.2.a | no name at all         | /?*               |

  @5.3.5.b @id:path-omits-the-simulator
  Scenario: An absolute path starts with a model's name, not with its container's
    Given the simulator is set up
    Then ResolveAbsolute("/Sat") returns "Sat"
    And ResolveAbsolute("/Services/Sat") returns null

  @5.3.5.c.2.b @smp2:4.2.1.1.2 @id:resolve-from-each-sender
  Scenario: A relative path starts at its sender
    Given the simulator is set up
    Then ResolveRelative("Unit", "Sat") returns "Sat/Unit"
    And ResolveRelative("Unit", "Ground") returns "Ground/Unit"

  @5.3.5.c.2.b @id:resolve-from-a-service
  Scenario: A service can reach a model by a relative path
    Given a service "Archive"
    And the simulator is set up
    Then ResolveRelative("../Sat/Unit", "Archive") returns "Sat/Unit"

  @5.3.5.c.2.a @smp2:4.2.1.1.2 @id:resolve-relative-<case>
  Scenario Outline: A relative path to <case> gives null
    Given the simulator is set up
    Then ResolveRelative("<path>", "Sat/Unit") returns null

    Examples:
      | case                          | path       |
      | an unknown child              | Nothing    |
      | an unknown sibling            | ../Nothing |
      | the sender's own name         | Unit       |
      | a name that only the root has | Ground     |
