Feature: Triggers

  Background:
    Given the model "core" is running

  @11.5.1 @id:trigger-fires-after-delay
  Scenario: A trigger sends its event when the delay has passed
    When "client" calls set = Trigger_Set(alarm, delay = 20 beats)
    Then "client" enters rung = Event_Received(ring)
    And rung.at - set.at is about 20 beats
    When 30 beats pass
    Then as an observation, "client" has entered exactly: Event_Received(ring)

  @11.5.1 @9.4.4.3 @id:trigger-delay-with-seconds
  Scenario: A delay counts both its seconds and its nanoseconds
    When "client" calls set = Trigger_Set(alarm, delay = 1500 ms)
    And 1400 ms pass
    Then "client" enters rung = Event_Received(ring)
    And rung.at - set.at is about 1500 ms

  @11.5.1 @id:trigger-without-delay
  Scenario: A trigger with no delay either fires or is refused
    When "client" attempts set = Trigger_Set(alarm, delay = 0 ns)
    Then one of these holds:
      | reading       | step                                 |
      | it is refused | set.status is a failure              |
      | it fires      | "client" enters Event_Received(ring) |

  @11.5 @id:trigger-set-returns-at-once
  Scenario: Setting a trigger does not wait for it
    When "client" calls set = Trigger_Set(alarm, delay = 50 beats)
    Then set.done - set.at is at most 25 beats

  @11.5.1 @9.4.1 @id:trigger-set-while-pending
  Scenario: Setting a pending trigger again either fails or brings an event after the new delay
    When "client" attempts Trigger_Set(alarm, delay = 10 beats), then again = Trigger_Set(alarm, delay = 30 beats)
    Then one of these holds:
      | reading                       | step                                                                      |
      | a pending trigger is refused  | again.status is a failure                                                 |
      | a pending trigger is set anew | "client" enters Event_Received(ring) with at at least again.at + 29 beats |

  @11.5.1 @id:refused-set-changes-nothing
  Scenario: Setting a pending trigger again leaves its first delay in force, if it is refused
    When "client" attempts Trigger_Set(alarm, delay = 20 beats), then again = Trigger_Set(alarm, delay = 60 s)
    Then one of these holds:
      | reading                | step                                 |
      | the call was accepted  | again.status is OK                   |
      | the first delay stands | "client" enters Event_Received(ring) |

  @11.5.1 @id:trigger-set-from-its-event
  Scenario: A trigger that has expired can be set again from its own event
    Given "client" attempts again = Trigger_Set(alarm, delay = 5 beats) on the 1st Event_Received(ring)
    And "client" calls Trigger_Set(alarm, delay = 5 beats)
    And "client" enters Event_Received(ring)
    Then again.status is OK
    And "client" enters rung = Event_Received(ring)
    And rung.at - again.at is about 5 beats

  @11.5 @11.5.1 @id:two-triggers
  Scenario: Two triggers of a component each send their own event, at their own time
    When "client" calls slow = Trigger_Set(alarm, delay = 30 beats), then fast = Trigger_Set(timer, delay = 10 beats)
    Then "client" enters chimed = Event_Received(chime)
    And "client" enters rung = Event_Received(ring)
    And chimed.at - fast.at is about 10 beats and rung.at - slow.at is about 30 beats
    And "client" has entered in order: Event_Received(chime), Event_Received(ring)

  @11.5 @8 @id:trigger-per-instance
  Scenario: Each instance has its own trigger
    Given "client" calls Trigger_Set(alarm, delay = 60 s)
    When "client2" calls Trigger_Set(alarm, delay = 5 beats)
    Then "client2" enters Event_Received(ring)
    And "client" has entered nothing

  @11.5.2 @id:cancelled-trigger-is-silent
  Scenario: A trigger that is cancelled sends nothing
    When "client" calls Trigger_Set(alarm, delay = 20 beats), then Trigger_Cancel(alarm)
    And 30 beats pass
    Then "client" has entered nothing

  @11.5.2 @id:cancel-leaves-other-trigger
  Scenario: Cancelling one trigger leaves another pending
    When "client" calls Trigger_Set(alarm, delay = 20 beats), then Trigger_Set(timer, delay = 20 beats), then Trigger_Cancel(alarm)
    Then "client" enters Event_Received(chime)

  @11.5.2 @11.5.1 @id:trigger-set-after-cancel
  Scenario: A trigger that was cancelled can be set again, and only the new delay counts
    When "client" calls Trigger_Set(alarm, delay = 15 beats), then Trigger_Cancel(alarm), then set = Trigger_Set(alarm, delay = 30 beats)
    Then "client" enters rung = Event_Received(ring)
    And rung.at - set.at is about 30 beats

  @11.5.2 @9.4.1 @id:cancel-trigger-never-set
  Scenario: Cancelling a trigger that was never set fails
    Then "client" calls Trigger_Cancel(alarm) giving status a failure

  @11.5.2 @id:cancel-expired-trigger
  Scenario: Cancelling a trigger that has expired fails
    Given "client" calls Trigger_Set(alarm, delay = 2 beats)
    And "client" enters Event_Received(ring)
    Then "client" calls Trigger_Cancel(alarm) giving status a failure

  @11.5.2 @id:idle-cancel-has-no-effect
  Scenario: Cancelling a trigger that is not pending does not affect its next use
    Given "client" attempts Trigger_Cancel(alarm)
    When "client" calls Trigger_Set(alarm, delay = 5 beats)
    Then "client" enters Event_Received(ring)
