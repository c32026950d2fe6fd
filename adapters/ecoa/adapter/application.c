// A running model: its start and stop, its driver and its log.

#include "adapter.h"

#include "models.h"

#include <poll.h>
#include <stdarg.h>
#include <time.h>

#define MAX_LOG (64 << 20)
#define WATCH_MILLISECONDS 10

void record_failure(SmpcEcoaApplication *application, const char *kind, const char *format, ...) {
  pthread_mutex_lock(&application->lock);
  if (application->failure_kind == NULL && !application->is_stopping) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(application->failure, sizeof application->failure, format, arguments);
    va_end(arguments);
    application->failure_kind = kind;
    // The suite may be waiting for a visit, and never ask. It keeps a test's output.
    fprintf(stderr, "%s: %s\n", kind, application->failure);
    pthread_cond_broadcast(&application->changed);
  }
  pthread_mutex_unlock(&application->lock);
}

static bool is_connected(const SmpcEcoaApplication *application) {
  return application->is_connected;
}
static bool has_driver(const SmpcEcoaApplication *application) { return application->driver >= 0; }
static bool never(const SmpcEcoaApplication *application) { return application == NULL; }

// Raises the application's failure, if that comes first.
static SmpcStatus await(SmpcEcoaApplication *application,
                        bool (*condition)(const SmpcEcoaApplication *), double seconds,
                        bool *holds) {
  struct timespec deadline;
  clock_gettime(CLOCK_MONOTONIC, &deadline);
  long long nanoseconds = deadline.tv_nsec + (long long)(seconds * 1e9);
  deadline.tv_sec += nanoseconds / 1000000000;
  deadline.tv_nsec = nanoseconds % 1000000000;

  SmpcStatus status = NULL;
  pthread_mutex_lock(&application->lock);
  while (!condition(application) && application->failure_kind == NULL &&
         !application->is_stopping &&
         pthread_cond_timedwait(&application->changed, &application->lock, &deadline) == 0) {
  }
  *holds = condition(application);
  if (application->is_stopping) {
    status = raise_exception(SMPC_VISIT_ENDED, "the application is being stopped");
  } else if (application->failure_kind != NULL) {
    status = raise_exception(application->failure_kind, "%s", application->failure);
  }
  pthread_mutex_unlock(&application->lock);
  return status;
}

SmpcStatus await_failure(SmpcEcoaApplication *application, double seconds) {
  bool holds;
  return await(application, never, seconds, &holds);
}

static SmpcStatus await_connection(SmpcEcoaApplication *application,
                                   bool (*condition)(const SmpcEcoaApplication *),
                                   const char *problem) {
  double seconds = setting_seconds("connect_seconds");
  bool holds;
  SmpcStatus status = await(application, condition, seconds, &holds);
  if (status != NULL || holds) return status;
  char message[MESSAGE_SIZE];
  snprintf(message, sizeof message, "%s within %g s (connect_seconds in platform.conf)", problem,
           seconds);
  quote_output(&application->process, message);
  return raise_exception(NO_CONNECTION, "%s", message);
}

static void admit(SmpcEcoaApplication *application) {
  int socket = accept4(application->listener, NULL, NULL, SOCK_CLOEXEC);
  if (socket < 0 && (errno == EINTR || errno == ECONNABORTED)) return;
  SmpcEcoaVisit *connection = socket < 0 ? NULL : calloc(1, sizeof *connection);
  int error = errno;
  if (connection != NULL) {
    connection->application = application;
    connection->socket = socket;
    error = pthread_create(&connection->thread, NULL, serve_connection, connection);
  }
  if (connection == NULL || error != 0) {
    record_failure(application, SYSTEM_ERROR, "cannot accept a probe: %s", strerror(error));
    if (socket >= 0) close(socket);
    free(connection);
    return;
  }
  pthread_mutex_lock(&application->lock);
  connection->next = application->connections;
  application->connections = connection;
  pthread_mutex_unlock(&application->lock);
}

// Admits probes, until the application fails or is stopped.
static void *watch(void *argument) {
  SmpcEcoaApplication *application = argument;
  char message[MESSAGE_SIZE];
  while (await_failure(application, 0) == NULL) {
    struct pollfd listener = {.fd = application->listener, .events = POLLIN};
    if (poll(&listener, 1, WATCH_MILLISECONDS) > 0) {
      admit(application);
      continue;
    }
    const char *kind = process_end(&application->process, message);
    if (kind != NULL) record_failure(application, kind, "%s", message);
  }
  return NULL;
}

static SmpcEcoaApplication *new_application(const char *model, const char *workspace) {
  SmpcEcoaApplication *application = calloc(1, sizeof *application);
  if (application == NULL) abort();
  application->model = new_string("%s", model);
  const char *log = setting("log");
  if (*log != '\0') application->log = new_string("%s/%s", *log == '/' ? "" : workspace, log);
  application->listener = application->driver = -1;
  application->process.input = application->process.turn = -1;
  pthread_mutex_init(&application->lock, NULL);
  pthread_mutex_init(&application->driver_lock, NULL);
  pthread_condattr_t attributes;
  pthread_condattr_init(&attributes);
  pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
  pthread_cond_init(&application->changed, &attributes);
  pthread_condattr_destroy(&attributes);
  return application;
}

