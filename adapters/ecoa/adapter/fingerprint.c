// Sums up a model's XML files. `smp-conform adapter` puts the same sum into each component.

#include "adapter.h"

#include <fts.h>
#include <inttypes.h>

// FNV-1a.
#define HASH_START UINT64_C(0xCBF29CE484222325)
static uint64_t hash_byte(uint64_t hash, unsigned char byte) {
  return (hash ^ byte) * UINT64_C(0x100000001B3);
}

static bool add_file(const char *path, const char *name, uint64_t *sum) {
  FILE *file = fopen(path, "re");
  if (file == NULL) return false;
  uint64_t hash = HASH_START;
  for (size_t i = 0; i <= strlen(name); i++) hash = hash_byte(hash, (unsigned char)name[i]);
  for (int byte; (byte = getc(file)) != EOF;) hash = hash_byte(hash, (unsigned char)byte);
  bool is_read = !ferror(file);
  fclose(file);
  *sum += hash;
  return is_read;
}

SmpcStatus fingerprint_workspace(const char *workspace, char fingerprint[17]) {
  char *roots[] = {(char *)workspace, NULL};
  FTS *walk = fts_open(roots, FTS_PHYSICAL | FTS_NOCHDIR, NULL);
  if (walk == NULL) return raise_exception(SYSTEM_ERROR, "cannot read %s", workspace);
  SmpcStatus status = NULL;
  uint64_t sum = 0;
  for (FTSENT *entry; status == NULL && (entry = fts_read(walk)) != NULL;) {
    const char *extension = strrchr(entry->fts_name, '.');
    if (entry->fts_info != FTS_F || extension == NULL || strcmp(extension, ".xml") != 0) continue;
    if (!add_file(entry->fts_path, entry->fts_path + strlen(workspace) + 1, &sum)) {
      status = raise_exception(SYSTEM_ERROR, "cannot read %s", entry->fts_path);
    }
  }
  fts_close(walk);
  snprintf(fingerprint, 17, "%016" PRIx64, sum);
  return status;
}
