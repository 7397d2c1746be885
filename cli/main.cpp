#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <iostream>

#include "cli/command_line.hpp"

namespace {

std::atomic<int> caught_signal;

// A search then stops at a whole line and wipes its progress. A second Ctrl+C ends the process at once.
void catch_signal(int number) {
  struct sigaction action{};
  sigaction(number, nullptr, &action);
  if (number == SIGINT && action.sa_handler == SIG_IGN) return;
  action.sa_handler = [](int caught) {
    if (caught_signal != SIGINT) caught_signal = caught;
  };
  action.sa_flags = static_cast<int>(SA_RESTART | (number == SIGINT ? SA_RESETHAND : 0));
  sigaction(number, &action, nullptr);
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  catch_signal(SIGPIPE);
  // The other commands may be waiting for standard input, and must end on the first Ctrl+C.
  const std::string_view command = argc > 1 ? argv[1] : "";
  if (command == "count" || command == "list" || command == "sample") catch_signal(SIGINT);
#ifdef F_SETPIPE_SZ
  // A listing fills the usual 64 KB in microseconds, and would spend its time waking the reader.
  fcntl(STDOUT_FILENO, F_SETPIPE_SZ, 1 << 20);
#endif
  const planloom::cli::Console console{
      std::cin, std::cout, std::cerr, isatty(STDOUT_FILENO) != 0, isatty(STDERR_FILENO) != 0, &caught_signal};
  const int status = planloom::cli::run({argv + 1, argv + argc}, console);
  // Dying of the signal tells a shell to stop its loop as well.
  if (caught_signal == SIGINT) std::raise(SIGINT);
  return status;
}
