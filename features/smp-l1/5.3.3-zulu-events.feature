Feature: Events in Zulu time

  Background:
    Given a simulator in Standby

  @5.3.3.w.2 @5.3.3.h @smp2:4.1.3.1.5 @smp2:3.6.1.1 @id:zulu-event-runs-in-standby
  Scenario: A Zulu time event runs in Standby, and moves no simulation time
    When event "alarm" scheduled after 2 beats of Zulu time
    Then the executions are exactly: alarm at 0 ns in Standby

  @5.3.3.w.2 @smp2:4.1.3.1.5 @id:zulu-event-runs-after-a-run
  Scenario: A Zulu time event runs in the Standby that follows a run
    Given the simulator runs for 10 ns
    When event "alarm" scheduled after 2 beats of Zulu time
    Then the executions are exactly: alarm

  @5.3.3.h @smp2:4.1.3.1.5 @smp2:3.6.1.1 @id:zulu-event-runs-while-executing
  Scenario: A Zulu time event runs while the simulator executes
    Given event "work" scheduled after 1 ns, repeating every 1 ns forever
    And "work" calls Sleep(1 beat) when it runs
    And "work" calls AddZuluTimeEvent("alarm", GetZuluTime() + 2 beats, 0, 0) when it first runs
    When the simulator runs for 8 ns
    Then the executions of alarm are exactly: alarm in Executing

  @5.3.3.h.1.b @smp2:4.1.3.1.5 @id:zulu-event-is-not-early
  Scenario: A Zulu time event does not run before its time
    Given due = GetZuluTime() + 4 beats
    And "alarm" calls GetZuluTime() when it runs
    When event "alarm" scheduled at Zulu time due
    Then "alarm" saw GetZuluTime return at least due - 1 beat

  @5.3.3.h @smp2:4.1.3.1.5 @id:earlier-zulu-event-overtakes
  Scenario: A Zulu time event does not wait for a later one that was posted before it
    Given event "distant" scheduled after 1 h of Zulu time
    And 2 beats pass
    When event "near" scheduled after 2 beats of Zulu time
    Then the executions are exactly: near

  @5.3.3.h @5.3.3.b.3 @smp2:4.1.3.1.5 @id:cyclic-zulu-event
  Scenario: A cyclic Zulu time event runs one time more than its repeat count
    When event "alarm" scheduled after 2 beats of Zulu time, repeating every 1 beat 2 times
    Then the executions are exactly: alarm, alarm, alarm

  @5.3.3.d @id:zulu-events-run-in-posting-order
  Scenario: Zulu time events of the same time run in the order of their posting
    Given due = GetZuluTime() + 3 beats
    When event "z" scheduled at Zulu time due
    And event "a" scheduled at Zulu time due
    And event "m" scheduled at Zulu time due
    Then the executions are exactly: z, a, m

  @5.3.3.h.2.a @id:zulu-event-in-the-past
  Scenario: AddZuluTimeEvent refuses a time that has passed
    Then AddZuluTimeEvent("alarm", GetZuluTime() - 1 s, 0, 0) throws InvalidEventTime
    And the executions are exactly: none

  @5.3.3.h.2.b @5.3.3.c.3 @id:zulu-event-with-<case>
  Scenario Outline: AddZuluTimeEvent refuses <case>
    Then AddZuluTimeEvent("alarm", GetZuluTime() + 2 beats, <cycle>, <repeat>) throws InvalidCycleTime
    When 2 beats pass
    Then the executions are exactly: none

    Examples:
      | case                           | cycle | repeat  |
      | repeats backwards              | -1 ns | 1       |
      | endless repeats at no distance | 0 ns  | forever |

  @5.3.3.h.2.c @5.3.3.k @smp2:4.1.3.1.12 @smp2:4.1.3.1.5 @id:remove-zulu-event
  Scenario: The id that AddZuluTimeEvent returns removes that event
    Given due = GetZuluTime() + 3 beats
    And event "gone" scheduled at Zulu time due
    And event "kept" scheduled at Zulu time due
    When RemoveEvent("gone") is called
    Then the executions are exactly: kept

  @5.3.3.k.2.b @smp2:4.1.3.1.12 @id:remove-running-zulu-event
  Scenario: A Zulu time event that removes itself does not repeat
    Given "alarm" removes event "alarm" when it first runs
    When event "alarm" scheduled after 2 beats of Zulu time, repeating every 1 beat forever
    Then the executions are exactly: alarm

  @5.3.3.r.1 @id:current-zulu-event-id
  Scenario: A running Zulu time event sees its own id as the current one
    Given "alarm" calls GetCurrentEventId() when it runs
    When event "alarm" scheduled after 2 beats of Zulu time
    Then "alarm" saw GetCurrentEventId return "alarm"

  @5.3.3.w.1 @id:zulu-event-adds-immediate-event
  Scenario: An immediate event that a Zulu time event adds in Standby waits for the next run
    Given "alarm" calls AddImmediateEvent("now") when it runs
    And event "alarm" scheduled after 2 beats of Zulu time
    And the executions include in order: alarm
    When the simulator runs for 10 ns
    Then the executions are exactly: alarm, now in Executing

  @5.3.3.o @smp2:4.1.3.1.9 @id:advance-zulu-event
  Scenario: SetEventZuluTime brings an event forward
    Given event "alarm" scheduled after 1 h of Zulu time
    And 2 beats pass
    When SetEventZuluTime("alarm", GetZuluTime() + 2 beats) is called
    Then the executions are exactly: alarm

  @5.3.3.o @smp2:4.1.3.1.9 @id:postpone-zulu-event
  Scenario: SetEventZuluTime puts an event off
    Given event "alarm" scheduled after 3 beats of Zulu time
    When SetEventZuluTime("alarm", GetZuluTime() + 1 h) is called
    And 3 beats pass
    Then the executions are exactly: none

  @5.3.3.o.2.c @smp2:4.1.3.1.9 @id:move-zulu-event-into-the-past
  Scenario: SetEventZuluTime removes an event that it would move into the past
    Given event "alarm" scheduled after 1 h of Zulu time, repeating every 1 beat forever
    When SetEventZuluTime("alarm", GetZuluTime() - 1 s) is called
    Then the executions are exactly: none
    And RemoveEvent("alarm") throws InvalidEventId

  @5.3.3.o.2.d @smp2:4.1.3.1.9 @id:move-cyclic-zulu-event
  Scenario: SetEventZuluTime moves all the repeats
    Given event "alarm" scheduled after 1 h of Zulu time, repeating every 1 beat 2 times
    And 2 beats pass
    When SetEventZuluTime("alarm", GetZuluTime() + 2 beats) is called
    Then the executions are exactly: alarm, alarm, alarm

  @5.3.3.o.2.a @5.3.3.b.2 @smp2:4.1.3.1.9 @id:set-event-zulu-time-on-finished-event
  Scenario: SetEventZuluTime refuses an event that has left the scheduler
    Given event "alarm" scheduled after 2 beats of Zulu time
    And the executions include in order: alarm
    Then SetEventZuluTime("alarm", GetZuluTime() + 1 h) throws InvalidEventId

  @5.3.3.q @5.3.3.p @smp2:4.1.3.1.11 @smp2:4.1.3.1.10 @id:make-zulu-event-cyclic
  Scenario: A cycle time and then a count make a Zulu time event cyclic
    Given event "alarm" scheduled after 3 beats of Zulu time
    When SetEventCycleTime("alarm", 1 beat) is called
    And SetEventCount("alarm", 1) is called
    Then the executions are exactly: alarm, alarm

  @5.3.3.u @smp2:4.1.3.1.5 @id:epoch-jump-leaves-zulu-events
  Scenario: A jump in epoch time does not move a Zulu time event
    Given event "alarm" scheduled after 3 beats of Zulu time
    When SetEpochTime(GetZuluTime() + 24 h) is called
    Then the executions are exactly: alarm

  @5.3.3.b.4 @5.3.3.h @smp2:4.1.3.1.5 @id:slow-zulu-event-keeps-its-repeats
  Scenario: A Zulu time event that overruns its cycle loses none of its repeats
    Given "alarm" calls Sleep(3 beats) when it first runs
    When event "alarm" scheduled after 2 beats of Zulu time, repeating every 1 beat 2 times
    Then the executions are exactly: alarm, alarm, alarm
