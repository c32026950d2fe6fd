Feature: Loading a library

  Background:
    Given a simulator in Building

  @5.3.7.ee.1.a @id:load-library-by-path
  Scenario: A library is loaded by the path of its file
    Given a library "Pack"
    When LoadLibrary(PathOf("libPack.so")) is called
    Then the executions are exactly: Pack.Initialise

  @5.3.7.ee.2.c @id:load-library-initialises-it
  Scenario: Each library's own Initialise is called once, as it is loaded
    Given a library "First"
    And a library "Second"
    When Load("Second") is called
    Then the executions are exactly: Second.Initialise
    When Load("First") is called
    Then the executions are exactly: Second.Initialise, First.Initialise

  @5.3.7.ee.2.c @id:library-registers-a-factory
  Scenario: A library can register a factory from its Initialise
    Given a library "Pack"
    And a detached factory "demo::Unit"
    And "Pack.Initialise" calls RegisterFactory("demo::Unit") when it runs
    When Load("Pack") is called
    Then GetFactory(GetUuid("demo::Unit")) returns "demo::Unit"

  @5.3.7.ee.2.a @id:load-missing-library
  Scenario: A path that leads to no file is refused
    Then LoadLibrary(PathOf("libAbsent.so")) throws LibraryNotFound

  @5.3.7.ee.2.b @id:load-library-without-initialise
  Scenario: A library that has no Initialise is refused
    Given a library "Hollow" without Initialise
    Then Load("Hollow") throws InvalidLibrary

  @5.3.7.ee.2.d @id:library-is-not-finalised-early
  Scenario: No library is finalised while the simulation goes on
    Given a library "Pack"
    And Load("Pack") is called
    And the record starts again
    And the simulator is set up
    When the simulator runs for 10 ns
    Then the executions are exactly: none

  @5.3.7.ee.2.d @id:<call>-finalises-libraries
  Scenario Outline: After <call>, each library is finalised once
    Given a library "First"
    And a library "Second"
    And Load("First") is called
    And Load("Second") is called
    And the simulator is set up
    And the record starts again
    When <call>() is called
    And Note("destruction") is called
    And Destroy() is called
    Then the executions are one of:
      | reading                                | executions                                     |
      | libraries are finalised by <call>      | {First.Finalise, Second.Finalise}, destruction |
      | libraries are finalised on destruction | destruction, {First.Finalise, Second.Finalise} |

    Examples:
      | call  |
      | Exit  |
      | Abort |
