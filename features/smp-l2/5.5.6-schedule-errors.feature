Feature: What a fault in a schedule does to the simulator

  Background:
    Given a simulator in Building
    And the standard models
    And a file "sat.smpasb":
      """
      <Model Name="Sat" Implementation="demo::Unit"/>
      """
    And LoadAssembly("sat.smpasb") is called

  @5.7.4.2.b @5.5.6.2.b @id:load-schedule-validates
  Scenario: LoadSchedule itself refuses a file that is no XML
    Given a verbatim file "main.smpsed":
      """
      <Schedule
      """
    Then LoadSchedule("main.smpsed") throws InvalidFile

  @5.5.6.2.b @id:schedule-fault-is-an-invalid-file
  Scenario: A fault that the scheduler would refuse is thrown as the schedule's InvalidFile
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S" RepeatCount="2">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws InvalidFile

  @5.5.6.2.c @id:schedule-fault-stops-the-load
  Scenario: The events behind a faulty one are not scheduled
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S" RepeatCount="2">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.003S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    And Build("main.smpsed") throws InvalidFile
    Then GetNextScheduledEventTime() gives one of:
      | reading                                               | outcome                         |
      | the scheduler answers after a failed set-up           | returns anything but 1 ms, 3 ms |
      | the scheduler refuses to answer after a failed set-up | throws any exception            |

  @5.5.6.2.d @id:schedule-unresolved-after-building
  Scenario: What is still unresolved at the end of Building is an error
    Given a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.step</EntryPoint></Activity>
        <Activity xsi:type="Schedule:Trigger" Id="A2" Name="A2"><EntryPoint>/Sat.missing</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E3" Name="E3" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Build("main.smpsed") throws InvalidFile

  @5.5.6.2.f @id:schedule-fault-fails-the-set-up
  Scenario: A fault in applying a schedule keeps the simulator from Standby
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
    When Build("main.smpsed") is attempted
    Then that call throws InvalidFile
    And GetState() returns anything but Standby

  @5.5.6.2.e @id:schedule-unresolved-after-reconnecting
  Scenario: What is still unresolved is an error by the end of a reconnection
    Given the simulator is set up
    And a file "main.smpsed":
      """
      <Parameter xsi:type="Assembly:StringArgument" Name="root" Value="Sat"/>
      <Task Id="Work" Name="Work">
        <Activity xsi:type="Schedule:Trigger" Id="A1" Name="A1"><EntryPoint>/Sat.missing</EntryPoint></Activity>
      </Task>
      <Event xsi:type="Schedule:SimulationEvent" Id="E2" Name="E2" SimulationTime="PT0.001S">
        <Task xlink:href="#Work" xlink:title="Work"/>
      </Event>
      """
    Then Reconfigure("main.smpsed") throws SEK_ActivityEntryPointDoesNotExist

  @5.5.6.2.g @id:schedule-fault-fails-the-reconnection
  Scenario: A fault in applying a schedule fails the reconnection
    Given the simulator is set up
    And a file "main.smpsed":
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
    Then Reconfigure("main.smpsed") throws InvalidFile

  @5.5.6.2.b @id:schema-fault-is-an-invalid-file
  Scenario: A fault that the parser finds is thrown as the schedule's InvalidFile
    Given a malformed file "main.smpsed":
      """
      <Nonsense/>
      """
    Then Build("main.smpsed") throws InvalidFile
