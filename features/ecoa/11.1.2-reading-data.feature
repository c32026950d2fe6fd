Feature: Reading versioned data

  @11.1.2.1 @12.1 @id:read-published-value
  Scenario: Each reader gets the value that was published
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    Then "server" calls Get_Read_Access(level, handle = 0) giving status OK and data 5
    And "listener" calls Get_Read_Access(level, handle = 0) giving status OK and data 5

  @11.1.2.1 @id:read-latest-value
  Scenario: A reader gets the latest of several values, however often it asks
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "client" calls Publish(level, data = 6)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 6
    And "server" calls Read(level) giving status OK and data 6

  @11.1.2.1 @id:read-before-publish-fails
  Scenario: Data that was never published cannot be read, and the reader can tell why
    Given the model "core" is running
    Then "server" calls Get_Read_Access(level, handle = 0) giving status a failure
    And "server" calls Has_Data(level) giving result 0

  @11.1.2.1 @12.1 @id:read-before-publish-handle
  Scenario: The handle of data that was never published has a null pointer and the stamp zero
    Given the model "core" is running
    When "server" attempts got = Get_Read_Access(level, handle = 0)
    Then got.data is null and got.stamp is 0

  @11.1.2.1 @id:read-without-link
  Scenario: Data that has no link was never written
    Given the model "unlinked" is running
    Then "loner" calls Get_Read_Access(gauge, handle = 0) giving status a failure
    And "loner" calls Has_Data(gauge) giving result 0

  @11.1.2.1 @id:failed-reads-hold-nothing
  Scenario: A read that failed needs no release
    Given the model "core" is running
    And "server" attempts Get_Read_Access(level, handle = 0), then Get_Read_Access(level, handle = 1), then Get_Read_Access(level, handle = 2)
    And "client" calls Publish(level, data = 5)
    And the platform settles
    Then "server" calls Get_Read_Access(level, handle = 3) giving status OK and data 5

  @11.1.2.1 @12.1 @id:stamp-changes-with-each-publish
  Scenario: The stamp shows each update, even to the same value
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls first = Read(level)
    When "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls second = Read(level)
    Then second.stamp is not first.stamp and first.stamp is not 0

  @11.1.2.1 @id:stamp-changes-with-another-writer
  Scenario: The stamp shows an update by another writer
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls first = Read(level)
    When "client2" calls Publish(level, data = 6)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 6 and stamp not first.stamp

  @11.1.2.1 @id:stamp-stays-without-publish
  Scenario: The stamp stays while nothing is published
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    When "server" calls first = Read(level), then second = Read(level)
    Then second.stamp is first.stamp

  @11.1.2.1 @id:read-copy-is-stable
  Scenario: The copy that a reader holds does not change with later values
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls Get_Read_Access(level, handle = 0)
    When "client" calls Publish(level, data = 6)
    And the platform settles
    Then "server" calls Get_Read_Access(level, handle = 1) giving status OK and data 6
    And "server" calls Peek(level, handle = 0) giving data 5

  @11.1.2.1 @id:reader-change-is-lost
  Scenario: What a reader changes in its copy is lost on release
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    When "server" calls Get_Read_Access(level, handle = 0), then Poke(level, handle = 0, data = 99), then Release_Read_Access(level, handle = 0)
    Then "server" calls Read(level) giving status OK and data 5
    And "listener" calls Read(level) giving status OK and data 5

  @11.1.2.1 @id:read-limit
  Scenario: A reader cannot hold more versions than its model allows, and then gets the stamp zero
    Given the model "core" is running
    And "client" calls Publish(level, data = 1)
    And the platform settles
    And "server" calls Get_Read_Access(level, handle = 0)
    And "client" calls Publish(level, data = 2)
    And the platform settles
    And "server" calls Get_Read_Access(level, handle = 1)
    And "client" calls Publish(level, data = 3)
    And the platform settles
    Then "server" calls Get_Read_Access(level, handle = 2) giving status a failure and stamp 0

  @11.1.2.2 @id:release-frees-the-handle
  Scenario: A reader that releases each handle never reaches its limit
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    Then "server" calls:
      | call                                   | giving    |
      | Get_Read_Access(level, handle = 0)     | status OK |
      | Release_Read_Access(level, handle = 0) | status OK |
      | Get_Read_Access(level, handle = 1)     | status OK |
      | Release_Read_Access(level, handle = 1) | status OK |
      | Get_Read_Access(level, handle = 2)     | status OK |

  @11.1.2.2 @id:release-twice
  Scenario: A handle that was released is no longer valid
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls Get_Read_Access(level, handle = 0), then Release_Read_Access(level, handle = 0)
    Then "server" calls Release_Read_Access(level, handle = 0) giving status a failure

  @10.1.2 @id:updated-tells-every-reader
  Scenario: Each reader that asked for it is told of a new value
    Given the model "core" is running
    When "client" calls Publish(news, data = 5)
    Then "server" has entered exactly: Updated(news)
    And "listener" has entered exactly: Updated(news)

  @10.1.2 @id:updated-value-is-readable
  Scenario: The new value can be read by the time a reader is told of it
    Given the model "core" is running
    And "server" attempts seen = Read(news) on Updated(news)
    When "client" calls Publish(news, data = 5)
    Then seen.status is OK and seen.data is 5

  @10.1.2 @id:updated-again
  Scenario: A reader is told of the next value too
    Given the model "core" is running
    And "client" calls Publish(news, data = 5)
    And "server" enters Updated(news)
    When "client" calls Publish(news, data = 6)
    Then "server" enters Updated(news)

  @10.1.2 @id:no-update-by-default
  Scenario: A reader that did not ask is not told
    Given the model "core" is running
    When "client" calls Publish(level, data = 5)
    Then "server" has entered nothing

  @11.1.2.7 @id:initialized-by-publish
  Scenario: Data counts as initialised once it is published, and not before
    Given the model "core" is running
    Then "server" calls Is_Initialized(level) giving result 0
    When "client" calls Publish(level, data = 0)
    And the platform settles
    Then "server" calls Is_Initialized(level) giving result 1
    And "server" calls Is_Initialized(news) giving result 0

  @11.1.2.7 @id:initialized-by-default-value
  Scenario: Data with a default value in the assembly counts as initialised
    Given the model "initial_value" is running
    Then "reader" calls Is_Initialized(level) giving result 1
    And "reader" calls Read(level) giving status OK and data 42

  @11.1.2.1 @id:publish-replaces-default-value
  Scenario: A published value takes the place of the assembly's default value
    Given the model "initial_value" is running
    And as an observation, "reader" calls Read(level) giving status OK and data 42
    When "writer" calls Publish(level, data = 5)
    And the platform settles
    Then "reader" calls Read(level) giving status OK and data 5

  @11.1.2.8 @id:release-all-read-handles
  Scenario: Releasing all handles lets a reader at its limit read again
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls Get_Read_Access(level, handle = 0), then Get_Read_Access(level, handle = 1)
    When "server" calls Release_All_Data_Handles(level)
    Then "server" calls Get_Read_Access(level, handle = 2) giving status OK
    And "server" calls Get_Read_Access(level, handle = 3) giving status OK

  @11.1.2.8 @11.1.2.2 @id:release-after-release-all
  Scenario: A handle is no longer valid once all have been released
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls Get_Read_Access(level, handle = 0), then Release_All_Data_Handles(level)
    Then "server" calls Release_Read_Access(level, handle = 0) giving status a failure
