// Each thread's connection to the adapter, and the calls that arrive over it.

#include <pthread.h>

static pthread_key_t probe_connection_key;
static pthread_once_t probe_connection_once = PTHREAD_ONCE_INIT;

// A probe is of no use without the adapter, and must not outlive it.
static inline void probe_give_up(const char *problem) {
  fprintf(stderr, "smp-conform probe " PROBE_QUOTE(PROBE) ": %s\n", problem);
  _exit(EXIT_FAILURE);
}

// Runs when a thread ends or is cancelled, so that the adapter can tell that from a crash.
static inline void probe_disconnect(void *stored) {
  int connection = (int)(intptr_t)stored - 1;
  (void)send(connection, "bye\n", 4, MSG_NOSIGNAL);
  close(connection);
}

static inline void probe_create_key(void) {
  if (pthread_key_create(&probe_connection_key, probe_disconnect) != 0) {
    probe_give_up("cannot create a thread key");
  }
}

// `role` is "probe" or "driver".
static inline int probe_connection(const char *role) {
  pthread_once(&probe_connection_once, probe_create_key);
  void *stored = pthread_getspecific(probe_connection_key);
  if (stored != NULL) return (int)(intptr_t)stored - 1;

  const char *folder = getenv(WIRE_FOLDER_VARIABLE);
  if (folder == NULL) probe_give_up(WIRE_FOLDER_VARIABLE " is not set: run it through smp-conform");
  int connection = wire_open(folder, false);
  if (connection < 0) probe_give_up("cannot connect to the socket in " WIRE_FOLDER_VARIABLE);
  pthread_setspecific(probe_connection_key, (void *)(intptr_t)(connection + 1));
  WireText hello = {NULL, 0, 0};
  wire_print(&hello, "hello " WIRE_VERSION " " PROBE_MODEL " " PROBE_FINGERPRINT);
  wire_word(&hello, role);
  wire_send(connection, &hello);
  return connection;
}

// Sends a line that ends in these fields, and clears both.
static inline void probe_send(int connection, WireText *line, WireText *fields) {
  if (fields != NULL && fields->length > 0) {
    wire_print(line, " ");
    wire_print(line, fields->bytes);
  }
  if (fields != NULL) wire_clear(fields);
  // The suite may read the log next, and output to a file is buffered.
  fflush(stdout);
  if (!wire_send(connection, line)) probe_give_up("the adapter has gone");
}

static inline void probe_reply(int connection, ProbeCall *call, ProbeOutcome outcome) {
  WireText line = {NULL, 0, 0};
  const char *kind = "BadCall", *problem = NULL;
  if (outcome == PROBE_UNSUPPORTED) {
    kind = "Unsupported";
    problem = "the binding lacks this function";
  } else if (outcome == PROBE_UNKNOWN_CALL) {
    problem = "this component has no such function";
  } else if (outcome == PROBE_BAD_CALL) {
    problem = call->problem;
  }
  if (problem != NULL) {
    char message[320];
    const char *subject = call->line.words[2];
    snprintf(message, sizeof message, "%.60s%s%.60s: %s", call->line.words[1],
             *subject == '\0' ? "" : " ", subject, problem);
    wire_word(&line, "raise");
    wire_field(&line, kind, message);
    wire_clear(&call->reply);
  } else {
    wire_word(&line, "reply");
    if (outcome != PROBE_NO_STATUS) probe_put_status(&line, outcome);
  }
  probe_send(connection, &line, &call->reply);
}

// Makes the calls that the adapter asks for, until it says to return.
static inline void probe_serve(int connection, ProbeCall *call, ProbeOutcome (*make)(ProbeCall *)) {
  for (;;) {
    WireResult result = wire_receive(connection, &call->line);
    if (result == WIRE_CLOSED) probe_give_up("the adapter has gone");
    if (result == WIRE_RECEIVED && wire_is(&call->line, "return", 0)) break;
    if (result != WIRE_RECEIVED || !wire_is(&call->line, "call", 2)) {
      probe_give_up("the adapter sent a line that is not a call");
    }
    call->problem[0] = '\0';
    probe_reply(connection, call, make(call));
  }
  wire_clear(&call->line.text);
}
