// Reads platform.conf, which lies beside the library.

#include "adapter.h"

#include "models.h"

#include <ctype.h>
#include <dlfcn.h>
#include <libgen.h>
#include <sys/stat.h>

#define KEYS                                                                                       \
  "format name version options command unsupported log exclusive connect_seconds stop_seconds"
#define OPTIONS                                                                                    \
  "INT64 UINT64 UTC_TIME SUPERVISION FAULT_HANDLER PINFO_WRITE WARM_START_CONTEXT "                \
  "EXTERNAL_INTERFACE DYNAMIC_TRIGGER AUTO_START_EXTERNAL_TASK"
#define MODEL_COMMAND "command."

typedef struct Setting {
  char *key, *value;
  struct Setting *next;
} Setting;

static Setting *settings;
static char *folder;

const char *kit_folder(void) { return folder; }

static const Setting *find(const char *key) {
  const Setting *entry = settings;
  while (entry != NULL && strcmp(entry->key, key) != 0) entry = entry->next;
  return entry;
}

const char *setting(const char *key) { return find(key) == NULL ? "" : find(key)->value; }

double setting_seconds(const char *key) {
  if (find(key) != NULL) return strtod(setting(key), NULL);
  return strcmp(key, "connect_seconds") == 0 ? 10 : 1;
}

bool has_word(const char *words, const char *word) {
  while (*(words += strspn(words, " \t")) != '\0') {
    size_t length = strcspn(words, " \t");
    if (length == strlen(word) && strncmp(words, word, length) == 0) return true;
    words += length;
  }
  return false;
}

static char *trim(char *text) {
  while (isspace((unsigned char)*text)) text++;
  size_t length = strlen(text);
  while (length > 0 && isspace((unsigned char)text[length - 1])) text[--length] = '\0';
  return text;
}

// The functions below give what is wrong, or null.

static char *check_words(const char *value, const char *known, const char *what) {
  char *words = new_string("%s", value), *rest = words, *problem = NULL;
  for (char *word; problem == NULL && (word = strsep(&rest, " \t")) != NULL;) {
    if (*word != '\0' && !has_word(known, word)) {
      problem = new_string("`%s` is not %s, which are: %s", word, what, known);
    }
  }
  free(words);
  return problem;
}

static char *check(const char *key, const char *value) {
  if (find(key) != NULL) return new_string("`%s` is set twice", key);
  if (strncmp(key, MODEL_COMMAND, strlen(MODEL_COMMAND)) == 0) {
    return check_words(key + strlen(MODEL_COMMAND), KIT_MODELS, "one of the models");
  }
  if (!has_word(KEYS, key)) return new_string("`%s` is not one of the keys: %s", key, KEYS);
  if (strcmp(key, "options") == 0) return check_words(value, OPTIONS, "one of the options");
  if (strcmp(key, "unsupported") == 0) return check_words(value, KIT_MODELS, "one of the models");
  if (strcmp(key, "format") == 0 && strcmp(value, "1") != 0) {
    return new_string("this adapter reads format 1, not `%s`", value);
  }
  if (strcmp(key, "exclusive") == 0 && !has_word("yes no", value)) {
    return new_string("`exclusive` is `yes` or `no`, not `%s`", value);
  }
  if (has_word("connect_seconds stop_seconds", key)) {
    char *end;
    double seconds = strtod(value, &end);
    if (*end != '\0' || !(seconds >= 0.001 && seconds <= 3600)) {
      return new_string("`%s` is a number from 0.001 to 3600, not `%s`", key, value);
    }
  }
  return NULL;
}

static char *add_line(char *line) {
  line = trim(line);
  if (*line == '\0' || *line == '#') return NULL;
  char *equals = strchr(line, '=');
  if (equals == NULL) return new_string("expected `key = value`");
  *equals = '\0';
  char *key = trim(line), *value = trim(equals + 1), *problem = check(key, value);
  if (problem != NULL) return problem;
  Setting *entry = malloc(sizeof *entry);
  if (entry == NULL) return new_string("out of memory");
  *entry = (Setting){new_string("%s", key), new_string("%s", value), settings};
  settings = entry;
  return NULL;
}

static char *read_settings(const char *path) {
  struct stat status;
  if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) return new_string("it is not a file");
  FILE *file = fopen(path, "re");
  if (file == NULL) return new_string("%s", strerror(errno));
  char *line = NULL, *problem = NULL;
  size_t capacity = 0, number = 0;
  while (problem == NULL && getline(&line, &capacity, file) >= 0) {
    number++;
    problem = add_line(line);
  }
  free(line);
  fclose(file);
  if (problem != NULL) {
    char *located = new_string("line %zu: %s", number, problem);
    free(problem);
    return located;
  }
  static const char *const required[] = {"format", "name", "version", "command"};
  for (size_t i = 0; i < sizeof required / sizeof *required; i++) {
    if (*setting(required[i]) == '\0') return new_string("`%s` is not set", required[i]);
  }
  return NULL;
}

bool load_settings(void) {
  Dl_info library;
  char *real = dladdr(&settings, &library) ? realpath(library.dli_fname, NULL) : NULL;
  if (real == NULL) {
    fputs("the adapter cannot find its own folder\n", stderr);
    return false;
  }
  folder = dirname(real);
  char *path = new_string("%s/platform.conf", folder), *problem = read_settings(path);
  bool is_loaded = problem == NULL;
  if (!is_loaded) fprintf(stderr, "%s: %s\n", path, problem);
  free(path);
  free(problem);
  return is_loaded;
}
