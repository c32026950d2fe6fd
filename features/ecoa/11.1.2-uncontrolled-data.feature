Feature: Versioned data without access control

  Background:
    Given the model "uncontrolled" is running
    And "writer" calls Publish(level, data = 5)
    And the platform settles

  @11.1.2.3 @id:uncontrolled-write-is-direct
  Scenario: A writer changes the data itself, before it publishes
    When "writer" calls Write_Access(level, handle = 0), then Poke(level, handle = 0, data = 6)
    Then "reader" calls Read(level) giving status OK and data 6

  @11.1.2.1 @id:uncontrolled-read-is-direct
  Scenario: A reader's handle shows later values, because it points to the data itself
    Given "reader" calls Get_Read_Access(level, handle = 0)
    When "writer" calls Publish(level, data = 6)
    Then "reader" calls Peek(level, handle = 0) giving data 6

  @11.1.2.1 @id:uncontrolled-reader-change-stays
  Scenario: What a reader changes stays in the data
    When "reader" calls Get_Read_Access(level, handle = 0), then Poke(level, handle = 0, data = 99), then Release_Read_Access(level, handle = 0)
    Then "reader" calls Read(level) giving status OK and data 99

  @11.1.2.5 @id:uncontrolled-cancel-undoes-nothing
  Scenario: Cancelling cannot take a change back
    When "writer" calls Write_Access(level, handle = 0), then Poke(level, handle = 0, data = 6), then Cancel_Write_Access(level, handle = 0)
    Then "reader" calls Read(level) giving status OK and data 6

  @11.1.2.1 @11.1.2.6 @id:uncontrolled-stamp
  Scenario: The stamp changes when a writer publishes, not when it writes
    Given "reader" calls before = Read(level)
    When "writer" calls Write_Access(level, handle = 0), then Poke(level, handle = 0, data = 6)
    Then "reader" calls Read(level) giving status OK and stamp before.stamp
    When "writer" calls Publish_Write_Access(level, handle = 0)
    And the platform settles
    Then "reader" calls Read(level) giving status OK and stamp not before.stamp

  @11.1.2.3 @id:uncontrolled-write-limit
  Scenario: Handles count against the limit although there are no copies
    Given "writer" calls Write_Access(level, handle = 0)
    Then "writer" calls Write_Access(level, handle = 1) giving status a failure

  @10.1.2 @id:uncontrolled-updated
  Scenario: A reader is told when a writer publishes
    Given the record starts again
    When "writer" calls Publish(level, data = 6)
    Then "reader" has entered exactly: Updated(level)
