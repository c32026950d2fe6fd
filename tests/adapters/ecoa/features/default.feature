@8
Feature: Calls reach the fake platform, and what it does comes back

  @id:values
  Scenario: Values cross a visit that is nested in a call
    Given the model "types" is running
    When "client" calls Event_Send(of_int8, x = -128), then Event_Send(of_float32, x = 0.1)
    And "client" calls Event_Send(of_double64, x = 1.0000000000000002), then Event_Send(of_series)
    And "client" calls Event_Send(of_shape, x = [200, 5]), then Event_Send(of_grid, x = [[1], []])
    And "client" calls Event_Send(of_parcel, x = [[97], [4, 9, [-1, 2, 300]], [[1, 2, 0.5]], 65535])
    Then "server" enters Event_Received(of_int8) with x -128
    And "server" enters Event_Received(of_float32) with x 0.1
    And "server" enters Event_Received(of_double64) with x 1.0000000000000002
    And "server" enters Event_Received(of_series) with x []
    And "server" enters Event_Received(of_shape) with x [200, 5]
    And "server" enters Event_Received(of_grid) with x [[1], []]
    And "server" enters Event_Received(of_parcel) with x [[97], [4, 9, [-1, 2, 300]], [[1, 2, 0.5]], 65535]

  @id:requests
  Scenario: Requests and responses
    Given the model "core" is running
    And "server" calls Answer(ask_now, r = entry.n + entry.id) on Request_Received(ask_now)
    When "client" calls Request_Sync(ask_now, n = 3) giving status OK and r 80
    And "client2" calls Request_Async(post, n = 1) giving status OK and id 78
    Then "client2" enters Response_Received(post) with id 78 and status TIMEOUT
    And "server" calls Request_Cancel(post, id = 78)
    And "server" calls Response_Send(post, id = 1) giving status RESOURCE_NOT_AVAILABLE

  @id:data
  Scenario: Each instance keeps its own handles
    Given the model "core" is running
    When "client" calls Get_Write_Access(level, handle = 15), then Poke(level, handle = 15, data = 9)
    Then "client2" calls Peek(level, handle = 15) giving data null
    And "server" calls Get_Read_Access(level, handle = 1) giving status OK and stamp 5 and data 9
    And "server" calls Release_Read_Access(level, handle = 1), then Peek(level, handle = 1) giving data null
    And "server" calls Is_Initialized(level) giving result 1

  @id:services
  Scenario: Logs, clocks, triggers and contexts
    Given the model "core" is running
    When "client" calls Log_Info(text = "a  100% é"), then Raise_Error(text = "", code = 4294967295)
    Then the log contains "<a  100% é>"
    And the log contains "code 4294967295"
    And "client" calls Get_Absolute_System_Time() giving status OK and seconds 3 and nanoseconds 4
    And "client" calls Trigger_Set(alarm, delay = 3000000004)
    And "client" calls Keep(user, value = 7), then Recall(user) giving value 7
    And "client2" calls Recall(user) giving value 0

  @id:pinfo-<turn>
  Scenario Outline: Each test has a fresh PINFO, <turn>
    Given the model "pinfo_write" is running
    Then "writer" calls PINFO_Read(digits, size = 4) giving status OK and count 4 and data "0123"
    And "writer" calls PINFO_Write(digits, data = "a b") giving status OK and count 3
    And "writer" calls PINFO_Read(digits, size = 4) giving data "a b3"
    And "writer" calls PINFO_Seek(digits, offset = -1, whence = SEEK_END) giving position 199

    Examples:
      | turn   |
      | first  |
      | second |

  @id:external-thread
  Scenario: A stopped external thread ends its visit, and a new one connects
    Given the model "external" is running
    When "worker2" calls Start_External_Task()
    And the external thread of "worker2" calls Event_Send(note, n = 6)
    Then "server" enters Event_Received(note) with n 6
    When "worker2" calls Stop_External_Task()
    Then the external thread of "worker2" has stopped
    When "worker2" calls Start_External_Task()
    Then the external thread of "worker2" is running

  @id:external-interface
  Scenario: The driver posts an external operation
    Given the model "external_interface" is running
    When external software sends feedback(a = -1, b = 2, c = 3)
    Then "server" enters Event_Received(triple) with a -1 and b 2 and c 3

  @id:executables
  Scenario: Probes connect from two executables, and assets go by name
    Given the model "executables" is started
    Then "worker" enters Start_Received
    And "boss" enters Start_Received
    And "boss" calls Get_Executable_Status(asset = "annex") giving state LAUNCHED
    When "boss" calls Component_State_Command(asset = "worker", command = STOP)
    Then "boss" enters On_State_Change with component "worker" and state READY and previous IDLE
