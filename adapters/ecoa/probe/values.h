// Values of a model's types, to text and back. A component describes each type that it uses.

#include <float.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
  PROBE_SIGNED,
  PROBE_UNSIGNED,
  PROBE_REAL,
  PROBE_FIXED_ARRAY,
  PROBE_VARIABLE_ARRAY,
  PROBE_RECORD
} ProbeKind;

typedef struct ProbeType ProbeType;

// In a variant record the first member is the selector, and a default member comes last.
typedef struct {
  const ProbeType *type;
  size_t offset;
  enum { PROBE_ALWAYS, PROBE_WHEN, PROBE_OTHERWISE } presence;
  long long when;
} ProbeMember;

struct ProbeType {
  ProbeKind kind;
  size_t size;
  // Of a record's members, or the most items that an array holds.
  size_t count;
  const ProbeMember *members;
  const ProbeType *item;
  size_t items_offset, length_offset, length_size;
};

#define PROBE_SCALAR(kind_, Type) {.kind = kind_, .size = sizeof(Type)}
#define PROBE_FIXED_ARRAY_OF(Type, item_, count_)                                                  \
  {.kind = PROBE_FIXED_ARRAY, .size = sizeof(Type), .count = count_, .item = &item_}
#define PROBE_VARIABLE_ARRAY_OF(Type, item_, count_)                                               \
  {.kind = PROBE_VARIABLE_ARRAY, .size = sizeof(Type), .count = count_, .item = &item_,            \
   .items_offset = offsetof(Type, SHIM_ARRAY_ITEMS),                                               \
   .length_offset = offsetof(Type, SHIM_ARRAY_SIZE),                                               \
   .length_size = sizeof(((Type *)0)->SHIM_ARRAY_SIZE)}
#define PROBE_RECORD_OF(Type, members_)                                                            \
  {.kind = PROBE_RECORD, .size = sizeof(Type), .count = sizeof members_ / sizeof *members_,        \
   .members = members_}

static inline unsigned long long probe_load(const void *place, size_t size, bool is_signed) {
  union {
    uint8_t u8;
    uint16_t u16;
    uint32_t u32;
    uint64_t u64;
  } as = {.u64 = 0};
  memcpy(&as, place, size < sizeof as ? size : sizeof as);
  unsigned long long bits = size == 1 ? as.u8 : size == 2 ? as.u16 : size == 4 ? as.u32 : as.u64;
  unsigned long long sign = is_signed ? 1ULL << (8 * size - 1) : 0;
  return (bits ^ sign) - sign;
}

static inline void probe_store(void *place, size_t size, unsigned long long bits) {
  uint8_t u8 = (uint8_t)bits;
  uint16_t u16 = (uint16_t)bits;
  uint32_t u32 = (uint32_t)bits;
  const void *narrow = size == 1 ? (void *)&u8 : size == 2 ? (void *)&u16 : (void *)&u32;
  memcpy(place, size == sizeof bits ? &bits : narrow, size);
}

// Whether a record has this member. `chosen` carries over from the members before it.
static inline bool probe_has_member(const ProbeType *type, size_t index, const char *record,
                                    bool *chosen) {
  const ProbeMember *member = &type->members[index], *selector = type->members;
  if (member->presence == PROBE_ALWAYS) return true;
  unsigned long long selected = probe_load(record + selector->offset, selector->type->size,
                                           selector->type->kind == PROBE_SIGNED);
  if (*chosen) return false;
  return *chosen = member->presence == PROBE_OTHERWISE || (long long)selected == member->when;
}

// With the fewest digits that read back as the same value.
static inline void probe_format_real(WireText *text, double value, bool is_single) {
  char digits[48];
  int decimals = 0;
  for (; decimals < DBL_DIG + 2; decimals++) {
    snprintf(digits, sizeof digits, "%.*e", decimals, value);
    if ((is_single ? strtof(digits, NULL) : strtod(digits, NULL)) == value) break;
  }
  const char *mark = strchr(digits, 'e');
  int exponent = mark == NULL ? 0 : atoi(mark + 1);
  if (mark != NULL && exponent > -8 && exponent < 16) {
    snprintf(digits, sizeof digits, "%.*f", decimals > exponent ? decimals - exponent : 0, value);
  }
  wire_print(text, digits);
}

