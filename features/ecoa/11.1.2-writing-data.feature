Feature: Writing versioned data

  @11.1.2.3 @id:first-write-access-status
  Scenario: Write access to data that was never written does not return OK
    Given the model "core" is running
    Then "client" calls Get_Write_Access(level, handle = 0) giving status a failure

  @11.1.2.3 @id:first-write-access-handle
  Scenario: Write access to data that was never written still gives a handle that can be published
    Given the model "core" is running
    When "client" attempts got = Get_Write_Access(level, handle = 0)
    Then got.data is not null or untouched
    And "client" calls Poke(level, handle = 0, data = 5), then Publish_Write_Access(level, handle = 0)

  @11.1.2.3 @id:write-access-starts-from-latest
  Scenario: Write access starts from the latest value
    Given the model "core" is running
    And "client" calls Publish(level, data = 5), then Publish(level, data = 6)
    And the platform settles
    Then "client" calls Get_Write_Access(level, handle = 0) giving status OK and data 6
    And as an observation, "client2" calls Get_Write_Access(level, handle = 0) giving status OK and data 6

  @11.1.2.3 @12.1 @id:writer-stamp-changes
  Scenario: A writer's stamp shows an update too
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "client" calls first = Get_Write_Access(level, handle = 0), then Publish_Write_Access(level, handle = 0)
    And the platform settles
    Then "client" calls Get_Write_Access(level, handle = 1) giving status OK and stamp not first.stamp

  @11.1.2.3 @id:write-only-access
  Scenario: A writer that cannot read still publishes
    Given the model "core" is running
    When "client" calls Publish(blind, data = 5), then Publish(blind, data = 6)
    And the platform settles
    Then "server" calls Read(blind) giving status OK and data 6

  @11.1.2.3 @id:write-copy-is-private
  Scenario: Readers see nothing of a change before it is published
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    When "client" calls Write_Access(level, handle = 0), then Poke(level, handle = 0, data = 6)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 5

  @11.1.2.3 @id:write-copies-are-separate
  Scenario: Each write access has memory of its own
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    When "client" calls Write_Access(level, handle = 0), then Write_Access(level, handle = 1)
    And "client" calls Poke(level, handle = 0, data = 6), then Poke(level, handle = 1, data = 7)
    Then "client" calls Peek(level, handle = 0) giving data 6

  @11.1.2.3 @id:write-limit
  Scenario: A writer cannot hold more versions than its model allows, and then gets the stamp zero
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "client" calls Get_Write_Access(level, handle = 0), then Get_Write_Access(level, handle = 1)
    Then "client" calls Get_Write_Access(level, handle = 2) giving status a failure and stamp 0

  @11.1.2.3 @9.4.1 @id:write-limit-status
  Scenario: A writer at its limit is not told that the data was never written
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "client" calls Get_Write_Access(level, handle = 0), then Get_Write_Access(level, handle = 1)
    Then "client" calls Get_Write_Access(level, handle = 2) giving status not DATA_NOT_INITIALIZED

  @11.1.2.3 @id:write-without-link
  Scenario: A writer that has no link keeps its value for itself
    Given the model "unlinked" is running
    When "loner" calls Publish(level, data = 5)
    And the platform settles
    Then "loner" calls Write_Access(level, handle = 0) giving status OK and data 5

  @11.1.2.4 @9.4.3 @id:update-access-starts-from-latest
  Scenario: Access to read and update starts from the current value
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    Then "client" calls Get_Selected_Write_Access(level, handle = 0, mode = READ_AND_UPDATE) giving status OK and data 5

  @11.1.2.4 @id:update-access-needs-a-value
  Scenario: Access to read and update fails if there is no value yet
    Given the model "core" is running
    Then "client" calls Get_Selected_Write_Access(level, handle = 0, mode = READ_AND_UPDATE) giving status a failure

  @11.1.2.4 @id:update-access-to-write-only-data
  Scenario: Access to read and update fails for a writer that cannot read
    Given the model "core" is running
    # Without the function, the test ends here, whatever becomes of a publish.
    And "client" attempts Get_Selected_Write_Access(level, handle = 0, mode = WRITE_ONLY)
    And "client" calls Publish(blind, data = 5)
    And the platform settles
    Then "client" calls Get_Selected_Write_Access(blind, handle = 0, mode = READ_AND_UPDATE) giving status a failure

  @11.1.2.4 @9.4.3 @id:overwrite-access-to-new-data
  Scenario: Access only to write lets the first value be published
    Given the model "core" is running
    When "client" attempts got = Get_Selected_Write_Access(level, handle = 0, mode = WRITE_ONLY)
    Then got.data is not null or untouched
    When "client" calls Poke(level, handle = 0, data = 5), then Publish_Write_Access(level, handle = 0)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 5

  @11.1.2.4 @id:overwrite-access-to-written-data
  Scenario: Access only to write succeeds on data that has a value
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    Then "client" calls Get_Selected_Write_Access(level, handle = 0, mode = WRITE_ONLY) giving status OK

  @11.1.2.5 @id:cancel-publishes-nothing
  Scenario: A change that is cancelled leaves the value and its stamp as they were
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    And "server" calls before = Read(level)
    When "client" calls Write_Access(level, handle = 0), then Poke(level, handle = 0, data = 6), then Cancel_Write_Access(level, handle = 0)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 5 and stamp before.stamp
    And "client" calls Write_Access(level, handle = 1) giving status OK and data 5

  @11.1.2.3 @11.1.2.5 @id:writer-stamp-stays-without-publish
  Scenario: A writer's stamp stays while nothing is published
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And the platform settles
    When "client" calls first = Write_Access(level, handle = 0), then Cancel_Write_Access(level, handle = 0)
    Then "client" calls Write_Access(level, handle = 1) giving status OK and stamp first.stamp

  @11.1.2.5 @10.1.2 @id:cancel-of-first-write
  Scenario: Cancelling the first write tells nobody, and leaves the data unwritten
    Given the model "core" is running
    When "client" calls Write_Access(news, handle = 0), then Poke(news, handle = 0, data = 6), then Cancel_Write_Access(news, handle = 0)
    Then "server" has entered nothing
    And "server" calls Read(news) giving status a failure

  @<clause> @id:<case>-frees-the-handle
  Scenario Outline: A writer that ends each access with <call> never reaches its limit
    Given the model "core" is running
    Then "client" calls:
      | call                            | giving    |
      | Write_Access(level, handle = 0) | status OK |
      | <call>(level, handle = 0)       | status OK |
      | Write_Access(level, handle = 1) | status OK |
      | <call>(level, handle = 1)       | status OK |
      | Write_Access(level, handle = 2) | status OK |

    Examples:
      | clause   | case    | call                 |
      | 11.1.2.5 | cancel  | Cancel_Write_Access  |
      | 11.1.2.6 | publish | Publish_Write_Access |

  @<clause> @id:<case>
  Scenario Outline: <second> fails on a handle that <first> gave back
    Given the model "core" is running
    And "client" calls Write_Access(level, handle = 0), then <first>(level, handle = 0)
    Then "client" calls <second>(level, handle = 0) giving status a failure

    Examples:
      | clause   | case                 | first                | second               |
      | 11.1.2.5 | cancel-twice         | Cancel_Write_Access  | Cancel_Write_Access  |
      | 11.1.2.5 | cancel-after-publish | Publish_Write_Access | Cancel_Write_Access  |
      | 11.1.2.6 | publish-twice        | Publish_Write_Access | Publish_Write_Access |
      | 11.1.2.6 | publish-after-cancel | Cancel_Write_Access  | Publish_Write_Access |

  @11.1.2.6 @id:publish-reaches-every-reader
  Scenario: What a writer publishes becomes available to all readers
    Given the model "core" is running
    And "client" calls Write_Access(level, handle = 0), then Poke(level, handle = 0, data = 5)
    When "client" calls Publish_Write_Access(level, handle = 0)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 5
    And "listener" calls Read(level) giving status OK and data 5

  @11.1.2.6 @id:last-publish-holds
  Scenario: Of two copies, readers get the one that was published last
    Given the model "core" is running
    And "client" calls Write_Access(level, handle = 0), then Write_Access(level, handle = 1)
    And "client" calls Poke(level, handle = 0, data = 6), then Poke(level, handle = 1, data = 7)
    When "client" calls Publish_Write_Access(level, handle = 1), then Publish_Write_Access(level, handle = 0)
    And the platform settles
    Then "server" calls Read(level) giving status OK and data 6

  @11.1.2.8 @id:release-all-write-handles
  Scenario: Releasing all handles publishes nothing, and lets a writer at its limit write again
    Given the model "core" is running
    And "client" calls Publish(level, data = 5)
    And "client" calls Write_Access(level, handle = 0), then Write_Access(level, handle = 1)
    And "client" calls Poke(level, handle = 0, data = 6), then Poke(level, handle = 1, data = 6)
    When "client" calls Release_All_Data_Handles(level)
    And the platform settles
    Then "client" calls Write_Access(level, handle = 2), then Write_Access(level, handle = 3)
    And "server" calls Read(level) giving status OK and data 5
