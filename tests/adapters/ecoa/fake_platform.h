// What the fake platform does for every model. One thread runs all components: it queues `wake`,
// and runs every other entry point inside the call that causes it.

#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef void (*Job)(void);

static int queue[2];
static pthread_t external_threads[16];

static void post(Job job) {
  if (write(queue[1], &job, sizeof job) != sizeof job) abort();
}

static void run_jobs(void) {
  for (Job job; read(queue[0], &job, sizeof job) == sizeof job;) job();
}

static ECOA__return_status start_thread(int instance, void *(*routine)(void *), void *context) {
  return pthread_create(&external_threads[instance], NULL, routine, context) ? S(FAILURE) : S(OK);
}

static ECOA__return_status stop_thread(int instance) {
  pthread_cancel(external_threads[instance]);
  return pthread_join(external_threads[instance], NULL) ? S(FAILURE) : S(OK);
}

static ECOA__return_status access_file(const char *path, const char *mode, ECOA__byte *data,
                                       uint32_t size, uint32_t *count) {
  FILE *file = fopen(path, mode);
  if (file == NULL) return S(FAILURE);
  *count = strcmp(mode, "r") == 0 ? fread(data, 1, size, file) : fwrite(data, 1, size, file);
  fclose(file);
  return S(OK);
}