static inline void probe_format(WireText *text, const ProbeType *type, const void *value) {
  const char *bytes = value;
  char digits[48];
  if (type->kind == PROBE_REAL) {
    bool is_single = type->size == sizeof(float);
    probe_format_real(text, is_single ? *(const float *)value : *(const double *)value, is_single);
    return;
  }
  if (type->kind == PROBE_SIGNED || type->kind == PROBE_UNSIGNED) {
    bool is_signed = type->kind == PROBE_SIGNED;
    snprintf(digits, sizeof digits, is_signed ? "%lld" : "%llu",
             probe_load(value, type->size, is_signed));
    wire_print(text, digits);
    return;
  }
  unsigned long long count = type->count;
  if (type->kind == PROBE_VARIABLE_ARRAY) {
    count = probe_load(bytes + type->length_offset, type->length_size, false);
  }
  if (count > type->count) {
    snprintf(digits, sizeof digits, "oversized:%llu", count);
    wire_print(text, digits);
    return;
  }
  bool chosen = false;
  wire_print(text, "[");
  for (size_t i = 0; i < count; i++) {
    bool is_record = type->kind == PROBE_RECORD;
    if (is_record && !probe_has_member(type, i, bytes, &chosen)) continue;
    if (i > 0) wire_print(text, ",");
    if (is_record) {
      probe_format(text, type->members[i].type, bytes + type->members[i].offset);
    } else {
      probe_format(text, type->item, bytes + type->items_offset + i * type->item->size);
    }
  }
  wire_print(text, "]");
}

static inline bool probe_skip(const char **text, char expected) {
  *text += strspn(*text, " ");
  if (**text != expected) return false;
  ++*text;
  return true;
}

// A value need only fit its storage: the suite may pass one outside the type's range on purpose.
static inline bool probe_parse_scalar(const char **text, const ProbeType *type, void *value) {
  const char *start = *text + strspn(*text, " ");
  char *end;
  bool fits = true;
  errno = 0;
  if (type->kind == PROBE_REAL && type->size == sizeof(float)) {
    float real = strtof(start, &end);
    memcpy(value, &real, type->size);
  } else if (type->kind == PROBE_REAL) {
    double real = strtod(start, &end);
    memcpy(value, &real, type->size < sizeof real ? type->size : sizeof real);
  } else {
    bool is_signed = type->kind == PROBE_SIGNED;
    unsigned long long bits =
        is_signed ? (unsigned long long)strtoll(start, &end, 10) : strtoull(start, &end, 10);
    probe_store(value, type->size, bits);
    fits = errno == 0 && (is_signed || *start != '-') &&
           probe_load(value, type->size, is_signed) == bits;
  }
  *text = end;
  return fits && end != start;
}

static inline bool probe_parse(const char **text, const ProbeType *type, void *value) {
  if (type->kind <= PROBE_REAL) return probe_parse_scalar(text, type, value);
  if (!probe_skip(text, '[')) return false;
  char *bytes = value;
  bool chosen = false, is_record = type->kind == PROBE_RECORD;
  size_t i = 0;
  for (; i < type->count; i++) {
    if (is_record && !probe_has_member(type, i, bytes, &chosen)) continue;
    if (type->kind == PROBE_VARIABLE_ARRAY && (*text)[strspn(*text, " ")] == ']') break;
    if (i > 0 && !probe_skip(text, ',')) return false;
    const ProbeType *part = is_record ? type->members[i].type : type->item;
    size_t offset = is_record ? type->members[i].offset : type->items_offset + i * part->size;
    if (!probe_parse(text, part, bytes + offset)) return false;
  }
  if (type->kind == PROBE_VARIABLE_ARRAY) {
    probe_store(bytes + type->length_offset, type->length_size, i);
  }
  return probe_skip(text, ']');
}
