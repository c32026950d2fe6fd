// How your platform's C binding differs from others. Edit this file, then build the probe models.
//
// Change names and signatures only. Whatever this file corrects goes untested.
//
// A component defines PROBE as its implementation's name before it includes this file, and as they
// apply PROBE_IS_EXTERNAL, PROBE_IS_SUPERVISOR and PROBE_IS_FAULT_HANDLER.

// ---- Switches, each 0 or 1. A function that is switched off answers "Unsupported". ----

#define SHIM_IMMEDIATE_REQUEST_ID 1   // 10.1.1.1.2: an immediate request comes with an ID.
#define SHIM_DEDICATED_RESPONSES 0    // 10.1.1.2: two entry points in place of Response_Received.
#define SHIM_NOT_RECEIVED_STATUS 1    // 10.1.1.2.2: Response_Not_Received comes with a status.
#define SHIM_HAS_REQUEST_CANCEL 1     // 11.1.1.4
#define SHIM_HAS_WRITE_ACCESS 1       // 11.1.2.3
#define SHIM_HAS_SELECTED_WRITE 0     // 11.1.2.4
#define SHIM_HAS_IS_INITIALIZED 1     // 11.1.2.7
#define SHIM_HAS_RELEASE_ALL 1        // 11.1.2.8
#define SHIM_HAS_FIXED_LOGS 1         // 11.3.1
#define SHIM_ERROR_CODE 1             // 11.3.1.5, 11.3.1.6: errors are raised with a code.
#define SHIM_HAS_FLEX_LOGS 0          // 11.3.2
#define SHIM_FLEX_ERROR_CODE 0        // 11.3.2.2: the fatal error is raised with a code.
#define SHIM_NANO_TIME 0              // 9.4.4: times are nanoseconds, not records.
#define SHIM_HAS_LOCAL_TIME 1         // 11.4.1
#define SHIM_HAS_SYSTEM_TIME 1        // 11.4.3
#define SHIM_HAS_TIME_RESOLUTION 1    // 11.4.4 to 11.4.6
#define SHIM_HAS_SAVE_WARM_START 1    // 11.7
#define SHIM_HAS_EXECUTABLE_CONTROL 1 // 11.8.1
#define SHIM_HAS_COMPONENT_CONTROL 1  // 11.8.2
#define SHIM_HAS_VARIABLES 1          // 11.8.3
#define SHIM_HAS_STOP_EXTERNAL_TASK 1 // 15

// ---- Labels. Remove those that the binding lacks. An item is {"LABEL", value}. ----

#define SHIM_LABEL(type, label) {#label, ECOA__##type##_##label}
#define SHIM_STATUSES                                                                              \
  SHIM_LABEL(return_status, OK), SHIM_LABEL(return_status, FAILURE),                               \
  SHIM_LABEL(return_status, INVALID_HANDLE), SHIM_LABEL(return_status, DATA_NOT_INITIALIZED),      \
  SHIM_LABEL(return_status, NO_DATA), SHIM_LABEL(return_status, INVALID_IDENTIFIER),               \
  SHIM_LABEL(return_status, NO_RESPONSE), SHIM_LABEL(return_status, TIMEOUT),                      \
  SHIM_LABEL(return_status, OPERATION_ALREADY_PENDING),                                            \
  SHIM_LABEL(return_status, CLOCK_UNSYNCHRONIZED),                                                 \
  SHIM_LABEL(return_status, RESOURCE_NOT_AVAILABLE),                                               \
  SHIM_LABEL(return_status, OPERATION_NOT_AVAILABLE),                                              \
  SHIM_LABEL(return_status, INVALID_PARAMETER), SHIM_LABEL(return_status, INVALID_IN_PARAMETER),   \
  SHIM_LABEL(return_status, INVALID_OUT_PARAMETER)
#define SHIM_WRITE_MODES                                                                           \
  SHIM_LABEL(write_access_mode, READ_AND_UPDATE), SHIM_LABEL(write_access_mode, WRITE_ONLY)
