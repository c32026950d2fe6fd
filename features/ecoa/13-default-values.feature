Feature: Default values

  Background:
    Given the model "defaults" is running

  @13 @id:first-write-default-<type>
  Scenario Outline: The first write access to <what>
    Then "client" calls Get_Write_Access(<type>, handle = 0) giving status anything and data <value>

    Examples:
      | type    | what                                                | value       |
      | percent | a simple type finds its minimum                     | 4           |
      | offset  | a signed type finds its negative minimum            | -50         |
      | ratio   | a floating-point type finds its minimum             | 1.5         |
      | colour  | an enumeration finds its lowest value               | 3           |
      | point   | a record finds the default of each field            | [-50, 4]    |
      | shape   | a variant record finds the lowest selector's member | [3, 4, -50] |
      | trio    | a fixed array finds the default in each item        | [4, 4, 4]   |

  @13 @id:first-write-default-series
  Scenario: The first write access to a variable array finds a legal one
    Then "client" calls Get_Write_Access(series, handle = 0) giving status anything and data [] or [4] or [4, 4] or [4, 4, 4] or [4, 4, 4, 4]

  @13 @id:first-write-default-basic
  Scenario: The first write access to a basic type finds its minimum, or zero
    When "client" attempts got = Get_Write_Access(plain, handle = 0)
    Then one of these holds:
      | reading                        | step                         |
      | the minimum of the basic type  | got.data is -32767 or -32768 |
      | zero, as there is no sub-range | got.data is 0                |

  @13 @id:default-after-cancelled-write
  Scenario: A cancelled first write leaves no trace in the next
    Given "client" attempts Get_Write_Access(percent, handle = 0)
    And "client" calls Poke(percent, handle = 0, data = 77), then Cancel_Write_Access(percent, handle = 0)
    Then "client" calls Get_Write_Access(percent, handle = 1) giving status anything and data 4

  @13 @10.1.1.2 @id:no-response-default-<case>
  Scenario Outline: When no response came, the callback's <case> hold their defaults
    Given "client" calls Request_Async(post_timed, n = 1)
    And "client" enters ended = Response_Received(post_timed) with status a failure
    Then one of these holds:
      | reading                       | step                            |
      | the outputs hold defaults     | <defaults>                      |
      | the callback has no outputs   | ended.percent is absent         |
      | the status is not NO_RESPONSE | ended.status is not NO_RESPONSE |

    Examples:
      | case       | defaults                                                                                |
      | scalars    | ended.percent is 4 and ended.offset is -50 and ended.ratio is 1.5 and ended.colour is 3 |
      | structures | ended.point is [-50, 4] and ended.shape is [3, 4, -50] and ended.trio is [4, 4, 4]      |
