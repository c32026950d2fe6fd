Feature: What the dedicated platform does and the reference does not
  The standard requires none of this.

  Background:
    Given the model "core" is running

  @11.1.1.2 @id:first-id
  Scenario: Zero is an id
    Then "client" calls Request_Async(post, n = 1) giving id 0

  @11.1.2.3 @id:junk
  Scenario: A write-only copy holds junk
    When "client" calls Publish(blind, data = 5)
    Then "client" calls Get_Write_Access(blind, handle = 0) giving data 7

  @11.4.3 @id:unsynchronized
  Scenario: The system clock is not synchronised
    Then "client" calls Get_Absolute_System_Time() giving status CLOCK_UNSYNCHRONIZED

  @11.1.3 @id:long-queue
  Scenario: A queue is longer than the model says
    When "client" calls Event_Send(narrow, n = 1), then Event_Send(narrow, n = 2), then Event_Send(narrow, n = 3)
    Then "client" has entered exactly: Event_Received(narrowed) with n 1, Event_Received(narrowed) with n 2, Event_Received(narrowed) with n 3
