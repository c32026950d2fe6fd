// A probe's connection: its greeting, its visits, and the calls made during them.

#include "adapter.h"

#include <sys/time.h>

static SmpcStatus refuse_line(SmpcEcoaApplication *application, WireResult result,
                              const WireLine *line, const char *expected) {
  if (result == WIRE_RECEIVED) {
    WireText verb = {NULL, 0, 0};
    wire_word(&verb, line->words[0]);
    record_failure(application, PROTOCOL_ERROR,
                   "expected %s from a probe, but got a line of %zu words that starts `%.40s`",
                   expected, line->count, verb.bytes);
    wire_clear(&verb);
  } else {
    record_failure(application, PROTOCOL_ERROR,
                   "expected %s from a probe, but got a line that is too long or badly escaped",
                   expected);
  }
  return await_failure(application, 0);
}

static size_t fields_of(const WireLine *line, size_t first, SmpcEcoaField *fields) {
  size_t count = 0;
  for (size_t i = first; i < line->count; i += 2) {
    fields[count++] = (SmpcEcoaField){line->words[i], line->words[i + 1]};
  }
  return count;
}

static void visit(SmpcEcoaVisit *connection, const WireLine *line) {
  SmpcEcoaApplication *application = connection->application;
  SmpcEcoaField fields[WIRE_MAX_WORDS / 2];
  SmpcEcoaMessage entry = {line->words[2], line->words[3], fields, fields_of(line, 4, fields)};
  pthread_mutex_lock(&application->lock);
  bool is_stopping = application->is_stopping;
  pthread_mutex_unlock(&application->lock);
  if (!is_stopping) application->visitor(application->context, connection, line->words[1], &entry);
  if (connection->has_ended) return;
  WireText leave = {NULL, 0, 0};
  wire_word(&leave, "return");
  connection->has_ended = !wire_send(connection->socket, &leave);
}

// Serves visits until another line arrives. They nest if a container call runs an entry point.
static WireResult serve_visits(SmpcEcoaVisit *connection, WireLine *line) {
  while (!connection->has_ended) {
    WireResult result = wire_receive(connection->socket, line);
    connection->said_bye = result == WIRE_RECEIVED && wire_is(line, "bye", 0);
    if (result == WIRE_CLOSED || connection->said_bye) break;
    if (result != WIRE_RECEIVED || !wire_is(line, "visit", 3)) return result;
    visit(connection, line);
  }
  connection->has_ended = true;
  return WIRE_CLOSED;
}

static bool accept_greeting(SmpcEcoaApplication *application, WireResult result,
                            const WireLine *line) {
  bool is_hello = result == WIRE_RECEIVED && line->count > 1 && !strcmp(line->words[0], "hello");
  if (is_hello && strcmp(line->words[1], WIRE_VERSION) != 0) {
    record_failure(application, PROTOCOL_ERROR,
                   "the application speaks version %.10s of the protocol, and the adapter version "
                   WIRE_VERSION ": build both from one kit", line->words[1]);
  } else if (!is_hello || line->count != 5 || !has_word("probe driver", line->words[4])) {
    refuse_line(application, result, line, "`hello`");
  } else if (strcmp(line->words[2], application->model) != 0) {
    record_failure(application, WRONG_MODEL,
                   "the command for the model `%s` runs an application built from `%.60s`",
                   application->model, line->words[2]);
  } else if (strcmp(line->words[3], application->fingerprint) != 0) {
    record_failure(application, WRONG_MODEL,
                   "the application was built from another version of the model `%s` than the "
                   "suite's: write the kit again with `smp-conform adapter`, and rebuild",
                   application->model);
  } else {
    return true;
  }
  return false;
}

// The driver only answers, so whoever calls it reads its socket. A restarted one replaces it.
static void hand_over_driver(SmpcEcoaVisit *connection) {
  SmpcEcoaApplication *application = connection->application;
  long long microseconds = (long long)(setting_seconds("connect_seconds") * 1e6);
  struct timeval patience = {microseconds / 1000000, microseconds % 1000000};
  setsockopt(connection->socket, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
  pthread_mutex_lock(&application->driver_lock);
  pthread_mutex_lock(&application->lock);
  if (application->driver >= 0) close(application->driver);
  application->driver = connection->socket;
  connection->socket = -1;
  pthread_mutex_unlock(&application->lock);
  pthread_mutex_unlock(&application->driver_lock);
}

void *serve_connection(void *argument) {
  SmpcEcoaVisit *connection = argument;
  SmpcEcoaApplication *application = connection->application;
  WireLine line = {.count = 0};
  WireResult result = wire_receive(connection->socket, &line);
  if (result != WIRE_CLOSED && accept_greeting(application, result, &line)) {
    bool is_driver = strcmp(line.words[4], "driver") == 0;
    if (is_driver) hand_over_driver(connection);
    pthread_mutex_lock(&application->lock);
    application->is_connected = true;
    pthread_cond_broadcast(&application->changed);
    pthread_mutex_unlock(&application->lock);
    result = is_driver ? WIRE_CLOSED : serve_visits(connection, &line);
    if (result != WIRE_CLOSED) refuse_line(application, result, &line, "`visit`");
  }
  pthread_mutex_lock(&application->lock);
  if (connection->socket >= 0) close(connection->socket);
  connection->socket = -1;
  pthread_mutex_unlock(&application->lock);
  wire_clear(&line.text);
  wire_clear(&connection->reply.text);
  return NULL;
}

bool send_call(int socket, const char *name, const SmpcEcoaMessage *message) {
  WireText line = {NULL, 0, 0};
  wire_word(&line, "call");
  wire_field(&line, name, message->subject);
  for (size_t i = 0; i < message->count; i++) {
    wire_field(&line, message->fields[i].name, message->fields[i].value);
  }
  return wire_send(socket, &line);
}

SmpcStatus judge_answer(SmpcEcoaApplication *application, WireResult result, const WireLine *line) {
  if (result == WIRE_RECEIVED && wire_is(line, "reply", 0)) return NULL;
  if (result == WIRE_RECEIVED && wire_is(line, "raise", 2)) {
    return raise_exception(line->words[1], "%s", line->words[2]);
  }
  return refuse_line(application, result, line, "`reply` or `raise`");
}

static SmpcStatus explain_end(SmpcEcoaVisit *visit) {
  if (visit->said_bye) return raise_exception(SMPC_VISIT_ENDED, "the probe's thread was stopped");
  SmpcStatus status = await_failure(visit->application, EXIT_SECONDS);
  return status != NULL ? status : raise_exception(SMPC_VISIT_ENDED, "the probe's executable ended");
}

SmpcStatus make_call(SmpcEcoaVisit *visit, const SmpcEcoaMessage *call, SmpcEcoaMessage *reply) {
  if (visit->has_ended) return explain_end(visit);
  // If this fails, what is left to read tells why.
  send_call(visit->socket, call->name, call);
  WireLine answer = {.count = 0};
  WireResult result = serve_visits(visit, &answer);
  wire_clear(&visit->reply.text);
  visit->reply = answer;
  if (result == WIRE_CLOSED) return explain_end(visit);

  SmpcStatus status = judge_answer(visit->application, result, &answer);
  if (status == NULL) {
    size_t count = fields_of(&answer, 1, visit->reply_fields);
    *reply = (SmpcEcoaMessage){.fields = visit->reply_fields, .count = count};
  } else if (result != WIRE_RECEIVED || !wire_is(&answer, "raise", 2)) {
    visit->has_ended = true;
  }
  return status;
}
