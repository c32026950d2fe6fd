// Runs the supplier's command in a process group of its own, and ends it.

#include "adapter.h"

#include <signal.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/wait.h>

#define QUOTED_OUTPUT 500

// The lock is inherited, so that it lasts as long as the application even if the test is killed.
static SmpcStatus await_turn(Process *process) {
  char *path = new_string("%s/platform.conf", kit_folder());
  process->turn = open(path, O_RDONLY);
  free(path);
  while (process->turn < 0 || flock(process->turn, LOCK_EX) != 0) {
    if (errno == EINTR) continue;
    return raise_exception(SYSTEM_ERROR, "cannot lock platform.conf: %s", strerror(errno));
  }
  return NULL;
}

SmpcStatus prepare_process(Process *process, const char *workspace) {
  // In the workspace, the suite removes it even if the test is killed.
  char *folder = new_string("%s/.adapter-XXXXXX", workspace);
  if (mkdtemp(folder) == NULL) {
    free(folder);
    return raise_exception(SYSTEM_ERROR, "cannot write in %s: %s", workspace, strerror(errno));
  }
  process->folder = folder;
  process->output = new_string("%s/output", folder);
  return strcmp(setting("exclusive"), "yes") == 0 ? await_turn(process) : NULL;
}

static int spawn(Process *process, char *const arguments[], int input) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, process->output,
                                   O_WRONLY | O_CREAT | O_APPEND, 0600);
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);

  posix_spawnattr_t attributes;
  sigset_t signals;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);

  int error = posix_spawn(&process->leader, "/bin/sh", &files, &attributes, arguments, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

SmpcStatus start_process(Process *process, const char *model, const char *workspace) {
  char *key = new_string("command.%s", model);
  const char *command = *setting(key) != '\0' ? setting(key) : setting("command");
  free(key);
  // Paths go in as arguments, so the shell never reads them as code.
  char script[] = "cd \"$1\" && export SMP_CONFORM_KIT=\"$2\" SMP_CONFORM_MODEL=\"$3\" "
                  WIRE_FOLDER_VARIABLE "=\"$4\" && exec /bin/sh -c \"$5\"";
  const char *arguments[] = {"sh",  "-c",  script,          "sh",    workspace,
                             kit_folder(), model, process->folder, command, NULL};

  // Its input stays open and silent, since a platform's console may stop or spin at its end.
  int input[2];
  int error = pipe2(input, O_CLOEXEC) == 0 ? 0 : errno;
  if (error == 0) {
    process->input = input[1];
    error = spawn(process, (char *const *)arguments, input[0]);
    close(input[0]);
  }
  if (error == 0) return NULL;
  process->leader = 0;
  return raise_exception(SYSTEM_ERROR, "cannot run /bin/sh: %s", strerror(error));
}

void quote_output(const Process *process, char message[MESSAGE_SIZE]) {
  char tail[QUOTED_OUTPUT];
  int output = open(process->output, O_RDONLY | O_CLOEXEC);
  if (output < 0) return;
  off_t size = lseek(output, 0, SEEK_END);
  ssize_t length = pread(output, tail, sizeof tail, size > QUOTED_OUTPUT ? size - QUOTED_OUTPUT : 0);
  close(output);
  while (length > 0 && tail[length - 1] == '\n') length--;
  if (length <= 0) return;
  for (ssize_t i = 0; i < length; i++) {
    if (tail[i] != '\n' && (tail[i] < ' ' || tail[i] > '~')) tail[i] = '?';
  }
  size_t used = strlen(message);
  snprintf(message + used, MESSAGE_SIZE - used, "; its output ends: %.*s", (int)length, tail);
}

// Does not reap the leader, so that no other process can take its id.
static bool leader_has_ended(const Process *process, siginfo_t *end) {
  memset(end, 0, sizeof *end);
  return waitid(P_PID, (id_t)process->leader, end, WEXITED | WNOHANG | WNOWAIT) != 0 ||
         end->si_pid != 0;
}

const char *process_end(const Process *process, char message[MESSAGE_SIZE]) {
  siginfo_t end;
  if (!leader_has_ended(process, &end)) return NULL;
  const char *kind = SMPC_APPLICATION_ENDED;
  if (end.si_code == CLD_KILLED || end.si_code == CLD_DUMPED) {
    snprintf(message, MESSAGE_SIZE, "the application was killed by signal %d (%s)", end.si_status,
             strsignal(end.si_status));
  } else if (end.si_status == 126 || end.si_status == 127) {
    kind = NO_CONNECTION;
    snprintf(message, MESSAGE_SIZE, "the command in platform.conf found no application to run");
  } else {
    snprintf(message, MESSAGE_SIZE, "the application exited with status %d", end.si_status);
  }
  quote_output(process, message);
  return kind;
}

void end_process(Process *process) {
  if (process->leader == 0) return;
  siginfo_t end;
  kill(-process->leader, SIGTERM);
  for (double left = setting_seconds("stop_seconds"); left > 0; left -= 0.002) {
    if (leader_has_ended(process, &end)) break;
    usleep(2000);
  }
  kill(-process->leader, SIGKILL);
  kill(process->leader, SIGKILL);
  while (waitpid(process->leader, NULL, 0) < 0 && errno == EINTR) continue;
  process->leader = 0;
}

void remove_process(Process *process) {
  if (process->input >= 0) close(process->input);
  if (process->turn >= 0) {
    flock(process->turn, LOCK_UN);
    close(process->turn);
  }
  if (process->folder == NULL) return;
  char *socket = new_string("%s/" WIRE_SOCKET, process->folder);
  unlink(socket);
  unlink(process->output);
  rmdir(process->folder);
  free(socket);
  free(process->output);
  free(process->folder);
}