static SmpcStatus launch(SmpcEcoaApplication *application, const char *workspace) {
  SmpcStatus status = fingerprint_workspace(workspace, application->fingerprint);
  if (status == NULL) status = prepare_process(&application->process, workspace);
  if (status != NULL) return status;
  application->listener = wire_open(application->process.folder, true);
  if (application->listener < 0 || listen(application->listener, SOMAXCONN) != 0) {
    return raise_exception(SYSTEM_ERROR, "cannot listen in %s: %s", workspace, strerror(errno));
  }
  status = start_process(&application->process, application->model, workspace);
  if (status != NULL) return status;
  application->is_watched = pthread_create(&application->watcher, NULL, watch, application) == 0;
  if (!application->is_watched) return raise_exception(SYSTEM_ERROR, "cannot start a thread");
  return await_connection(application, is_connected, "no component connected");
}

static void destroy(SmpcEcoaApplication *application) {
  pthread_mutex_lock(&application->lock);
  application->is_stopping = true;
  pthread_cond_broadcast(&application->changed);
  pthread_mutex_unlock(&application->lock);
  if (application->is_watched) pthread_join(application->watcher, NULL);
  // Probes that connect from now on fail, where they would wait for an answer.
  if (application->listener >= 0) close(application->listener);
  end_process(&application->process);

  pthread_mutex_lock(&application->lock);
  for (SmpcEcoaVisit *each = application->connections; each != NULL; each = each->next) {
    if (each->socket >= 0) shutdown(each->socket, SHUT_RDWR);
  }
  pthread_mutex_unlock(&application->lock);
  while (application->connections != NULL) {
    SmpcEcoaVisit *connection = application->connections;
    application->connections = connection->next;
    pthread_join(connection->thread, NULL);
    free(connection);
  }
  if (application->driver >= 0) close(application->driver);
  remove_process(&application->process);
  pthread_cond_destroy(&application->changed);
  pthread_mutex_destroy(&application->driver_lock);
  pthread_mutex_destroy(&application->lock);
  free(application->model);
  free(application->log);
  free(application);
}

SmpcStatus start_application(const char *model, const char *workspace, SmpcEcoaVisitor visitor,
                             void *context, SmpcEcoaApplication **result) {
  if (!has_word(KIT_MODELS, model)) {
    return raise_exception(SMPC_UNKNOWN_MODEL,
                           "this kit has no model `%s`: write it again with `smp-conform adapter`",
                           model);
  }
  if (has_word(setting("unsupported"), model)) {
    return raise_exception(SMPC_UNSUPPORTED, "the platform cannot build the model `%s`", model);
  }
  char *absolute = realpath(workspace, NULL);
  if (absolute == NULL) {
    return raise_exception(SYSTEM_ERROR, "cannot find %s: %s", workspace, strerror(errno));
  }
  SmpcEcoaApplication *application = new_application(model, absolute);
  application->visitor = visitor;
  application->context = context;
  SmpcStatus status = launch(application, absolute);
  free(absolute);
  if (status != NULL) {
    destroy(application);
  } else {
    *result = application;
  }
  return status;
}

SmpcStatus stop_application(SmpcEcoaApplication *application) {
  SmpcStatus status = await_failure(application, 0);
  destroy(application);
  return status;
}

static SmpcStatus call_driver(SmpcEcoaApplication *application, const char *name,
                              const SmpcEcoaMessage *message) {
  SmpcStatus status =
      await_connection(application, has_driver, "the driver's external thread did not connect");
  if (status != NULL) return status;
  WireLine answer = {.count = 0};
  pthread_mutex_lock(&application->driver_lock);
  int driver = application->driver;
  WireResult result = send_call(driver, name, message) ? wire_receive(driver, &answer) : WIRE_CLOSED;
  pthread_mutex_unlock(&application->driver_lock);

  if (result == WIRE_SILENT) {
    // A late answer would be taken for that of the next call.
    record_failure(application, NO_CONNECTION, "the driver's event send did not return");
    status = await_failure(application, 0);
  } else if (result == WIRE_CLOSED || wire_is(&answer, "bye", 0)) {
    status = await_failure(application, EXIT_SECONDS);
    if (status == NULL) status = raise_exception(NO_CONNECTION, "the driver's thread has ended");
  } else {
    status = judge_answer(application, result, &answer);
  }
  wire_clear(&answer.text);
  return status;
}

SmpcStatus wake_probe(SmpcEcoaApplication *application, const char *probe) {
  return call_driver(application, "Wake", &(SmpcEcoaMessage){.subject = probe});
}

SmpcStatus send_external(SmpcEcoaApplication *application, const SmpcEcoaMessage *event) {
  return call_driver(application, "External_Event", event);
}

SmpcStatus read_log(SmpcEcoaApplication *application, const char **text) {
  static __thread WireText log;
  const char *path = application->log != NULL ? application->log : application->process.output;
  wire_clear(&log);
  *text = "";
  int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  // A platform may create its log with the first entry.
  if (file < 0 && errno == ENOENT) return NULL;
  char block[4096];
  ssize_t length = -1;
  while (file >= 0 && log.length <= MAX_LOG && (length = read(file, block, sizeof block)) > 0) {
    for (char *nul; (nul = memchr(block, '\0', (size_t)length)) != NULL;) *nul = ' ';
    wire_append(&log, block, (size_t)length);
  }
  const char *problem = length < 0 ? strerror(errno) : length > 0 ? "it is over 64 MiB" : NULL;
  if (file >= 0) close(file);
  if (problem != NULL) return raise_exception(SYSTEM_ERROR, "cannot read %s: %s", path, problem);
  if (log.bytes != NULL) *text = log.bytes;
  return NULL;
}