#define SHIM_CATEGORIES                                                                            \
  SHIM_LABEL(information_category, NONE), SHIM_LABEL(information_category, CRITICAL),              \
  SHIM_LABEL(information_category, ERROR), SHIM_LABEL(information_category, WARNING),              \
  SHIM_LABEL(information_category, INFO), SHIM_LABEL(information_category, DEBUG),                 \
  SHIM_LABEL(information_category, TRACE)
#define SHIM_WHENCES                                                                               \
  SHIM_LABEL(seek_whence_type, SEEK_SET), SHIM_LABEL(seek_whence_type, SEEK_CUR),                  \
  SHIM_LABEL(seek_whence_type, SEEK_END)
#define SHIM_COMPONENT_STATES                                                                      \
  SHIM_LABEL(component_state, UNAVAILABLE), SHIM_LABEL(component_state, IDLE),                     \
  SHIM_LABEL(component_state, READY), SHIM_LABEL(component_state, RUNNING)
#define SHIM_COMPONENT_COMMANDS                                                                    \
  SHIM_LABEL(component_command, INIT), SHIM_LABEL(component_command, START),                       \
  SHIM_LABEL(component_command, STOP), SHIM_LABEL(component_command, RESET),                       \
  SHIM_LABEL(component_command, SHUTDOWN), SHIM_LABEL(component_command, KILL)
#define SHIM_EXECUTABLE_STATES                                                                     \
  SHIM_LABEL(executable_state, NOT_LAUNCHED), SHIM_LABEL(executable_state, LAUNCHED)
#define SHIM_EXECUTABLE_COMMANDS                                                                   \
  SHIM_LABEL(executable_command, START), SHIM_LABEL(executable_command, STOP)
#define SHIM_ASSET_TYPES SHIM_LABEL(asset_type, COMPONENT), SHIM_LABEL(asset_type, EXECUTABLE)
#define SHIM_ERROR_TYPES                                                                           \
  SHIM_LABEL(error_type, RESOURCE_NOT_AVAILABLE), SHIM_LABEL(error_type, UNAVAILABLE),             \
  SHIM_LABEL(error_type, MEMORY_VIOLATION), SHIM_LABEL(error_type, NUMERICAL_ERROR),               \
  SHIM_LABEL(error_type, ILLEGAL_INSTRUCTION), SHIM_LABEL(error_type, STACK_OVERFLOW),             \
  SHIM_LABEL(error_type, DEADLINE_VIOLATION), SHIM_LABEL(error_type, OVERFLOW),                    \
  SHIM_LABEL(error_type, UNDERFLOW), SHIM_LABEL(error_type, ILLEGAL_INPUT_ARGS),                   \
  SHIM_LABEL(error_type, ILLEGAL_OUTPUT_ARGS), SHIM_LABEL(error_type, ERROR),                      \
  SHIM_LABEL(error_type, FATAL_ERROR), SHIM_LABEL(error_type, HARDWARE_FAULT),                     \
  SHIM_LABEL(error_type, POWER_FAIL), SHIM_LABEL(error_type, COMMUNICATION_ERROR),                 \
  SHIM_LABEL(error_type, INVALID_CONFIG), SHIM_LABEL(error_type, INITIALISATION_PROBLEM),          \
  SHIM_LABEL(error_type, CLOCK_UNSYNCHRONIZED)

// ---- Headers and types ----

#ifndef ECOA_64BIT_SUPPORT
#define ECOA_64BIT_SUPPORT
#endif

#define SHIM_COMPONENT_HEADER PROBE_QUOTE(PROBE.h)
#define SHIM_EXTERNAL_HEADER(receiver) PROBE_QUOTE(receiver##_External_Interface.h)
#define SHIM_ASSETS_HEADER "ECOA_Assets.h"
#define SHIM_COMPONENT_ID(name) ECOA_Assets__CMP_##name
#define SHIM_EXECUTABLE_ID(name) ECOA_Assets__EXE_##name

#define SHIM_CONTEXT PROBE_JOIN(PROBE, __context)
#define SHIM_USER_CONTEXT(context) ((context)->user)
#define SHIM_WARM_START_CONTEXT(context) ((context)->warm_start)

