Feature: Link bases

  Background:
    Given a simulator in Building
    And the standard models
    # The path "/Sat" resolves whether it starts at the simulator or at the assembly's root.
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Model Name="Sat" Container="units" Implementation="demo::Unit">
          <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        </Model>
      </Model>
      """

  @5.5.4.d @5.3.a @5.3.b @id:link-base-is-applied
  Scenario: The links of a link base are made
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:EventLink">
          <OwnerPath>fired</OwnerPath><ClientPath>Obc/onFired</ClientPath>
        </Link>
      </Component>
      """
    When Build(["sat.smpasb", "wires.smplnk"]) is called
    And Emit("Sat.fired", None()) is called
    And Emit("Sat/Sat.fired", None()) is called
    Then the executions are one of:
      | reading                                | executions          |
      | the path starts at the simulator       | Sat/Obc.onFired     |
      | the path starts at the assembly's root | Sat/Sat/Obc.onFired |

  @5.3.a @id:component-link-bases-nest
  Scenario: The path of a nested component link base starts at the one around it
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>owners</Reference>
        </Link>
        <Component Path="Obc">
          <Link xsi:type="LinkBase:InterfaceLink">
            <OwnerPath>.</OwnerPath><ClientPath>.</ClientPath>
            <Reference>peers</Reference>
          </Link>
        </Component>
      </Component>
      """
    When Build(["sat.smpasb", "wires.smplnk"]) is called
    Then GetCount("Sat/Obc.peers") + GetCount("Sat/Sat/Obc.peers") returns 1

  @5.5.1.2.r @5.5.1.2.q @id:link-base-before-its-assembly
  Scenario: A link base may be loaded before its assembly
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    When Build(["wires.smplnk", "sat.smpasb"]) is called
    Then GetCount("Sat.peers") + GetCount("Sat/Sat.peers") returns 1

  @5.7.3.3.a @5.5.1.2.q @id:two-link-bases
  Scenario: Several link bases are all applied
    Given a file "first.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    And a file "second.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>owners</Reference>
        </Link>
      </Component>
      """
    When Build(["first.smplnk", "sat.smpasb", "second.smplnk"]) is called
    Then GetCount("Sat.peers") + GetCount("Sat/Sat.peers") returns 1
    And GetCount("Sat.owners") + GetCount("Sat/Sat.owners") returns 1

  @5.7.3.3.b @5.5.1.2.r @id:link-base-names-a-late-member
  Scenario: A link base can name a reference that Configure creates
    Given a file "late.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Late">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Model Name="Sat" Container="units" Implementation="demo::Late">
          <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        </Model>
      </Model>
      """
    And a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    When Build(["wires.smplnk", "late.smpasb"]) is called
    Then GetCount("Sat.peers") + GetCount("Sat/Sat.peers") returns 1

  @5.7.3.2.b @5.5.5.2.a @id:link-base-with-<case>
  Scenario Outline: A link base with <case> is refused
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath><client></ClientPath>
          <Reference><reference></Reference>
        </Link>
      </Component>
      """
    Then Build(["sat.smpasb", "wires.smplnk"]) throws <kind>

    Examples:
      | case             | client  | reference | kind                              |
      | no such client   | Missing | peers     | AEK_CannotResolveLinkClientPath   |
      | the wrong client | Obc     | usedParts | AEK_LinkProvidedInterfaceMismatch |

  @5.7.3.2.a @5.5.5.2.a @id:link-base-breaks-its-schema
  Scenario: A link base that breaks its schema is refused
    Given a malformed file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Wire/>
      </Component>
      """
    Then Build(["sat.smpasb", "wires.smplnk"]) throws AEK_InvalidSyntax

  @5.6.b @5.5.3.a @id:link-base-while-reconnecting
  Scenario: A link base is applied while the simulator reconnects
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    And Build("sat.smpasb") is called
    When Reconfigure("wires.smplnk") is called
    Then GetCount("Sat.peers") + GetCount("Sat/Sat.peers") returns 1

  @5.6.b @5.5.4.e @id:link-base-in-standby
  Scenario: In Standby a link base is either refused for the state, or taken
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    And Build("sat.smpasb") is called
    Then LoadLinkBase("wires.smplnk") gives one of:
      | reading                    | outcome                      |
      | no load in Standby         | throws InvalidSimulatorState |
      | a load before Reconnecting | returns normally             |

  @5.3.a @id:component-link-bases-side-by-side
  Scenario: Every component link base of a file is applied
    Given a file "wires.smplnk":
      """
      <Component Path="/Sat">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>Obc</ClientPath>
          <Reference>owners</Reference>
        </Link>
      </Component>
      <Component Path="/Sat/Obc">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>.</OwnerPath><ClientPath>.</ClientPath>
          <Reference>peers</Reference>
        </Link>
      </Component>
      """
    When Build(["sat.smpasb", "wires.smplnk"]) is called
    Then GetCount("Sat.owners") + GetCount("Sat/Sat.owners") returns 1
    And GetCount("Sat/Obc.peers") + GetCount("Sat/Sat/Obc.peers") returns 1
