// Measures the scheduler of any targets in one run. See docs/measurements.md.
#define _POSIX_C_SOURCE 200809L

#include <dlfcn.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "smp_conform.h"

enum {
  SMALLEST_QUEUE = 1000,
  // Larger queues share them, so that only the queue grows.
  ENTRY_POINTS = 1000,
  // Nanoseconds between neighbouring periods: few events coincide, and no pacing sets in.
  PERIOD_STEP = 16,
  MOST_REPEATS = 99,
  MOST_SIZES = 5,
};

static const char USAGE[] =
    "usage: scheduler [-e EXECUTIONS] [-q LARGEST_QUEUE] [-r REPEATS] TARGET.so...";

typedef struct {
  const char *path;
  const SmpcTarget *abi;
  // CPU nanoseconds per execution, by queue size and repeat.
  double costs[MOST_SIZES][MOST_REPEATS];
} Target;

typedef struct {
  const Target *target;
  SmpcSimulator *simulator;
  SmpcObject *stop;
  int64_t executions;
} Trial;

static _Noreturn void fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  _Exit(2);
}

static void check(const Target *target, const char *call, SmpcStatus status) {
  if (status) {
    fail("%s: %s raised %s: %s", target->path, call, status->kind,
         status->message ? status->message : "no message");
  }
}