#define SHIM_BASIC(name) ECOA__##name
#define SHIM_TYPE(library, name) library##__##name
#define SHIM_ARRAY_SIZE current_size
#define SHIM_ARRAY_ITEMS data
#define SHIM_UNION(selector) u_##selector

#define SHIM_STATUS ECOA__return_status
#define SHIM_LOG ECOA__log
#define SHIM_LOCAL_TIME ECOA__hr_time
#define SHIM_GLOBAL_TIME ECOA__global_time
#define SHIM_DURATION ECOA__duration
#define SHIM_COMPONENT_STATE ECOA__component_state
#define SHIM_EXECUTABLE_STATE ECOA__executable_state
#define SHIM_HANDLE(operation) SHIM_CONTAINER(operation##_handle)
#define SHIM_HANDLE_DATA data
#define SHIM_HANDLE_STAMP stamp

// ---- Entry points ----

#define SHIM_ENTRY(name) PROBE_JOIN(PROBE, __##name)
#define SHIM_LIFE_CYCLE(command) SHIM_ENTRY(command##__received)
#define SHIM_EVENT_RECEIVED(operation) SHIM_ENTRY(operation##__received)
#define SHIM_REQUEST_RECEIVED(operation) SHIM_ENTRY(operation##__request_received)
#define SHIM_RESPONSE_RECEIVED(operation) SHIM_ENTRY(operation##__response_received)
#define SHIM_ACTUALLY_RECEIVED(operation) SHIM_ENTRY(operation##__response_actually_received)
#define SHIM_NOT_RECEIVED(operation) SHIM_ENTRY(operation##__response_not_received)
#define SHIM_UPDATED(operation) SHIM_ENTRY(operation##__updated)
#define SHIM_EXTERNAL_ROUTINE SHIM_ENTRY(external_routine)
// In these two, keep the parameters' names.
#define SHIM_ON_STATE_CHANGE                                                                       \
  SHIM_ENTRY(on_state_change)(SHIM_CONTEXT *context, ECOA__asset_id component,                     \
                              SHIM_COMPONENT_STATE state, SHIM_COMPONENT_STATE previous)
#define SHIM_ERROR_NOTIFICATION                                                                    \
  SHIM_ENTRY(error_notification)(SHIM_CONTEXT *context, ECOA__error_id id, SHIM_GLOBAL_TIME when,  \
                                 ECOA__asset_id asset, ECOA__asset_type asset_type,                \
                                 ECOA__error_type error_type, ECOA__error_code code)

// ---- Container calls. Each gives the status, or is inside NO_STATUS() if it returns none. ----
// `...` is the context, then the parameters in the order of Part 4.

#define SHIM_CONTAINER(name) PROBE_JOIN(PROBE, _container__##name)

#define SHIM_EVENT_SEND(op, ...) NO_STATUS(SHIM_CONTAINER(op##__send)(__VA_ARGS__))
#define SHIM_REQUEST_SYNC(op, ...) SHIM_CONTAINER(op##__request_sync)(__VA_ARGS__)
#define SHIM_REQUEST_ASYNC(op, ...) SHIM_CONTAINER(op##__request_async)(__VA_ARGS__)
#define SHIM_RESPONSE_SEND(op, ...) SHIM_CONTAINER(op##__response_send)(__VA_ARGS__)
#define SHIM_REQUEST_CANCEL(op, ...) SHIM_CONTAINER(op##__request_cancel)(__VA_ARGS__)

