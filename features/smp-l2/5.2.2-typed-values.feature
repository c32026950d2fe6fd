Feature: Values for registered types, and values that do not fit their member

  Background:
    Given a simulator in Building
    And the standard models

  @5.8.2.g @5.8.2.h @id:value-for-an-enumeration-of-<size>-bytes
  Scenario Outline: An enumeration value reaches a field of <size> bytes
    Given AddEnumerationType("Mode", <size>) is called
    And AddLiteral("Mode", "Off", 0) is called
    And AddLiteral("Mode", "On", 7) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "mode", "Mode") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:EnumerationValue" Field="mode" Value="7" Literal="On"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.mode") returns 7

    Examples:
      | size |
      | 1    |
      | 4    |

  @5.8.2.g @5.8.2.h @id:string-value-that-<case>
  Scenario Outline: Text that <case> is applied
    Given AddStringType("Label", 4) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "label", "Label") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:String8Value" Field="label" Value="<text>"/>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.label") returns String8("<text>")

    Examples:
      | case                      | text |
      | is shorter than its field | ab   |
      | fills its field           | abcd |

  @5.8.2.g @id:simple-array-value-is-applied
  Scenario: A simple array value reaches each item
    Given AddSimpleArrayType("Pair", PTK_Int32, 2) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "gains", "Pair") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32ArrayValue" Field="gains">
          <ItemValue Value="3"/>
          <ItemValue Value="4"/>
        </FieldValue>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.gains") returns [3, 4]

  @5.2.2.2.a @5.8.2.h @5.5.5.2.a @id:simple-value-for-<case>
  Scenario Outline: A simple value for <case> is refused
    Given <register> is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "pair", "Pair") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="pair" Value="3"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_FieldTypeMismatch

    Examples:
      | case        | register                                         |
      | an array    | AddArrayType("Pair", PTK_Int32, 2)               |
      | a structure | AddStructureType("Pair", [PTK_Int32, PTK_Int32]) |

  @5.2.2.2.a @5.5.5.2.a @id:field-value-for-an-entry-point
  Scenario: An entry point is no field, so a value for it finds none
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="step" Value="5"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_FieldDoesNotExist

  @5.2.4.2.h @5.5.5.2.a @id:call-with-a-parameter-given-twice
  Scenario: A call whose surplus parameter repeats a name is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="move">
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="3"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="5"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="6"/></Parameter>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationParameterCountMismatch or AEK_DuplicatedName