#define CALL(target, table, function, ...)                             \
  ((target)->abi->table && (target)->abi->table->function              \
       ? check(target, #function, (target)->abi->table->function(__VA_ARGS__)) \
       : fail("%s does not support %s", (target)->path, #function))

static void load(Target *target, const char *path) {
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (!library) fail("cannot load a target: %s", dlerror());
  const SmpcTarget *(*entry)(void);
  *(void **)&entry = dlsym(library, "smp_conform_target");
  if (!entry) fail("%s does not export smp_conform_target", path);
  target->path = path;
  target->abi = entry();
  if (!target->abi || target->abi->abi_version != SMPC_ABI_VERSION ||
      target->abi->size < offsetof(SmpcTarget, event_manager)) {
    fail("%s does not have version %d of the ABI", path, SMPC_ABI_VERSION);
  }
}

// Of all threads, since a target may execute events on its own.
static double cpu_nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static int64_t random_below(uint64_t *state, int64_t limit) {
  *state = *state * 6364136223846793005u + 1442695040888963407u;
  return (int64_t)(*state >> 24) % limit;
}

static void on_call(void *context, SmpcProbeCall *call) {
  Trial *trial = context;
  if (call->kind != SMPC_CALL_EXECUTE) return;
  if (call->member == trial->stop) {
    CALL(trial->target, simulator, hold, trial->simulator, true);
  } else {
    trial->executions++;
  }
}

static SmpcObject *add_entry_point(const Trial *trial, SmpcObject *model, int number) {
  char name[32];
  snprintf(name, sizeof name, "Step%d", number);
  SmpcMemberSpec spec = {
      .size = sizeof spec, .name = name, .description = "", .kind = SMPC_MEMBER_ENTRY_POINT};
  SmpcObject *entry_point;
  CALL(trial->target, probe, add_member, trial->simulator, model, &spec, &entry_point);
  return entry_point;
}

// Brings a new simulator to Standby, with one model that has the entry points.
static void build(Trial *trial, SmpcObject *entry_points[ENTRY_POINTS]) {
  const Target *target = trial->target;
  SmpcSimulatorOptions options = {.size = sizeof options, .standard = "smp-l1"};
  CALL(target, simulator, create, &options, &trial->simulator);
  SmpcProbeSpec spec = {
      .size = sizeof spec, .name = "Model", .description = "", .callback = on_call, .context = trial};
  SmpcObject *model;
  CALL(target, simulator, as_object, trial->simulator, &spec.parent);
  CALL(target, probe, create, trial->simulator, &spec, &model);
  for (int i = 0; i < ENTRY_POINTS; i++) entry_points[i] = add_entry_point(trial, model, i);
  trial->stop = add_entry_point(trial, model, ENTRY_POINTS);
  CALL(target, simulator, add_model, trial->simulator, model);
  CALL(target, simulator, publish, trial->simulator);
  CALL(target, simulator, configure, trial->simulator);
  CALL(target, simulator, connect, trial->simulator);
}

// Distinct periods within a factor of two. Shuffled, or memory would be in order of execution.
static int64_t *draw_periods(uint64_t *random, int64_t events) {
  int64_t *periods = calloc((size_t)events, sizeof *periods);
  if (!periods) fail("no memory for %lld events", (long long)events);
  for (int64_t i = 0; i < events; i++) {
    int64_t other = random_below(random, i + 1);
    periods[i] = periods[other];
    periods[other] = (events + i) * PERIOD_STEP + random_below(random, PERIOD_STEP);
  }
  return periods;
}

// Posts endless cyclic events, and a Hold after about `wanted` executions. Returns how many exactly.
static int64_t post(const Trial *trial, SmpcObject **entry_points, int64_t events, int64_t wanted) {
  uint64_t random = 1;
  int64_t *periods = draw_periods(&random, events);
  double per_nanosecond = 0;
  for (int64_t i = 0; i < events; i++) per_nanosecond += 1.0 / (double)periods[i];
  int64_t end = (int64_t)((double)wanted / per_nanosecond), expected = 0, id;
  for (int64_t i = 0; i < events; i++) {
    int64_t first = 1 + random_below(&random, periods[i]);
    // Nothing coincides with the Hold, so the count does not depend on the order within one time.
    if ((end - first) % periods[i] == 0) first++;
    if (first < end) expected += (end - first) / periods[i] + 1;
    CALL(trial->target, scheduler, add_simulation_time_event, trial->simulator,
         entry_points[i % ENTRY_POINTS], first, periods[i], -1, &id);
  }
  CALL(trial->target, scheduler, add_simulation_time_event, trial->simulator, trial->stop, end, 0,
       0, &id);
  free(periods);
  return expected;
}

static void run_until_held(const Trial *trial) {
  CALL(trial->target, simulator, run, trial->simulator);
  for (;;) {
    SmpcSimulatorState state;
    CALL(trial->target, simulator, get_state, trial->simulator, &state);
    if (state != SMPC_STATE_EXECUTING) return;
    nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
  }
}

// CPU nanoseconds per execution. Posting the events is not timed.
static double measure(const Target *target, int64_t events, int64_t wanted) {
  Trial trial = {.target = target};
  SmpcObject *entry_points[ENTRY_POINTS];
  build(&trial, entry_points);
  int64_t expected = post(&trial, entry_points, events, wanted);
  double start = cpu_nanoseconds();
  run_until_held(&trial);
  double spent = cpu_nanoseconds() - start;
  if (trial.executions != expected) {
    fail("%s made %lld executions where %lld were due", target->path, (long long)trial.executions,
         (long long)expected);
  }
  CALL(target, simulator, exit, trial.simulator);
  CALL(target, simulator, destroy, trial.simulator);
  return spent / (double)expected;
}

static int ascending(const void *left, const void *right) {
  double a = *(const double *)left, b = *(const double *)right;
  return (a > b) - (a < b);
}

static double median(double *values, int count) {
  qsort(values, (size_t)count, sizeof *values, ascending);
  return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

static int64_t queue_size(int size) { return SMALLEST_QUEUE * llround(pow(10, size)); }

static void report(Target *target, Target *first, int sizes, int repeats) {
  printf("%s\n%10s %14s %10s %14s %8s %10s %14s\n", target->path, "events", "per CPU second",
         "ns each", "range", "growth", "logarithm", "first's speed");
  for (int size = 0; size < sizes; size++) {
    double *costs = target->costs[size], cost = median(costs, repeats);
    printf("%10lld %14.0f %10.1f %6.0f to %4.0f %8.2f %10.2f %13.2fx\n", (long long)queue_size(size),
           1e9 / cost, cost, costs[0], costs[repeats - 1], cost / median(target->costs[0], repeats),
           log((double)queue_size(size)) / log(SMALLEST_QUEUE),
           cost / median(first->costs[size], repeats));
  }
}

static int64_t number(int option, int64_t least, int64_t most) {
  char *rest;
  long long value = strtoll(optarg, &rest, 10);
  if (*rest || value < least || value > most) {
    fail("-%c takes a number from %lld to %lld, not '%s'", option, (long long)least,
         (long long)most, optarg);
  }
  return value;
}

int main(int argc, char **argv) {
  int64_t executions = 10000000, largest = 1000000;
  int repeats = 5, sizes = 0;
  for (int option; (option = getopt(argc, argv, "e:q:r:")) != -1;) {
    switch (option) {
      case 'e': executions = number(option, 1000, 1000000000000); break;
      case 'q': largest = number(option, SMALLEST_QUEUE, queue_size(MOST_SIZES - 1)); break;
      case 'r': repeats = (int)number(option, 1, MOST_REPEATS); break;
      default: fail("%s", USAGE);
    }
  }
  int count = argc - optind;
  if (count == 0) fail("%s", USAGE);
  Target *targets = calloc((size_t)count, sizeof *targets);
  if (!targets) fail("no memory for %d targets", count);
  for (int i = 0; i < count; i++) load(&targets[i], argv[optind + i]);
  while (queue_size(sizes) <= largest) sizes++;

  // Interleaved, so that a change in the machine's load meets every figure alike.
  for (int repeat = 0; repeat < repeats; repeat++) {
    for (int size = 0; size < sizes; size++) {
      for (int i = 0; i < count; i++) {
        targets[i].costs[size][repeat] = measure(&targets[i], queue_size(size), executions);
      }
    }
  }
  for (int i = 0; i < count; i++) report(&targets[i], &targets[0], sizes, repeats);
  free(targets);
  return 0;
}
