// The lines that probes and the adapter exchange: escaped words, separated by single spaces.

#ifndef SMP_CONFORM_WIRE_H
#define SMP_CONFORM_WIRE_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#define WIRE_VERSION "1"
// Names the folder that holds the adapter's socket.
#define WIRE_FOLDER_VARIABLE "SMP_CONFORM_SOCKET_FOLDER"
#define WIRE_SOCKET "socket"
#define WIRE_MAX_LINE (1 << 20)
#define WIRE_MAX_WORDS 128

// Grows as needed. `bytes` is null, or ends in NUL.
typedef struct {
  char *bytes;
  size_t length, capacity;
} WireText;

typedef struct {
  WireText text;
  char *words[WIRE_MAX_WORDS];
  size_t count;
} WireLine;

typedef enum { WIRE_RECEIVED, WIRE_CLOSED, WIRE_SILENT, WIRE_MALFORMED } WireResult;

static inline void wire_append(WireText *text, const char *bytes, size_t length) {
  if (text->length + length >= text->capacity) {
    text->capacity = 2 * (text->length + length) + 64;
    text->bytes = realloc(text->bytes, text->capacity);
    if (text->bytes == NULL) {
      fputs("smp-conform: out of memory\n", stderr);
      abort();
    }
  }
  if (length > 0) memcpy(text->bytes + text->length, bytes, length);
  text->length += length;
  text->bytes[text->length] = '\0';
}

static inline void wire_print(WireText *text, const char *string) {
  wire_append(text, string, strlen(string));
}

static inline void wire_clear(WireText *text) {
  free(text->bytes);
  memset(text, 0, sizeof *text);
}

static inline void wire_bytes(WireText *line, const char *bytes, size_t length) {
  if (line->length > 0) wire_print(line, " ");
  if (length == 0) wire_print(line, "%");
  for (size_t i = 0; i < length; i++) {
    unsigned char byte = (unsigned char)bytes[i];
    char escape[4];
    if (byte > ' ' && byte < 0x7F && byte != '%') {
      wire_append(line, bytes + i, 1);
    } else {
      snprintf(escape, sizeof escape, "%%%02X", byte);
      wire_print(line, escape);
    }
  }
}

static inline void wire_word(WireText *line, const char *word) {
  wire_bytes(line, word, word == NULL ? 0 : strlen(word));
}

static inline void wire_field(WireText *line, const char *name, const char *value) {
  wire_word(line, name);
  wire_word(line, value);
}

// Ends the line, sends it and clears it.
static inline bool wire_send(int connection, WireText *line) {
  wire_print(line, "\n");
  size_t done = 0;
  while (done < line->length) {
    ssize_t sent = send(connection, line->bytes + done, line->length - done, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) break;
    if (sent > 0) done += (size_t)sent;
  }
  bool whole = done == line->length;
  wire_clear(line);
  return whole;
}

static inline int wire_hex_digit(char digit) {
  if (digit >= '0' && digit <= '9') return digit - '0';
  return digit >= 'A' && digit <= 'F' ? digit - 'A' + 10 : -1;
}

static inline bool wire_unescape(char *word) {
  if (strcmp(word, "%") == 0) {
    *word = '\0';
    return true;
  }
  if (*word == '\0') return false;
  char *to = word;
  for (const char *from = word; *from != '\0'; from++) {
    if (*from != '%') {
      *to++ = *from;
      continue;
    }
    if (wire_hex_digit(from[1]) < 0 || wire_hex_digit(from[2]) < 0) return false;
    int byte = 16 * wire_hex_digit(from[1]) + wire_hex_digit(from[2]);
    from += 2;
    if (byte == 0) {
      // A C string cannot hold NUL, so its symbol U+2400 stands for it.
      memcpy(to, "\xE2\x90\x80", 3);
      to += 3;
    } else {
      *to++ = (char)byte;
    }
  }
  *to = '\0';
  return true;
}

static inline bool wire_split(WireLine *line) {
  if (strlen(line->text.bytes) != line->text.length) return false;
  for (char *word = line->text.bytes; word != NULL;) {
    char *next = strchr(word, ' ');
    if (next != NULL) *next++ = '\0';
    if (line->count == WIRE_MAX_WORDS || !wire_unescape(word)) return false;
    line->words[line->count++] = word;
    word = next;
  }
  return true;
}

// Reads no further than the end of the line. WIRE_SILENT is for a socket with a receive timeout.
static inline WireResult wire_receive(int connection, WireLine *line) {
  line->text.length = line->count = 0;
  while (line->text.length < WIRE_MAX_LINE) {
    char block[512];
    ssize_t length = recv(connection, block, sizeof block, MSG_PEEK);
    const char *end = length > 0 ? memchr(block, '\n', (size_t)length) : NULL;
    if (end != NULL) length = end - block + 1;
    if (length > 0) length = recv(connection, block, (size_t)length, 0);
    if (length < 0 && errno == EINTR) continue;
    if (length <= 0) return length < 0 && errno == EAGAIN ? WIRE_SILENT : WIRE_CLOSED;
    bool ends = block[length - 1] == '\n';
    wire_append(&line->text, block, (size_t)length - ends);
    if (ends) return wire_split(line) ? WIRE_RECEIVED : WIRE_MALFORMED;
  }
  return WIRE_MALFORMED;
}

// Whether the line is `verb`, then `words` more words, then pairs of a name and a value.
static inline bool wire_is(const WireLine *line, const char *verb, size_t words) {
  return line->count > words && (line->count - 1 - words) % 2 == 0 &&
         strcmp(line->words[0], verb) == 0;
}

// Binds or connects a new socket to the one in `folder`. Gives -1 and errno on failure.
static inline int wire_open(const char *folder, bool as_server) {
  int directory = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (directory < 0) return -1;
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  // An address holds about 100 bytes, which the folder's own path may exceed.
  snprintf(address.sun_path, sizeof address.sun_path, "/proc/self/fd/%d/" WIRE_SOCKET, directory);
  int opened = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0), failed = opened < 0;
  while (opened >= 0) {
    failed = as_server ? bind(opened, (struct sockaddr *)&address, sizeof address)
                       : connect(opened, (struct sockaddr *)&address, sizeof address);
    if (!failed || errno != EINTR) break;
  }
  int cause = errno;
  close(directory);
  if (failed && opened >= 0) close(opened);
  errno = cause;
  return failed ? -1 : opened;
}

#endif
