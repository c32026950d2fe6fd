Feature: Persistent information
  The PINFO "digits" holds the ten characters 0123456789.

  @11.6.1 @id:pinfo-read-moves-index
  Scenario: Each read goes on where the last one ended
    Given the model "pinfo" is running
    Then "reader" calls:
      | call                         | giving                                |
      | PINFO_Read(digits, size = 4) | status OK and count 4 and data "0123" |
      | PINFO_Read(digits, size = 2) | status OK and count 2 and data "45"   |
    And "reader" calls PINFO_Read(digits, size = 4) giving status OK and count 4 and data "6789"

  @11.6.1 @id:pinfo-read-past-end
  Scenario: A read gives no more than is left, and leaves the index at the end
    Given the model "pinfo" is running
    And "reader" calls PINFO_Read(digits, size = 7)
    Then "reader" calls PINFO_Read(digits, size = 50) giving status OK and count 3 and data "789"
    And "reader" calls PINFO_Seek(digits, offset = 0, whence = SEEK_CUR) giving status OK and position 10

  @11.6.1 @id:pinfo-read-at-end
  Scenario: A read at the end gives no bytes
    Given the model "pinfo" is running
    And "reader" calls PINFO_Read(digits, size = 10)
    Then "reader" calls PINFO_Read(digits, size = 1) giving status anything and count 0

  @11.6.1 @id:pinfo-read-empty
  Scenario: An empty PINFO gives no bytes
    Given the model "pinfo" is running
    Then "reader" calls PINFO_Read(vacant, size = 4) giving status anything and count 0

  @11.6.1 @id:pinfo-read-nothing
  Scenario: A read of no bytes leaves the index where it was
    Given the model "pinfo" is running
    When "reader" attempts PINFO_Read(digits, size = 0)
    Then "reader" calls PINFO_Read(digits, size = 2) giving status OK and data "01"

  @11.6.1 @id:pinfo-index-per-pinfo
  Scenario: Each PINFO has its own index
    Given the model "pinfo" is running
    When "reader" calls PINFO_Read(digits, size = 4)
    Then "reader" calls PINFO_Read(own, size = 2) giving status OK and data "ab"
    And as an observation, "reader2" calls PINFO_Read(digits, size = 2) giving status OK and data "01"

  @11.6.4 @id:pinfo-file-per-instance
  Scenario: Each instance reads the file that the assembly gives it
    Given the model "pinfo" is running
    Then "reader" calls PINFO_Read(own, size = 6) giving status OK and data "abcdef"
    And "reader2" calls PINFO_Read(own, size = 6) giving status OK and data "ABCDEF"

  @11.6.1 @10.2 @id:pinfo-after-restart
  Scenario: A component that was shut down can read its PINFO when it is initialised again
    Given the model "supervised_pinfo" is running
    And "reader" attempts PINFO_Seek(digits, offset = 0, whence = SEEK_SET), then again = PINFO_Read(digits, size = 3) on Initialize_Received
    And "boss" calls Component_State_Command(asset = "reader", command = SHUTDOWN)
    And "reader" enters Shutdown_Received
    And the platform settles
    When "boss" calls Component_State_Command(asset = "reader", command = INIT)
    Then again.status is OK and again.data is "012"

  @11.6.3 @9.4.7 @id:pinfo-seek-<case>
  Scenario Outline: From the index 4, a seek by <offset> with <whence> leads to <position>
    Given the model "pinfo" is running
    And "reader" calls PINFO_Read(digits, size = 4)
    Then "reader" calls PINFO_Seek(digits, offset = <offset>, whence = <whence>) giving status OK and position <position>
    And "reader" calls PINFO_Read(digits, size = 1) giving status OK and data "<position>"

    Examples:
      | case          | whence   | offset | position |
      | rewind        | SEEK_SET | 0      | 0        |
      | from-start    | SEEK_SET | 7      | 7        |
      | forwards      | SEEK_CUR | 2      | 6        |
      | in-place      | SEEK_CUR | 0      | 4        |
      | backwards     | SEEK_CUR | -3     | 1        |
      | back-to-start | SEEK_CUR | -4     | 0        |
      | from-end      | SEEK_END | -2     | 8        |
      | end-to-start  | SEEK_END | -10    | 0        |

  @11.6.3 @id:pinfo-seek-to-end-<case>
  Scenario Outline: The end itself can be reached with <whence>
    Given the model "pinfo" is running
    And "reader" calls PINFO_Read(digits, size = 4)
    Then "reader" calls PINFO_Seek(digits, offset = <offset>, whence = <whence>) giving status OK and position 10

    Examples:
      | case | whence   | offset |
      | set  | SEEK_SET | 10     |
      | cur  | SEEK_CUR | 6      |
      | end  | SEEK_END | 0      |

  @11.6.3 @id:pinfo-seek-before-start-<case>
  Scenario Outline: A seek before the start with <whence> fails, and reports the index unchanged
    Given the model "pinfo" is running
    And "reader" calls PINFO_Read(digits, size = 4)
    Then "reader" calls PINFO_Seek(digits, offset = <offset>, whence = <whence>) giving status a failure and position 4
    And "reader" calls PINFO_Read(digits, size = 1) giving status OK and data "4"

    Examples:
      | case | whence   | offset |
      | set  | SEEK_SET | -1     |
      | cur  | SEEK_CUR | -5     |
      | end  | SEEK_END | -11    |

  @11.6.3 @id:pinfo-seek-past-end-<case>
  Scenario Outline: A seek past the end by <offset> with <whence> fails in place, or stops at the end
    Given the model "pinfo" is running
    And "reader" calls PINFO_Read(digits, size = 4)
    When "reader" attempts sought = PINFO_Seek(digits, offset = <offset>, whence = <whence>), then rest = PINFO_Read(digits, size = 10)
    Then one of these holds:
      | reading             | step                                                                    |
      | it fails            | sought.status is a failure and sought.position is 4 and rest.count is 6 |
      | it stops at the end | sought.status is OK and sought.position is 10 and rest.count is 0       |

    Examples:
      | case | whence   | offset     |
      | set  | SEEK_SET | 11         |
      | cur  | SEEK_CUR | 7          |
      | end  | SEEK_END | 1          |
      | far  | SEEK_CUR | 2147483647 |

  @11.6.2 @id:pinfo-write-at-index
  Scenario: A write replaces the bytes at the index, and keeps those before it
    Given the model "pinfo_write" is running
    And "writer" calls PINFO_Seek(digits, offset = 3, whence = SEEK_SET)
    Then "writer" calls PINFO_Write(digits, data = "abc") giving status OK and count 3
    When "writer" calls PINFO_Seek(digits, offset = 0, whence = SEEK_SET)
    Then "writer" calls PINFO_Read(digits, size = 6) giving status OK and data "012abc"
    And as an observation, "writer" calls PINFO_Read(digits, size = 10) giving status OK and data "6789"

  @11.6.2 @id:pinfo-write-moves-index
  Scenario: A write leaves the index behind what it wrote
    Given the model "pinfo_write" is running
    When "writer" calls PINFO_Write(digits, data = "ab"), then PINFO_Write(digits, data = "cde")
    Then "writer" calls PINFO_Seek(digits, offset = 0, whence = SEEK_CUR) giving status OK and position 5

  @11.6.2 @id:pinfo-write-past-end
  Scenario: A write across the end counts just the bytes that it stored
    Given the model "pinfo_write" is running
    And "writer" calls PINFO_Seek(digits, offset = 8, whence = SEEK_SET)
    When "writer" attempts wrote = PINFO_Write(digits, data = "abcd")
    And "writer" calls PINFO_Seek(digits, offset = 8, whence = SEEK_SET), then stored = PINFO_Read(digits, size = 10)
    Then one of these holds:
      | reading                   | step                                                              |
      | the PINFO grows           | wrote.status is OK and wrote.count is 4 and stored.data is "abcd" |
      | the write ends at the end | wrote.count is 2 and stored.data is "ab"                          |
      | the write fails           | wrote.status is a failure and stored.data is "89"                 |
