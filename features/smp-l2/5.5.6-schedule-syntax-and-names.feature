Feature: The error kinds for the syntax and the names of a schedule

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  @5.5.6.2.a @5.7.4.2.a @5.7.4.1.a @id:schedule-fault-unknown-element
  Scenario: An element that the schema does not know
    Given a malformed file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      <Nonsense/>
      """
    Then Build("main.smpsed") throws SEK_InvalidSyntax

  @5.5.6.2.a @5.7.4.2.a @id:schedule-fault-<case>
  Scenario Outline: An event with <case>
    Given a malformed file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" <attributes>>
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidSyntax

    Examples:
      | case                       | attributes            |
      | no time                    | RepeatCount="0"       |
      | a time that is no duration | SimulationTime="soon" |

  @5.5.6.2.a @5.4.6.m @id:schedule-fault-event-with-two-tasks
  Scenario: An event with two tasks
    Given a malformed file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidSyntax

  @5.5.6.2.a @id:schedule-fault-parameter-name
  Scenario: A parameter whose name starts with a digit, which the schema lets pass
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="1st" Value="1"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidName

  # These names break the schema too.
  @5.5.6.2.a @<clause> @id:schedule-fault-name-of-<case>
  Scenario Outline: The name of <case> starts with a digit
    Given a malformed file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="<task>">
        <Activity xsi:type="Schedule:Trigger" Id="Go" Name="<activity>"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="Once" Name="<event>" SimulationTime="PT0.001S">
        <Task xlink:href="#Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidName or SEK_InvalidSyntax

    Examples:
      | case        | clause  | task | activity | event |
      | a task      | 5.4.4.a | 1st  | Go       | Once  |
      | an activity | 5.4.5.a | Work | 1st      | Once  |
      | an event    | 5.4.6.a | Work | Go       | 1st   |

  @5.5.6.2.a @5.4.4.a @id:schedule-fault-duplicate-task
  Scenario: Two tasks of one name
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Task Id="Other" Name="Work"/>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_DuplicatedName

  @5.5.6.2.a @5.4.5.a @id:schedule-fault-duplicate-activity
  Scenario: Two activities of one name in a task
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="Go" Name="Go"><EntryPoint>/Sat.start</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="Other" Name="Go"><EntryPoint>/Sat.stop</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E1" Name="E1" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_DuplicatedName

  @5.5.6.2.a @5.4.6.a @id:schedule-fault-duplicate-event
  Scenario: Two events of one name
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="Once" Name="Once" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="Other" Name="Once" SimulationTime="PT0.002S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_DuplicatedName

  @5.5.6.2.a @id:schedule-fault-duplicate-parameter
  Scenario: Two parameters of one name
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="index" Value="1"/>
      <Parameter xsi:type="Assembly:Int32Argument" Name="index" Value="2"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_DuplicatedName

  @5.7.4.2.a @5.5.6.2.a @id:schedule-fault-in-a-called-schedule
  Scenario: A called schedule whose task has an element that the schema does not know
    Given a malformed file "unit.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Cycle" Name="Cycle">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
        <Nonsense/>
      </Task>
      """
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:ExecuteTask" Id="A1" Name="A1">
          <Task xlink:href="unit.smpsed#Cycle" xlink:title="Cycle"/>
        </Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws SEK_InvalidSyntax or SEK_TaskDoesNotExist