#define SHIM_GET_READ_ACCESS(op, ...) SHIM_CONTAINER(op##__get_read_access)(__VA_ARGS__)
#define SHIM_RELEASE_READ_ACCESS(op, ...) SHIM_CONTAINER(op##__release_read_access)(__VA_ARGS__)
#define SHIM_GET_WRITE_ACCESS(op, ...) SHIM_CONTAINER(op##__get_write_access)(__VA_ARGS__)
#define SHIM_GET_SELECTED_WRITE_ACCESS(op, ...)                                                    \
  SHIM_CONTAINER(op##__get_selected_write_access)(__VA_ARGS__)
#define SHIM_CANCEL_WRITE_ACCESS(op, ...) SHIM_CONTAINER(op##__cancel_write_access)(__VA_ARGS__)
#define SHIM_PUBLISH_WRITE_ACCESS(op, ...) SHIM_CONTAINER(op##__publish_write_access)(__VA_ARGS__)
#define SHIM_IS_INITIALIZED(op, ...) NO_STATUS(SHIM_CONTAINER(op##__is_initialized)(__VA_ARGS__))
#define SHIM_RELEASE_ALL(op, ...)                                                                  \
  NO_STATUS(SHIM_CONTAINER(op##__release_all_data_handles)(__VA_ARGS__))

#define SHIM_GET_VALUE(name, ...) NO_STATUS(SHIM_CONTAINER(get_##name##_value)(__VA_ARGS__))

// `function` is log_trace, log_debug, log_info, log_warning, raise_error or raise_fatal_error.
#define SHIM_FIXED_LOG(function, ...) NO_STATUS(SHIM_CONTAINER(function)(__VA_ARGS__))
#define SHIM_FLEX_LOG(...) NO_STATUS(SHIM_CONTAINER(flex_log)(__VA_ARGS__))
// With SHIM_FLEX_ERROR_CODE, the code comes before the format.
#define SHIM_FLEX_FATAL_ERROR(...) NO_STATUS(SHIM_CONTAINER(raise_fatal_error)(__VA_ARGS__))

#define SHIM_GET_LOCAL_TIME(...) NO_STATUS(SHIM_CONTAINER(get_relative_local_time)(__VA_ARGS__))
#define SHIM_GET_UTC_TIME(...) SHIM_CONTAINER(get_UTC_time)(__VA_ARGS__)
#define SHIM_GET_SYSTEM_TIME(...) SHIM_CONTAINER(get_absolute_system_time)(__VA_ARGS__)
// `clock` is relative_local_time, UTC_time or absolute_system_time.
#define SHIM_GET_RESOLUTION(clock, ...)                                                            \
  NO_STATUS(SHIM_CONTAINER(get_##clock##_resolution)(__VA_ARGS__))

#define SHIM_TRIGGER_SET(name, ...) SHIM_CONTAINER(name##__set)(__VA_ARGS__)
#define SHIM_TRIGGER_CANCEL(name, ...) SHIM_CONTAINER(name##__cancel)(__VA_ARGS__)

#define SHIM_PINFO_READ(name, ...) SHIM_CONTAINER(read_##name)(__VA_ARGS__)
#define SHIM_PINFO_WRITE(name, ...) SHIM_CONTAINER(write_##name)(__VA_ARGS__)
#define SHIM_PINFO_SEEK(name, ...) SHIM_CONTAINER(seek_##name)(__VA_ARGS__)

#define SHIM_SAVE_WARM_START(...) NO_STATUS(SHIM_CONTAINER(save_warm_start_context)(__VA_ARGS__))

#define SHIM_GET_EXECUTABLE_STATUS(...) SHIM_CONTAINER(get_executable_status)(__VA_ARGS__)
#define SHIM_EXECUTABLE_COMMAND(...) SHIM_CONTAINER(executable_command)(__VA_ARGS__)
#define SHIM_GET_COMPONENT_STATUS(...) SHIM_CONTAINER(get_component_status)(__VA_ARGS__)
#define SHIM_COMPONENT_COMMAND(...) SHIM_CONTAINER(component_state_command)(__VA_ARGS__)
#define SHIM_GET_VARIABLE(name, ...) SHIM_CONTAINER(get_##name##_variable)(__VA_ARGS__)
#define SHIM_SET_VARIABLE(name, ...) SHIM_CONTAINER(set_##name##_variable)(__VA_ARGS__)

// `receiver` is the implementation that the operation is first linked to. `arguments` has brackets.
#define SHIM_EXTERNAL_EVENT(receiver, op, arguments) NO_STATUS(receiver##__##op arguments)

#define SHIM_START_EXTERNAL_TASK(...) SHIM_CONTAINER(start_external_task)(__VA_ARGS__)
#define SHIM_STOP_EXTERNAL_TASK(...) SHIM_CONTAINER(stop_external_task)(__VA_ARGS__)
