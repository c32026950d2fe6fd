<!-- The predefined types of 9.4. The numbers of labels are for a binding to choose. -->
<library xmlns="http://www.ecoa.technology/DataTypes/3.0">
  <record name="hr_time"><field name="seconds" type="uint32"/><field name="nanoseconds" type="uint32"/></record>
  <record name="global_time"><field name="seconds" type="uint32"/><field name="nanoseconds" type="uint32"/></record>
  <record name="duration"><field name="seconds" type="uint32"/><field name="nanoseconds" type="uint32"/></record>
  <simple name="nano_time" type="int64"/>
  <array name="log" type="char8" maxNumber="256"/>
  <simple name="error_id" type="uint32"/>
  <simple name="error_code" type="uint32"/>
  <simple name="asset_id" type="uint32"/>
  <enum name="return_status" type="uint32">
    <value name="OK"/>
    <value name="FAILURE"/>
    <value name="INVALID_HANDLE"/>
    <value name="DATA_NOT_INITIALIZED"/>
    <value name="NO_DATA"/>
    <value name="INVALID_IDENTIFIER"/>
    <value name="NO_RESPONSE"/>
    <value name="TIMEOUT"/>
    <value name="OPERATION_ALREADY_PENDING"/>
    <value name="CLOCK_UNSYNCHRONIZED"/>
    <value name="RESOURCE_NOT_AVAILABLE"/>
    <value name="OPERATION_NOT_AVAILABLE"/>
    <value name="INVALID_PARAMETER"/>
    <value name="INVALID_IN_PARAMETER"/>
    <value name="INVALID_OUT_PARAMETER"/>
  </enum>
  <enum name="write_access_mode" type="uint32">
    <value name="READ_AND_UPDATE"/>
    <value name="WRITE_ONLY"/>
  </enum>
  <enum name="information_category" type="uint32">
    <value name="NONE"/>
    <value name="CRITICAL"/>
    <value name="ERROR"/>
    <value name="WARNING"/>
    <value name="INFO"/>
    <value name="DEBUG"/>
    <value name="TRACE"/>
  </enum>
  <enum name="asset_type" type="uint32">
    <value name="COMPONENT"/>
    <value name="EXECUTABLE"/>
  </enum>
  <enum name="error_type" type="uint32">
    <value name="RESOURCE_NOT_AVAILABLE"/>
    <value name="UNAVAILABLE"/>
    <value name="MEMORY_VIOLATION"/>
    <value name="NUMERICAL_ERROR"/>
    <value name="ILLEGAL_INSTRUCTION"/>
    <value name="STACK_OVERFLOW"/>
    <value name="DEADLINE_VIOLATION"/>
    <value name="OVERFLOW"/>
    <value name="UNDERFLOW"/>
    <value name="ILLEGAL_INPUT_ARGS"/>
    <value name="ILLEGAL_OUTPUT_ARGS"/>
    <value name="ERROR"/>
    <value name="FATAL_ERROR"/>
    <value name="HARDWARE_FAULT"/>
    <value name="POWER_FAIL"/>
    <value name="COMMUNICATION_ERROR"/>
    <value name="INVALID_CONFIG"/>
    <value name="INITIALISATION_PROBLEM"/>
    <value name="CLOCK_UNSYNCHRONIZED"/>
  </enum>
  <enum name="seek_whence_type" type="uint32">
    <value name="SEEK_SET"/>
    <value name="SEEK_CUR"/>
    <value name="SEEK_END"/>
  </enum>
  <enum name="component_state" type="uint32">
    <value name="UNAVAILABLE"/>
    <value name="IDLE"/>
    <value name="READY"/>
    <value name="RUNNING"/>
  </enum>
  <enum name="component_command" type="uint32">
    <value name="INIT"/>
    <value name="START"/>
    <value name="STOP"/>
    <value name="RESET"/>
    <value name="SHUTDOWN"/>
    <value name="KILL"/>
  </enum>
  <enum name="executable_state" type="uint32">
    <value name="NOT_LAUNCHED"/>
    <value name="LAUNCHED"/>
  </enum>
  <enum name="executable_command" type="uint32">
    <value name="START"/>
    <value name="STOP"/>
  </enum>
</library>
