Feature: Model instances and assembly instances

  Background:
    Given a simulator in Building
    And the standard models

  @5.5.4.b @5.5.4.a @5.2.10.a @5.2.10.b @5.7.2.3.a @id:root-instance-is-a-model
  Scenario: The root instance becomes a model of the simulator
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    When Build("sat.smpasb") is called
    Then GetComponent(GetContainer(Simulator(), "Models"), "Sat") returns "Sat"
    And GetParent("Sat") returns Simulator()
    And GetState("Sat") returns Connected

  @5.2.8.c @5.8.2.b @id:implementation-by-<case>
  Scenario Outline: An instance is made by the factory with its <case>
    Given a factory "demo::Tank" with UUID "0a1b2c3d-1111-4222-8333-444455556666"
    And a factory "other::Tank"
    And a record of CreateInstance
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="<implementation>"/>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: demo::Tank.CreateInstance
    And ResolveAbsolute("/Sat") returns "Sat"

    Examples:
      | case      | implementation                       |
      | type name | demo::Tank                           |
      | UUID      | 0a1b2c3d-1111-4222-8333-444455556666 |

  @5.2.8.c @5.5.5.2.a @id:implementation-with-an-unknown-<case>
  Scenario Outline: An instance with an unknown <case> is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="<implementation>"/>
      """
    Then Build("sat.smpasb") throws AEK_InvalidImplementation

    Examples:
      | case      | implementation                       |
      | type name | demo::Missing                        |
      | UUID      | 0a1b2c3d-1111-4222-8333-444455556666 |

  @5.2.8.i @5.2.8.g @id:children-go-to-their-containers
  Scenario: Each child goes into the container that it names
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit"/>
        <Model Name="Spare" Container="spares" Implementation="demo::Unit"/>
        <Model Name="Wheel" Container="parts" Implementation="demo::Part"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then GetComponents("Sat.units") returns ["Sat/Obc"]
    And GetComponents("Sat.spares") returns ["Sat/Spare"]
    And GetComponents("Sat.parts") returns ["Sat/Wheel"]
    And GetParent("Sat/Obc") returns "Sat"

  @5.5.5.2.a @5.2.8.i @id:child-for-<case>
  Scenario Outline: A child for <case> is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="<container>" Implementation="demo::Unit"/>
      </Model>
      """
    Then Build("sat.smpasb") throws <kind>

    Examples:
      | case                        | container | kind                      |
      | an unknown container        | missing   | AEK_ContainerDoesNotExist |
      | a container of another type | parts     | AEK_ObjectTypeMismatch    |

  @5.2.9.d @5.2.9.c @5.2.8.h @id:assembly-instances-nest
  Scenario: An assembly instance stands for the whole tree of its assembly
    Given a file "motor.smpasb":
      """
      <Model Name="Motor" Implementation="demo::Unit">
        <Model Name="Coil" Container="units" Implementation="demo::Unit">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
        </Model>
      </Model>
      """
    And a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Unit">
        <Assembly Name="Drive" Container="units">
          <Assembly>motor.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
        <Assembly Name="Yaw" Container="units">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ResolveAbsolute("/Sat/Roll/Drive/Coil") returns an object
    And ResolveAbsolute("/Sat/Yaw/Drive/Coil") returns an object
    And ValueOf("Sat/Yaw/Drive/Coil.count") returns 5

  @5.2.9.e @5.2.9.a @5.2.9.f @id:assembly-instance-renames-the-root
  Scenario: The root takes the name and the container of the assembly instance
    Given a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Part"/>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="spares">
          <Assembly>wheel.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then Names(GetComponents("Sat.spares")) returns ["Roll"]
    And GetUuid("Sat/Roll") returns GetUuid("demo::Part")
    And ResolveAbsolute("/Sat/Wheel") returns null

  @5.2.9.c @5.5.5.2.a @id:assembly-instance-without-its-file
  Scenario: An assembly instance whose file is missing is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>missing.smpasb</Assembly>
        </Assembly>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_AssemblyFileNotFound

  @5.2.9.h @5.2.9.g @id:configuration-of-an-assembly-instance
  Scenario: The configuration of an assembly instance is applied
    # Three levels share a name, so that the path resolves wherever it starts.
    Given a file "start.smpcfg":
      """
      <Component Path="/Sat">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="5"/>
      </Component>
      """
    And a file "inner.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Sat" Container="units" Implementation="demo::Unit"/>
      </Model>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Sat" Container="units">
          <Assembly>inner.smpasb</Assembly>
          <Configuration>start.smpcfg</Configuration>
        </Assembly>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then [ValueOf("Sat.count"), ValueOf("Sat/Sat.count"), ValueOf("Sat/Sat/Sat.count")] gives one of:
      | reading                              | outcome           |
      | the path starts at the simulator     | returns [5, 0, 0] |
      | the path repeats the instance's name | returns [0, 5, 0] |
      | the path starts at the instance      | returns [0, 0, 5] |

  @5.2.9.g @5.5.5.2.a @id:assembly-instance-without-its-configuration
  Scenario: An assembly instance whose configuration is missing is refused
    Given a file "wheel.smpasb":
      """
      <Model Name="Wheel" Implementation="demo::Unit"/>
      """
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Assembly Name="Roll" Container="units">
          <Assembly>wheel.smpasb</Assembly>
          <Configuration>missing.smpcfg</Configuration>
        </Assembly>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_ConfigurationFileNotFound

  @5.7.2.3.b @5.5.4.b @id:two-assemblies
  Scenario: Each assembly gives a root of its own
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="1"/>
      </Model>
      """
    And a file "ground.smpasb":
      """
      <Model Name="Ground" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="2"/>
      </Model>
      """
    When Build(["sat.smpasb", "ground.smpasb"]) is called
    Then GetComponents(GetContainer(Simulator(), "Models")) returns a list with "Sat", "Ground"
    And [ValueOf("Sat.count"), ValueOf("Ground.count")] returns [1, 2]
