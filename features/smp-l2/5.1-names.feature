Feature: The names in an assembly

  Background:
    Given a simulator in Building
    And the standard models

  @5.1.2.a.3 @5.2.8.a @id:instance-name-is-kept
  Scenario: A name may hold letters, digits and underscores
    Given a file "sat.smpasb":
      """
      <Model Name="Sat_2b" Implementation="demo::Unit"/>
      """
    When Build("sat.smpasb") is called
    Then GetName(ResolveAbsolute("/Sat_2b")) returns "Sat_2b"

  @5.1.2.a.<item> @5.5.5.2.a @id:instance-name-<case>
  Scenario Outline: An instance's name is refused if it <case>
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="<name>" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_InvalidName

    Examples:
      | item | case                      | name  |
      | 1    | is empty                  |       |
      | 2    | starts with a digit       | 1st   |
      | 2    | starts with an underscore | _unit |

  @5.1.2.a.3 @5.5.5.2.a @id:instance-name-has-a-hyphen
  Scenario: An instance's name is refused if it has a hyphen
    Given a malformed file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Unit-A" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_InvalidName or AEK_InvalidSyntax

  @5.2.8.b @5.1.2.b @id:instance-description-is-kept
  Scenario: An instance gets its description, whatever the text
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Description>1st bus: 28 V &amp; more.</Description>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetDescription("Sat") returns "1st bus: 28 V & more."

  @5.1.2.<letter> @5.5.5.2.a @id:namesakes-in-<case>
  Scenario Outline: Two instances of one name in <case> are refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Model Name="Obc" Container="<container>" Implementation="demo::Unit"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_DuplicatedName

    Examples:
      | letter | case           | container |
      | c      | one container  | units     |
      | d      | two containers | spares    |

  @5.1.2.d @id:model-and-assembly-instance-of-one-name
  Scenario: A model instance and an assembly instance cannot share a name
    Given a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Unit"/>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Assembly Name="Obc" Container="spares">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_DuplicatedName

  @5.1.2.c @id:namesakes-under-two-parents
  Scenario: Instances with different parents may share a name
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Left" Container="units" Implementation="demo::Unit">
          <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
        </Model>
        <Model Name="Right" Container="units" Implementation="demo::Unit">
          <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ResolveAbsolute("/Sat/Left/Motor") returns "Sat/Left/Motor"
    And ResolveAbsolute("/Sat/Right/Motor") returns "Sat/Right/Motor"
