Feature: Values keep their meaning as they cross an operation

  @9.2 @id:event-carries-<type>
  Scenario Outline: An event carries both <low> and <high> as <type>
    Given the model "types" is running
    When "client" calls Event_Send(of_<type>, x = <low>), then Event_Send(of_<type>, x = <high>)
    Then "server" enters Event_Received(of_<type>) with x <low>
    And "server" enters Event_Received(of_<type>) with x <high>

    Examples:
      | type     | low                     | high                   |
      | boolean8 | 0                       | 1                      |
      | char8    | 0                       | 127                    |
      | int8     | -127                    | 127                    |
      | int16    | -32767                  | 32767                  |
      | int32    | -2147483647             | 2147483647             |
      | uint8    | 0                       | 255                    |
      | uint16   | 0                       | 65535                  |
      | uint32   | 0                       | 4294967295             |
      | float32  | -16777215               | 0.15625                |
      | double64 | -1.7976931348623157e308 | 1.7976931348623157e308 |

  @9.2 @id:event-carries-<type>
  Scenario Outline: An event carries the whole range of <type>, where the platform has it
    Given the model "wide_<type>" is running
    When "client" calls Event_Send(of_<type>, x = <low>), then Event_Send(of_<type>, x = <high>)
    Then "server" enters Event_Received(of_<type>) with x <low>
    And "server" enters Event_Received(of_<type>) with x <high>

    Examples:
      | type   | low                  | high                 |
      | int64  | -9223372036854775807 | 9223372036854775807  |
      | uint64 | 0                    | 18446744073709551615 |

  @9.2 @id:double-keeps-its-precision
  Scenario: A double loses none of its digits
    Given the model "types" is running
    When "client" calls Event_Send(of_double64, x = 1.0000000000000002)
    Then "server" enters Event_Received(of_double64) with x 1.0000000000000002

  @<clause> @id:event-carries-<case>
  Scenario Outline: An event carries <what>
    Given the model "types" is running
    When "client" calls Event_Send(of_<type>, x = <value>)
    Then "server" enters Event_Received(of_<type>) with x <value>

    Examples:
      | clause | case             | what                                    | type    | value                     |
      | 9.3.1  | range-minimum    | the minimum of a simple type            | offset  | -50                       |
      | 9.3.1  | range-maximum    | the maximum of a simple type            | percent | 100                       |
      | 9.3.1  | refined-simple   | a simple type that refines another      | share   | 90                        |
      | 9.3.2  | implied-label    | a label whose value is implied          | colour  | 4                         |
      | 9.3.2  | high-label       | a label beyond the range of an int8     | colour  | 200                       |
      | 9.3.3  | record           | a record with fields of unequal size    | point   | [-7, 100000, 2.5]         |
      | 9.3.4  | small-variant    | a variant record with its first member  | shape   | [3, 50, -20]              |
      | 9.3.4  | large-variant    | a variant record with its second member | shape   | [4, 60, [1, -2, 0.5]]     |
      | 9.3.4  | bare-variant     | a variant record that selects no member | shape   | [200, 70]                 |
      | 9.3.6  | partial-array    | a variable array that is partly filled  | series  | [7, 8]                    |
      | 9.3.6  | full-array       | a variable array that is full           | series  | [1, 2, 3, 4294967295]     |
      | 9.3.6  | empty-array      | a variable array that is empty          | series  | []                        |
      | 9.3.6  | string-with-null | characters beyond a null character      | word    | [65, 0, 66]               |
      | 9.3.6  | array-of-records | a variable array of records             | path    | [[1, 2, 0.5], [3, 4, -1]] |
      | 9.3.5  | array-of-arrays  | a fixed array of variable arrays        | grid    | [[1], [2, 3, 4]]          |

  @9.3.5 @9.5 @id:event-carries-fixed-array
  Scenario: A fixed array has as many items as the constant that sizes it
    Given the model "types" is running
    When "client" calls Event_Send(of_trio, x = [1, -2, 3])
    Then "server" enters Event_Received(of_trio) with x [1, -2, 3]

  @9.3.3 @9.1 @7 @id:event-carries-nested-record
  Scenario: A record built from another library's types keeps its fields in order
    Given the model "types" is running
    When "client" calls Event_Send(of_parcel, x = [[72, 73], [3, 5, -1], [[1, 2, 0.5]], 65535])
    Then "server" enters Event_Received(of_parcel) with x [[72, 73], [3, 5, -1], [[1, 2, 0.5]], 65535]

  @9.3.6 @id:short-array-after-long
  Scenario: A short array shows nothing of a longer one that went before
    Given the model "types" is running
    And "client" calls Event_Send(of_series, x = [1, 2, 3, 4])
    And "server" enters Event_Received(of_series)
    When "client" calls Event_Send(of_series, x = [9])
    Then "server" enters Event_Received(of_series) with x [9]

  @7 @9.3.4 @9.3.6 @id:sync-request-carries-structures
  Scenario: A synchronous request keeps its inputs and outputs in order
    Given the model "types" is running
    And "server" calls Answer(ask, x = [79, 75], y = 513, z = [4, 9, [1, 2, 0.5]]) on Request_Received(ask)
    When "client" calls got = Request_Sync(ask, a = -1, b = [5, 6], c = 2.5)
    Then "server" enters Request_Received(ask) with a -1 and b [5, 6] and c 2.5
    And got.x is [79, 75] and got.y is 513 and got.z is [4, 9, [1, 2, 0.5]]

  @7 @9.3.4 @9.3.6 @id:async-request-carries-structures
  Scenario: An asynchronous request keeps its inputs and outputs in order
    Given the model "types" is running
    When "client" calls Request_Async(post, a = -1, b = [5, 6], c = 2.5)
    Then "server" enters asked = Request_Received(post) with a -1 and b [5, 6] and c 2.5
    When "server" calls Response_Send(post, id = asked.id, x = [79, 75], y = 513, z = [3, 9, -4])
    Then "client" enters Response_Received(post) with x [79, 75] and y 513 and z [3, 9, -4]

  @9.3.3 @11.1.2.6 @id:data-carries-nested-record
  Scenario: Versioned data holds a nested record
    Given the model "types" is running
    When "client" calls Publish(parcel, data = [[72], [4, 5, [1, 2, 0.5]], [[3, 4, 1.5]], 7])
    And the platform settles
    Then "server" calls Read(parcel) giving status OK and data [[72], [4, 5, [1, 2, 0.5]], [[3, 4, 1.5]], 7]
