// The predefined types of the fake platform. ALTERNATIVE selects the other choice wherever Part 4
// leaves a binding one.

#ifndef FAKE_ECOA_H
#define FAKE_ECOA_H

#include <stdint.h>

typedef uint8_t ECOA__boolean8, ECOA__byte, ECOA__uint8;
typedef char ECOA__char8;
typedef int8_t ECOA__int8;
typedef int16_t ECOA__int16;
typedef int32_t ECOA__int32;
typedef int64_t ECOA__int64;
typedef uint16_t ECOA__uint16;
typedef uint32_t ECOA__uint32, ECOA__asset_id, ECOA__error_id, ECOA__error_code;
typedef uint64_t ECOA__uint64;
typedef float ECOA__float32;
typedef double ECOA__double64;

#ifdef ALTERNATIVE
typedef int64_t ECOA__hr_time, ECOA__global_time, ECOA__duration;
#define FAKE_TIME 3000000004
#else
typedef struct { uint32_t seconds, nanoseconds; } ECOA__hr_time;
typedef struct { uint32_t seconds, nanoseconds; } ECOA__global_time;
typedef struct { uint32_t seconds, nanoseconds; } ECOA__duration;
typedef struct { uint32_t current_size; char data[256]; } ECOA__log;
#define FAKE_TIME {3, 4}
#endif

#define S(label) ECOA__return_status_##label
// OK is not zero, so that a probe must go by the labels.
typedef enum {
  S(FAILURE), S(OK), S(INVALID_HANDLE), S(DATA_NOT_INITIALIZED), S(NO_DATA), S(INVALID_IDENTIFIER),
  S(NO_RESPONSE), S(TIMEOUT), S(OPERATION_ALREADY_PENDING), S(CLOCK_UNSYNCHRONIZED),
  S(RESOURCE_NOT_AVAILABLE), S(OPERATION_NOT_AVAILABLE), S(INVALID_PARAMETER),
  S(INVALID_IN_PARAMETER), S(INVALID_OUT_PARAMETER)
} ECOA__return_status;

#define E(label) ECOA__error_type_##label
typedef enum {
  E(RESOURCE_NOT_AVAILABLE), E(UNAVAILABLE), E(MEMORY_VIOLATION), E(NUMERICAL_ERROR),
  E(ILLEGAL_INSTRUCTION), E(STACK_OVERFLOW), E(DEADLINE_VIOLATION), E(OVERFLOW), E(UNDERFLOW),
  E(ILLEGAL_INPUT_ARGS), E(ILLEGAL_OUTPUT_ARGS), E(ERROR), E(FATAL_ERROR), E(HARDWARE_FAULT),
  E(POWER_FAIL), E(COMMUNICATION_ERROR), E(INVALID_CONFIG), E(INITIALISATION_PROBLEM),
  E(CLOCK_UNSYNCHRONIZED)
} ECOA__error_type;

#define I(label) ECOA__information_category_##label
typedef enum {
  I(NONE), I(CRITICAL), I(ERROR), I(WARNING), I(INFO), I(DEBUG), I(TRACE)
} ECOA__information_category;

#define C(label) ECOA__component_command_##label
typedef enum { C(INIT), C(START), C(STOP), C(RESET), C(SHUTDOWN), C(KILL) } ECOA__component_command;

typedef enum {
  ECOA__component_state_UNAVAILABLE, ECOA__component_state_IDLE, ECOA__component_state_READY,
  ECOA__component_state_RUNNING
} ECOA__component_state;
typedef enum { ECOA__executable_state_NOT_LAUNCHED, ECOA__executable_state_LAUNCHED } ECOA__executable_state;
typedef enum { ECOA__executable_command_START, ECOA__executable_command_STOP } ECOA__executable_command;
typedef enum { ECOA__asset_type_COMPONENT, ECOA__asset_type_EXECUTABLE } ECOA__asset_type;
typedef enum {
  ECOA__write_access_mode_READ_AND_UPDATE, ECOA__write_access_mode_WRITE_ONLY
} ECOA__write_access_mode;
typedef enum {
  ECOA__seek_whence_type_SEEK_SET, ECOA__seek_whence_type_SEEK_CUR, ECOA__seek_whence_type_SEEK_END
} ECOA__seek_whence_type;

#endif
