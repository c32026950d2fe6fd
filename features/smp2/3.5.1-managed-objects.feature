Feature: Naming, describing and placing a managed model

  Background:
    Given a simulator in Building
    And a detached managed model "Unit"

  @3.5.1.1.1 @3.2.1.1.1 @id:set-name-<case>
  Scenario Outline: SetName takes the name "<name>"
    When SetName("Unit", "<name>") is called
    Then GetName("Unit") returns "<name>"

    Examples:
      | case                   | name                             |
      | one-letter             | x                                |
      | digits-and-underscores | Tank_2_                          |
      | with-index             | Wheel[0]                         |
      | with-odd-brackets      | a]b[                             |
      | keyword                | switch                           |
      | longest                | A2345678901234567890123456789012 |

  @3.5.1.1.1 @3.1.1 @id:set-name-<case>
  Scenario Outline: SetName refuses the name "<name>", and the old one stays
    Then SetName("Unit", "<name>") throws InvalidObjectName
    And GetName("Unit") returns "Unit"

    Examples:
      | case                   | name                              |
      | empty                  |                                   |
      | too-long               | A23456789012345678901234567890123 |
      | starts-with-digit      | 1st                               |
      | starts-with-underscore | _level                            |
      | starts-with-bracket    | [0]                               |
      | with-space             | fuel level                        |
      | with-hyphen            | fuel-level                        |
      | with-dot               | fuel.level                        |
      | with-slash             | Sat/Unit                          |
      | ends-with-a-sign       | level!                            |

  @3.5.1.1.1 @3.6.1.2.2 @id:renamed-model-goes-by-its-new-name
  Scenario: A model that is renamed and then added is found under its new name alone
    When SetName("Unit", "First") is called
    And SetName("Unit", "Radio") is called
    And AddModel("Unit") is called
    Then GetModel("Radio") returns "Unit"
    And GetModel("First") returns null
    And GetModel("Unit") returns null

  @3.5.1.1.2 @3.2.1.1.2 @id:set-description
  Scenario: A description is free text, and leaves the name alone
    When SetDescription("Unit", "1. It talks to the ground, in more than 32 characters!") is called
    Then GetDescription("Unit") returns "1. It talks to the ground, in more than 32 characters!"
    And GetName("Unit") returns "Unit"

  @3.5.1.1.2 @3.2.1.1.2 @id:set-empty-description
  Scenario: An empty description replaces the one before
    Given SetDescription("Unit", "Talks to the ground") is called
    When SetDescription("Unit", "") is called
    Then GetDescription("Unit") returns ""

  @3.5.1.2.1 @3.2.2.1.1 @id:set-parent
  Scenario: The parent is the composite that was last set
    Given a model "Sat"
    And "Sat" has a container "Units"
    When SetParent("Unit", "Sat") is called
    Then GetParent("Unit") returns "Sat"
    When SetParent("Unit", Simulator()) is called
    Then GetParent("Unit") returns Simulator()

  @3.5.1.2.1 @3.2.2.1.1 @id:set-no-parent
  Scenario: A component can be left without a parent
    When SetParent("Unit", null) is called
    Then GetParent("Unit") returns null
