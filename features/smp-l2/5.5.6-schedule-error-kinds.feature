Feature: The error kinds for the activities, parameters and events of a schedule

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  @5.5.6.2.a @5.4.5.c @id:schedule-fault-trigger-of-<case>
  Scenario Outline: A trigger of <case>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint><path></EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityEntryPointDoesNotExist

    Examples:
      | case                  | path              |
      | a missing entry point | /Sat.missing      |
      | a missing model       | /Sat/Missing.step |
      | a field               | /Sat.count        |

  @5.5.6.2.a @<clause> @id:schedule-fault-missing-<case>
  Scenario Outline: A transfer with a missing <case>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Transfer" Id="A1" Name="A1">
          <OutputFieldPath>/Sat.<from></OutputFieldPath>
          <InputFieldPath>/Sat.<to></InputFieldPath>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws <kind>

    Examples:
      | case   | clause  | from    | to      | kind                                |
      | output | 5.4.5.d | missing | input   | SEK_ActivityOutputFieldDoesNotExist |
      | input  | 5.4.5.e | output  | missing | SEK_ActivityInputFieldDoesNotExist  |

  @5.5.6.2.a @5.4.5.i @id:schedule-fault-missing-property
  Scenario: A value for a missing property
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:SetProperty" Id="A1" Name="A1">
          <PropertyPath>/Sat.missing</PropertyPath>
          <Value xsi:type="Types:Int32Value" Value="1"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityPropertyDoesNotExist

  @5.5.6.2.a @5.4.5.j @id:schedule-fault-missing-operation
  Scenario: A call of a missing operation
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1"><OperationPath>/Sat.missing</OperationPath></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityOperationDoesNotExist

  # A file can state a result only as a parameter, which a loader may also judge as one.
  @5.5.6.2.a @5.4.5.j @id:schedule-fault-result-type
  Scenario: A call that expects a result of another type
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1">
          <OperationPath>/Sat.twice</OperationPath>
          <Parameter Parameter="number"><Value xsi:type="Types:Int32Value" Value="2"/></Parameter>
          <Parameter Parameter="result"><Value xsi:type="Types:String8Value" Value="four"/></Parameter>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityOperationTypeMismatch or SEK_ActivityOperationParameterTypeMismatch or SEK_ActivityOperationParameterCountMismatch

  @5.5.6.2.a @5.4.5.j @id:schedule-fault-parameter-type
  Scenario: A call with a parameter of another type
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1">
          <OperationPath>/Sat.move</OperationPath>
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="1"/></Parameter>
          <Parameter Parameter="turns"><Value xsi:type="Types:String8Value" Value="many"/></Parameter>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityOperationParameterTypeMismatch

  @5.5.6.2.a @5.4.5.j @id:schedule-fault-too-few-parameters
  Scenario: A call with too few parameters
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1">
          <OperationPath>/Sat.move</OperationPath>
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="1"/></Parameter>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityOperationParameterCountMismatch

  @5.5.6.2.a @5.4.5.j @id:schedule-fault-too-many-parameters
  Scenario: A call with too many parameters
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:CallOperation" Id="A1" Name="A1">
          <OperationPath>/Sat.reset</OperationPath>
          <Parameter Parameter="speed"><Value xsi:type="Types:Int32Value" Value="1"/></Parameter>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityOperationParameterCountMismatch

  @5.5.6.2.a @5.4.5.n @id:schedule-fault-unknown-argument
  Scenario: An argument that the other schedule does not declare
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
          <Argument xsi:type="Assembly:Int32Argument" Name="missing" Value="1"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityTemplateArgDoesNotExist or SEK_TemplateArgumentDoesNotExist

  # The schema has no third type, so this and the next are syntax errors too.
  @5.5.6.2.a @5.4.5.n @id:schedule-fault-argument-type
  Scenario: An argument that is neither a string nor an integer
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="index" Value="1"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      """
    And a malformed file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
          <Argument xsi:type="Assembly:Float64Argument" Name="index" Value="1"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityUnknownTemplateArgType or SEK_UnknownTemplateArgumentType or SEK_InvalidSyntax

  @5.5.6.2.a @id:schedule-fault-template-type
  Scenario: A parameter that is neither a string nor an integer
    Given a malformed file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Parameter xsi:type="Assembly:Float64Argument" Name="index" Value="1"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_UnknownTemplateArgumentType or SEK_InvalidSyntax

  @5.5.6.2.a @5.4.3.2.a @id:schedule-fault-unknown-placeholder
  Scenario: A placeholder that no parameter declares
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.{missing}</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_TemplateArgumentDoesNotExist

  @5.5.6.2.a @5.4.5.l @id:schedule-fault-missing-root
  Scenario: A root that leads nowhere
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1" Root="/Sat/Missing">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_ActivityCannotResolveRootPath

  @5.5.6.2.a @5.4.6.c @id:schedule-fault-<case>
  Scenario Outline: An event with <case>
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S" <attributes>>
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidEventCycleTime

    Examples:
      | case                       | attributes                        |
      | repeats and no cycle time  | RepeatCount="2"                   |
      | endless repeats in no time | RepeatCount="-1" CycleTime="PT0S" |

  @5.5.6.2.a @5.4.6.c @id:schedule-fault-triggered-cycle-time
  Scenario: A triggered event with repeats and no cycle time, though it is never started
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:GlobalEventTriggeredEvent" Id="E2" Name="E2" StartEvent="On" RepeatCount="2">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidEventCycleTime

  @5.5.6.2.a @5.4.6.m @id:schedule-fault-event-of-<case>
  Scenario Outline: An event of <case>
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="<link>"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_TaskDoesNotExist

    Examples:
      | case                       | link              |
      | a missing task             | #Missing          |
      | a task of another schedule | unit.smpsed#Cycle |

  @5.5.6.2.a @5.4.5.k @id:schedule-fault-executing-<case>
  Scenario Outline: An activity that executes <case>
    Given a file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value=""/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1"><Task xlink:href="<link>"/></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_TaskDoesNotExist

    Examples:
      | case                                 | link                 |
      | a missing task                       | #Missing             |
      | a task that the other schedule lacks | unit.smpsed#Missing  |
      | a task of a missing file             | missing.smpsed#Cycle |
