// The adapter: starts a probe model's application, and passes visits and calls between its probes
// and the suite.

#ifndef SMP_CONFORM_ADAPTER_H
#define SMP_CONFORM_ADAPTER_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "../probe/wire.h"
#include "../smp_conform.h"

#include <pthread.h>

#pragma GCC visibility push(hidden)

// Kinds of exception that show a fault in the set-up, and say nothing about the platform.
#define NO_CONNECTION "NoConnection"
#define PROTOCOL_ERROR "ProtocolError"
#define SYSTEM_ERROR "SystemError"
#define WRONG_MODEL "WrongModel"

#define MESSAGE_SIZE 1024
// How long after its socket closes an application that has died may take to show as ended.
#define EXIT_SECONDS 1.0

typedef struct {
  pid_t leader;
  // Holds the socket and the output.
  char *folder;
  char *output;
  // Our end of its standard input, or -1.
  int input;
  // Held while the application runs, if it needs the machine to itself. Otherwise -1.
  int turn;
} Process;

// One thread of one probe implementation.
struct SmpcEcoaVisit {
  SmpcEcoaApplication *application;
  SmpcEcoaVisit *next;
  pthread_t thread;
  // Changed under the application's lock, to -1 once the thread is done with it.
  int socket;
  bool has_ended, said_bye;
  WireLine reply;
  SmpcEcoaField reply_fields[WIRE_MAX_WORDS / 2];
};

struct SmpcEcoaApplication {
  char *model, *log;
  char fingerprint[17];
  SmpcEcoaVisitor visitor;
  void *context;
  Process process;
  int listener;
  pthread_t watcher;
  bool is_watched;
  // Held for a whole call to the driver, and taken before `lock`.
  pthread_mutex_t driver_lock;

  // Guards what follows. Never held during a visit.
  pthread_mutex_t lock;
  pthread_cond_t changed;
  SmpcEcoaVisit *connections;
  // Changed under both locks.
  int driver;
  bool is_connected, is_stopping;
  // The first thing that went wrong, or null.
  const char *failure_kind;
  char failure[MESSAGE_SIZE];
};

// target.c
__attribute__((format(printf, 2, 3))) SmpcStatus raise_exception(const char *kind,
                                                                 const char *format, ...);
// Never null: it aborts when memory runs out.
__attribute__((format(printf, 1, 2))) char *new_string(const char *format, ...);

// settings.c
bool load_settings(void);
const char *kit_folder(void);
// Empty if it is not set.
const char *setting(const char *key);
double setting_seconds(const char *key);
bool has_word(const char *words, const char *word);

// fingerprint.c
SmpcStatus fingerprint_workspace(const char *workspace, char fingerprint[17]);

// process.c
SmpcStatus prepare_process(Process *process, const char *workspace);
SmpcStatus start_process(Process *process, const char *model, const char *workspace);
// Null while it runs. Then the kind of exception, with a message that quotes its output.
const char *process_end(const Process *process, char message[MESSAGE_SIZE]);
void quote_output(const Process *process, char message[MESSAGE_SIZE]);
void end_process(Process *process);
void remove_process(Process *process);

// application.c
__attribute__((format(printf, 3, 4))) void record_failure(SmpcEcoaApplication *application,
                                                          const char *kind, const char *format,
                                                          ...);
// Waits for the application to fail or stop, and raises that. Null if it runs on.
SmpcStatus await_failure(SmpcEcoaApplication *application, double seconds);
SmpcStatus start_application(const char *model, const char *workspace, SmpcEcoaVisitor visitor,
                             void *context, SmpcEcoaApplication **result);
SmpcStatus stop_application(SmpcEcoaApplication *application);
SmpcStatus wake_probe(SmpcEcoaApplication *application, const char *probe);
SmpcStatus send_external(SmpcEcoaApplication *application, const SmpcEcoaMessage *event);
SmpcStatus read_log(SmpcEcoaApplication *application, const char **text);

// visits.c
void *serve_connection(void *connection);
bool send_call(int socket, const char *name, const SmpcEcoaMessage *message);
// What a `reply` or `raise` line means. Any other line is a protocol error.
SmpcStatus judge_answer(SmpcEcoaApplication *application, WireResult result, const WireLine *line);
SmpcStatus make_call(SmpcEcoaVisit *visit, const SmpcEcoaMessage *call, SmpcEcoaMessage *reply);

#pragma GCC visibility pop

#endif
