Feature: Field values, property values, operation calls and subscriptions

  Background:
    Given a simulator in Building
    And the standard models

  @5.8.2.g @5.2.8.d @id:field-values-are-applied
  Scenario: A field value reaches the field of its own instance
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="count" Value="-5"/>
        <FieldValue xsi:type="Types:Float64Value" Field="mass" Value="2.5"/>
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <FieldValue xsi:type="Types:Int32Value" Field="count" Value="6"/>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then [ValueOf("Sat.count"), ValueOf("Sat.mass"), ValueOf("Sat/Obc.count")] returns [-5, Float64(2.5), 6]

  @5.8.2.g @id:array-value-is-applied
  Scenario: An array value reaches each item
    Given AddArrayType("Pair", PTK_Int32, 2) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "gains", "Pair") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:ArrayValue" Field="gains">
          <ItemValue xsi:type="Types:Int32Value" Value="3"/>
          <ItemValue xsi:type="Types:Int32Value" Value="4"/>
        </FieldValue>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.gains") returns [3, 4]

  @5.8.2.g @id:structure-value-is-applied
  Scenario: A structure value reaches each member
    Given AddStructureType("Point") is called
    And AddField("Point", "x", PTK_Int32) is called
    And AddField("Point", "y", PTK_Int32) is called
    And "demo::Unit.Publish" calls PublishTypedField(self, "place", "Point") when it runs
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:StructureValue" Field="place">
          <FieldValue xsi:type="Types:Int32Value" Field="x" Value="3"/>
          <FieldValue xsi:type="Types:Int32Value" Field="y" Value="4"/>
        </FieldValue>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then ValueOf("Sat.place") returns [3, 4]

  @5.2.2.2.a @5.5.5.2.a @id:value-for-an-unknown-field
  Scenario: A value for a field that is never published is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:Int32Value" Field="missing" Value="5"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_FieldDoesNotExist

  @5.2.2.2.a @5.8.2.h @5.5.5.2.a @id:<type>-value-for-an-int32-field
  Scenario Outline: A value of <type> for a field of Int32 is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <FieldValue xsi:type="Types:<type>Value" Field="count" Value="1"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_FieldTypeMismatch

    Examples:
      | type    |
      | String8 |
      | Float64 |
      | Int64   |

  @5.2.3.2.c @5.2.3.2.a @5.2.3.2.b @5.8.2.i @id:value-for-a-<access>-property
  Scenario Outline: A value for a <access> property calls its setter once
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:PropertyValue" Property="<property>">
          <Value xsi:type="Types:Int32Value" Value="7"/>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat.set_<property> with [Int32(7)]

    Examples:
      | access     | property |
      | read-write | level    |
      | write-only | key      |

  @5.2.3.2.<letter> @5.5.5.2.a @id:property-value-<case>
  Scenario Outline: A property value <case> is refused, and no setter is called
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:PropertyValue" Property="<property>">
          <Value xsi:type="Types:<type>Value" Value="7"/>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws <kind>
    And the executions are exactly: none

    Examples:
      | letter | case                     | property | type    | kind                     |
      | d      | for a read-only property | serial   | Int32   | AEK_ReadOnlyProperty     |
      | e      | for an unknown property  | missing  | Int32   | AEK_PropertyDoesNotExist |
      | e      | of another type          | level    | Float64 | AEK_PropertyTypeMismatch |

  @5.2.4.2.g @5.2.4.2.a @5.8.2.j @id:operation-is-invoked
  Scenario: An operation call invokes its own instance once
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Model Name="Obc" Container="units" Implementation="demo::Unit">
          <Invocation xsi:type="Assembly:OperationCall" Operation="reset"/>
        </Model>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat/Obc.reset

  @5.2.4.2.b @5.2.4.2.c @5.2.4.2.d @id:operation-gets-its-parameters
  Scenario: Each parameter gets its value
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="move">
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="3"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="-4"/></Parameter>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat.move with [Int32(3), Int32(-4)]

  @5.2.4.2.e @id:expected-result-is-met
  Scenario: A value for the return parameter is the result to expect, and is not passed
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="twice">
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="result"><Value xsi:type="Types:Int32Value" Value="8"/></Parameter>
        </Invocation>
      </Model>
      """
    When Build("sat.smpasb") is called
    Then the executions are exactly: Sat.twice with [4]

  @5.2.4.2.f @5.5.5.2.a @id:expected-result-is-missed
  Scenario: A call that returns another result is an error
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="twice">
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="result"><Value xsi:type="Types:Int32Value" Value="9"/></Parameter>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationReturnValueMismatch

  @5.2.4.2.h @5.5.5.2.a @id:call-of-an-unknown-operation
  Scenario: A call of an operation that is never published is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="missing"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationDoesNotExist

  @5.2.4.2.h @5.5.5.2.a @id:call-with-a-parameter-of-another-type
  Scenario: A call with a parameter of another type is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="move">
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="3"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:String8Value" Value="many"/></Parameter>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationParameterTypeMismatch

  @5.2.4.2.h @5.5.5.2.a @id:call-with-a-result-of-another-type
  Scenario: A call that expects a result of another type is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="twice">
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="result"><Value xsi:type="Types:String8Value" Value="eight"/></Parameter>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationReturnTypeMismatch

  @5.2.4.2.h @5.5.5.2.a @id:call-with-too-few-parameters
  Scenario: A call with too few parameters is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="move">
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="3"/></Parameter>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationParameterCountMismatch

  @5.2.4.2.h @5.5.5.2.a @id:call-with-too-many-parameters
  Scenario: A call with too many parameters is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <Invocation xsi:type="Assembly:OperationCall" Operation="move">
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="3"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:Int32Value" Value="4"/></Parameter>
          <Parameter Parameter="height"><Value xsi:type="Types:Int32Value" Value="5"/></Parameter>
          <Parameter Parameter="width"><Value xsi:type="Types:Int32Value" Value="6"/></Parameter>
        </Invocation>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_OperationParameterCountMismatch

  @5.2.5.2.a @5.2.5.2.b @5.8.2.k @id:subscription-to-a-new-event
  Scenario: An entry point is subscribed to its event, which need not exist
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <GlobalEventHandler EntryPointName="start" GlobalEventName="Dawn"/>
        <GlobalEventHandler EntryPointName="stop" GlobalEventName="Dusk"/>
      </Model>
      """
    And Build("sat.smpasb") is called
    When Emit("Dusk", true) is called
    Then the executions are exactly: Sat.stop

  @5.2.5.2.b @id:subscription-to-a-predefined-event
  Scenario: An entry point is subscribed to a predefined event
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <GlobalEventHandler EntryPointName="start" GlobalEventName="SMP_EnterExecuting"/>
      </Model>
      """
    And Build("sat.smpasb") is called
    When the simulator runs for 10 ns
    Then the executions are exactly: Sat.start

  @5.2.5.2.c @5.5.5.2.a @id:subscription-of-an-unknown-entry-point
  Scenario: A subscription of an entry point that never exists is refused
    Given a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit">
        <GlobalEventHandler EntryPointName="missing" GlobalEventName="Dawn"/>
      </Model>
      """
    Then Build("sat.smpasb") throws AEK_EntryPointDoesNotExist
