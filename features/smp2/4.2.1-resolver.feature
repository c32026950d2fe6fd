Feature: The resolver

  Background:
    Given a simulator in Building
    And models "Sat", "Sat/Unit", "Sat/Unit/Cell", "Sat/Bus", "Ground", "Ground/Unit"
    And a service "Archive"
    And a model "Archive/Disk"

  @4.2.1.1 @id:resolver-has-its-standard-name
  Scenario: A resolver is the service Smp_Resolver
    Given the simulator is set up
    And resolver = GetResolver()
    Then GetService("Smp_Resolver") returns resolver
    And Implements(resolver, "IService") returns true

  @4.2.1.1.1 @id:absolute-path-to-<case>
  Scenario Outline: An absolute path leads to <case>
    Given the simulator is set up
    Then ResolveAbsolute("<path>") returns <component>

    Examples:
      | case                 | path                  | component       |
      | a root model         | Models/Sat            | "Sat"           |
      | a model deep down    | Models/Sat/Unit/Cell  | "Sat/Unit/Cell" |
      | one of two namesakes | Models/Ground/Unit    | "Ground/Unit"   |
      | a user's service     | Services/Archive      | "Archive"       |
      | a service's child    | Services/Archive/Disk | "Archive/Disk"  |

  @4.2.1.1.1 @id:absolute-path-to-a-standard-service
  Scenario: An absolute path leads to a standard service
    Given the simulator is set up
    Then ResolveAbsolute("Services/" + GetName(GetScheduler())) returns GetScheduler()

  @4.2.1.1.1 @id:absolute-path-with-<case>
  Scenario Outline: An absolute path with <case> gives null
    Given "Sat" has an entry point "step"
    And the simulator is set up
    Then ResolveAbsolute(<path>) returns null

    Examples:
      | case                      | path                                 |
      | no container              | "Sat/Unit"                           |
      | a slash for its container | "/Sat/Unit"                          |
      | a model under Services    | "Services/Sat"                       |
      | a service under Models    | "Models/Archive"                     |
      | the simulator's name      | GetName(Simulator()) + "/Models/Sat" |
      | an unknown last name      | "Models/Sat/Nothing"                 |
      | an unknown middle name    | "Models/Sat/Nothing/Unit"            |
      | a name cut short          | "Models/Sat/Uni"                     |
      | a name made longer        | "Models/Sat/Units"                   |
      | a level left out          | "Models/Sat/Cell"                    |
      | an entry point at its end | "Models/Sat/step"                    |

  @4.2.1.1.1 @id:model-and-service-of-one-name
  Scenario: A path never mistakes a model for a service of the same name
    Given a detached model "Archive#model"
    And AddModel("Archive#model") is attempted
    And the simulator is set up
    Then ResolveAbsolute("Models/Archive") returns GetModel("Archive")
    And ResolveAbsolute("Services/Archive") returns "Archive"

  @4.2.1.1.1 @id:path-through-a-second-container
  Scenario: A child is found whichever container holds it
    Given "Sat" has a container "Spares"
    And a detached model "Sat/Spare"
    And AddComponent("Sat.Spares", "Sat/Spare") is called
    And the simulator is set up
    Then ResolveAbsolute("Models/Sat/Spare") returns "Sat/Spare"

  @4.2.1.1.1 @3.6.3 @id:resolve-while-connecting
  Scenario: A model can resolve another while it connects
    Given "Sat.Connect" calls ResolveAbsolute("Models/Ground/Unit") when it runs
    When the simulator is set up
    Then "Sat.Connect" saw ResolveAbsolute return "Ground/Unit"

  @4.2.1.2 @id:brackets-in-a-path
  Scenario: Brackets are part of a component's name
    Given models "Sat/Wheel[0]", "Sat/Wheel[1]"
    And the simulator is set up
    Then ResolveAbsolute("Models/Sat/Wheel[1]") returns "Sat/Wheel[1]"
    And ResolveAbsolute("Models/Sat/Wheel[2]") returns null

  @4.2.1.2 @id:backslashes-in-a-path
  Scenario: Backslashes join names
    Given the simulator is set up
    Then ResolveAbsolute("Models\Sat\Unit") returns "Sat/Unit"
    And ResolveRelative("..\..\Bus", "Sat/Unit/Cell") returns "Sat/Bus"

  @4.2.1.2 @id:exclamation-marks-in-a-path
  Scenario: Exclamation marks join names
    Given the simulator is set up
    Then ResolveAbsolute("Services!Archive!Disk") returns "Archive/Disk"
    And ResolveRelative("..!..!Bus", "Sat/Unit/Cell") returns "Sat/Bus"

  @4.2.1.2 @id:two-steps-up
  Scenario: Each pair of dots goes up to one more parent
    Given the simulator is set up
    Then ResolveRelative("../..", "Sat/Unit/Cell") returns "Sat"
    And ResolveRelative("../../Bus", "Sat/Unit/Cell") returns "Sat/Bus"

  @4.2.1.2 @id:step-up-in-an-absolute-path
  Scenario: An absolute path may go up to a parent
    Given the simulator is set up
    Then ResolveAbsolute("Models/Sat/Unit/../Bus") returns "Sat/Bus"

  @4.2.1.2 @id:path-above-the-simulator
  Scenario: A path that goes up past the simulator gives null
    Given the simulator is set up
    Then ResolveRelative("../../../../Nothing", "Sat") returns null

  @4.2.1.2 @id:path-with-<case>
  Scenario Outline: A path with <case> leads to the component that it names, or nowhere
    Given the simulator is set up
    Then ResolveAbsolute("<path>") gives one of:
      | reading                    | outcome            |
      | a path may have <case>     | returns "Sat/Unit" |
      | a path may not have <case> | returns null       |

    Examples:
      | case                 | path             |
      | mixed separators     | Models!Sat/Unit  |
      | a leading separator  | /Models/Sat/Unit |
      | a trailing separator | Models/Sat/Unit/ |

  @4.2.1.1.2 @id:relative-path-through-the-root
  Scenario: A relative path reaches another root model, with or without the name of the container
    Given the simulator is set up
    Then Item([[ResolveRelative("../Ground", "Sat"), ResolveRelative("../Models/Ground", "Sat")]], 0) returns a list with "Ground"

  @4.2.1.1.2 @id:relative-path-from-a-service
  Scenario: A service may be the sender
    Given the simulator is set up
    Then ResolveRelative("Disk", "Archive") returns "Archive/Disk"
