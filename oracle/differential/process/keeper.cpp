// The parent may have had threads, so nothing here allocates or takes a lock.
#include "oracle/differential/process/keeper.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "oracle/differential/process/platform.hpp"
#include "oracle/system/memory.hpp"

namespace gbref {

namespace {

constexpr int lifeline = 3;
constexpr int cannot_run = 127;  // As in a shell.

// Renumbers the descriptors as 0 to 3 and closes the rest, other keepers' lifelines among them.
void keep_only(std::array<int, 4> descriptors) {
  for (int& descriptor : descriptors) descriptor = fcntl(descriptor, F_DUPFD, lifeline + 1);
  int number = 0;
  for (const int descriptor : descriptors) dup2(descriptor, number++);
  platform::close_from(lifeline + 1);
}

[[noreturn]] void become_child(const char* program, char* const* arguments) {
  close(lifeline);
  setpgid(0, 0);
  platform::end_with_parent();
  const rlimit no_core_files{0, 0};
  setrlimit(RLIMIT_CORE, &no_core_files);
  if (inherited_memory_limit) setrlimit(RLIMIT_DATA, &*inherited_memory_limit);
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) std::signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  execv(program, arguments);
  _exit(cannot_run);
}

// Leaves the child unreaped, so that its number cannot pass to another process before the kill.
void await_exit_or_order(pid_t child) {
  sigset_t all_but_child;
  sigfillset(&all_but_child);
  sigdelset(&all_but_child, SIGCHLD);
  while (true) {
    siginfo_t ended{};
    if (waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid == child) return;
    if (ended.si_pid != 0) {
      waitpid(ended.si_pid, nullptr, 0);  // An adopted orphan.
      continue;
    }
    fd_set order;
    FD_ZERO(&order);
    FD_SET(lifeline, &order);
    if (pselect(lifeline + 1, &order, nullptr, nullptr, nullptr, &all_but_child) > 0) return;
  }
}

long peak_of_children() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
#ifdef __APPLE__
  return usage.ru_maxrss / 1024;  // It counts bytes.
#else
  return usage.ru_maxrss;
#endif
}

}  // namespace

void keep(const char* program, char* const* arguments, std::array<int, 4> descriptors) {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  std::signal(SIGCHLD, [](int) {});  // Only to end pselect.
  setsid();                          // A signal to our parent's group must not reach the keeper.
  platform::adopt_orphans();
  keep_only(descriptors);

  const pid_t child = fork();
  if (child == 0) become_child(program, arguments);
  if (child < 0) _exit(cannot_run);
  for (int descriptor = 0; descriptor < lifeline; ++descriptor) close(descriptor);

  await_exit_or_order(child);
  kill(-child, SIGKILL);
  kill(child, SIGKILL);
  KeeperReport report;
  waitpid(child, &report.wait_status, 0);
  report.peak_kilobytes = peak_of_children();
  // Descendants that left the process group become our children as their parents die.
  while (platform::kill_children() && wait(nullptr) > 0) {
  }
  send(lifeline, &report, sizeof report, 0);  // SIGPIPE is blocked.
  _exit(0);
}

}  // namespace gbref
