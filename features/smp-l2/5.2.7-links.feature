Feature: The links in an assembly

  Background:
    Given a simulator in Building
    And the standard models

  @5.2.7.2.a @5.2.7.2.b @5.2.7.b @5.2.7.c @5.2.8.e @5.2.10.c @5.8.2.c @id:interface-link
  Scenario: An interface link adds the client to the owner's reference, and to no other
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Model Name="Wheel" Container="units" Implementation="demo::Part"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>Obc</OwnerPath><ClientPath>Wheel</ClientPath>
          <Reference>usedParts</Reference>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat/Obc.usedParts") returns ["Sat/Wheel"]
    And [GetCount("Sat/Obc.peers"), GetCount("Sat/Wheel.usedParts")] returns [0, 0]

  @5.2.7.2.c @5.2.7.2.d @5.2.7.2.e @id:back-reference
  Scenario: A back reference of the client gets the owner
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Model Name="Wheel" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>Obc</OwnerPath><ClientPath>Wheel</ClientPath>
          <Reference>peers</Reference><BackReference>owners</BackReference>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat/Obc.peers") returns ["Sat/Wheel"]
    And GetComponents("Sat/Wheel.owners") returns ["Sat/Obc"]

  @5.2.7.a @5.2.7.e @5.2.7.f @5.2.8.f @id:link-paths-start-at-its-instance
  Scenario: The paths of a link start at the instance that holds it
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
        <Model Name="Wheel" Container="units" Implementation="demo::Unit">
          <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
          <Link xsi:type="LinkBase:InterfaceLink">
            <OwnerPath>.</OwnerPath><ClientPath>Motor</ClientPath>
            <Reference>peers</Reference>
          </Link>
          <Link xsi:type="LinkBase:InterfaceLink">
            <OwnerPath>Motor</OwnerPath><ClientPath>.</ClientPath>
            <Reference>owners</Reference>
          </Link>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat/Wheel.peers") returns ["Sat/Wheel/Motor"]
    And GetComponents("Sat/Wheel/Motor.owners") returns ["Sat/Wheel"]

  @5.2.8.f @id:link-into-an-assembly-instance
  Scenario: A link can end inside an assembly instance
    Given a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Unit">
        <Model Name="Motor" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath>Roll</OwnerPath><ClientPath>Roll/Motor</ClientPath>
          <Reference>peers</Reference>
        </Link>
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat/Roll.peers") returns ["Sat/Roll/Motor"]

  @<clause> @<also> @id:interface-link-with-<case>
  Scenario Outline: An interface link with <case> is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:InterfaceLink">
          <OwnerPath><owner></OwnerPath><ClientPath><client></ClientPath>
          <Reference><reference></Reference><BackReference><back></BackReference>
        </Link>
      </Model>
      """
    Then Build("sat.smpasb") throws <kind>

    Examples:
      | clause    | also      | case                   | owner   | client  | reference | back      | kind                                  |
      | 5.5.5.2.a | 5.2.7.b   | no such owner          | Missing | Obc     | peers     | owners    | AEK_CannotResolveLinkOwnerPath        |
      | 5.5.5.2.a | 5.2.7.c   | no such client         | .       | Missing | peers     | owners    | AEK_CannotResolveLinkClientPath       |
      | 5.5.5.2.a | 5.2.7.2.b | no such reference      | .       | Obc     | missing   | owners    | AEK_LinkReferenceDoesNotExist         |
      | 5.5.5.2.a | 5.2.7.2.e | no such back reference | .       | Obc     | peers     | missing   | AEK_LinkBackReferenceDoesNotExist     |
      | 5.2.7.2.f | 5.5.5.2.a | the wrong client       | .       | Obc     | usedParts | owners    | AEK_LinkProvidedInterfaceMismatch     |
      | 5.2.7.2.g | 5.5.5.2.a | the wrong owner        | .       | Obc     | peers     | usedParts | AEK_BackLinkProvidedInterfaceMismatch |

  @5.2.7.3.a @5.2.7.d @5.8.2.d @id:event-link
  Scenario: An event link subscribes the client's sink to the owner's source
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:EventLink">
          <OwnerPath>counted</OwnerPath><ClientPath>Obc/onCounted</ClientPath>
        </Link>
      </Model>
      """
    And Build("sat.smpasb") is called
    When Emit("Sat.counted", Int32(3)) is called
    Then the executions are exactly: Sat/Obc.onCounted with [3]

  @<clause> @5.5.5.2.a @id:event-link-<case>
  Scenario Outline: An event link <case> is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:EventLink">
          <OwnerPath><owner></OwnerPath><ClientPath><client></ClientPath>
        </Link>
      </Model>
      """
    Then Build("sat.smpasb") throws <kind>

    Examples:
      | clause    | case                | owner   | client      | kind                      |
      | 5.2.7.3.b | between two types   | counted | Obc/onFired | AEK_LinkEventTypeMismatch |
      | 5.2.7.3.a | from an entry point | step    | Obc/onFired | AEK_LinkNotAnEventSource  |
      | 5.2.7.3.a | to an entry point   | fired   | Obc/step    | AEK_LinkNotAnEventSink    |

  @5.8.2.e @5.2.7.4.a @id:field-link-from-a-dataflow-field
  Scenario: A field link connects a dataflow field to the client's input
    Given "demo::Unit" has a dataflow field "pushed" of Int32
    And "demo::Unit.Publish" calls PublishOwnField(self, self + ".pushed") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath>pushed</OwnerPath><ClientPath>Obc/input</ClientPath>
        </Link>
      </Model>
      """
    And Build("sat.smpasb") is called
    When SetValue("Sat.pushed", Int32(7)) is called
    Then [ValueOf("Sat/Obc.input"), ValueOf("Sat.input")] returns [7, 0]

  @5.8.2.f @5.2.7.4.a @id:field-link-from-a-plain-output
  Scenario: A field link from an output that cannot push is accepted
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath>output</OwnerPath><ClientPath>Obc/input</ClientPath>
        </Link>
      </Model>
      """
    Then Build("sat.smpasb") returns normally

  @5.2.7.4.<first> @5.2.7.4.<second> @id:field-link-to-<case>
  Scenario Outline: A field link can end at <case>
    Given "demo::Unit" has a dataflow field "pushed" of Int32
    And "demo::Unit.Publish" calls PublishOwnField(self, self + ".pushed") when it runs
    And AddStructureType("Point") is called
    And AddField("Point", "x", PTK_Int32, ["input"]) is called
    And AddField("Point", "y", PTK_Int32, ["input"]) is called
    And AddArrayType("Pair", PTK_Int32, 2) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "place", "Point", ["input"]), then PublishTypedField(self, "gains", "Pair", ["input"]) when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath>pushed</OwnerPath><ClientPath>Obc/<path></ClientPath>
        </Link>
      </Model>
      """
    When Build("sat.smpasb") is called
    And SetValue("Sat.pushed", Int32(7)) is called
    Then ValueOf("Sat/Obc.<field>") returns [0, 7]

    Examples:
      | first | second | case                    | field | path     |
      | b     | c      | a member of a structure | place | place/y  |
      | d     | e      | an item of an array     | gains | gains[1] |

  @5.2.7.4.<first> @5.2.7.4.<second> @id:field-link-from-<case>
  Scenario Outline: A field link can start at <case>
    Given AddStructureType("Point") is called
    And AddField("Point", "x", PTK_Int32, ["output"]) is called
    And AddField("Point", "y", PTK_Int32, ["output"]) is called
    And AddArrayType("Pair", PTK_Int32, 2) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "place", "Point", ["output"]), then PublishTypedField(self, "gains", "Pair", ["output"]) when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath><path></OwnerPath><ClientPath>Obc/input</ClientPath>
        </Link>
      </Model>
      """
    Then Build("sat.smpasb") returns normally

    Examples:
      | first | second | case                    | path     |
      | b     | c      | a member of a structure | place/y  |
      | d     | e      | an item of an array     | gains[1] |

  @5.2.7.4.<letter> @5.5.5.2.a @id:field-link-<case>
  Scenario Outline: A field link <case> is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Link xsi:type="LinkBase:FieldLink">
          <OwnerPath><owner></OwnerPath><ClientPath>Obc/<client></ClientPath>
        </Link>
      </Model>
      """
    Then Build("sat.smpasb") throws <kind>

    Examples:
      | letter | case              | owner   | client    | kind                                                              |
      | f      | between two types | output  | realInput | AEK_LinkIncompatibleField                                         |
      | a      | from no field     | missing | input     | AEK_LinkOutputFieldDoesNotExist or AEK_CannotResolveLinkOwnerPath |
      | a      | to no field       | output  | missing   | AEK_LinkInputFieldDoesNotExist or AEK_CannotResolveLinkClientPath |
      | a      | from no output    | count   | input     | AEK_LinkOutputFieldDoesNotExist or AEK_LinkIncompatibleField      |
      | a      | to no input       | output  | count     | AEK_LinkInputFieldDoesNotExist or AEK_LinkIncompatibleField       |
