// An application that connects, sends each argument as a line, and then waits to be killed.
// The argument `await` waits for a line, and `flood` sends one that has no end.

#define _DEFAULT_SOURCE
#include "probe/wire.h"

int main(int count, char **arguments) {
  int connection = wire_open(getenv(WIRE_FOLDER_VARIABLE), false);
  static char block[2 * WIRE_MAX_LINE];
  WireLine received = {.count = 0};
  for (int i = 1; i < count; i++) {
    if (strcmp(arguments[i], "await") == 0) {
      wire_receive(connection, &received);
    } else if (strcmp(arguments[i], "flood") == 0) {
      send(connection, memset(block, 'x', sizeof block), sizeof block, MSG_NOSIGNAL);
    } else {
      WireText line = {NULL, 0, 0};
      wire_print(&line, arguments[i]);
      wire_send(connection, &line);
    }
  }
  pause();
}
