#include <unistd.h>

#include <iostream>

#include "cli/command_line.hpp"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  // A progress line would garble results that go to the same terminal, so `list` asks before it draws one.
  const planloom::cli::Console console{std::cin, std::cout, std::cerr, isatty(STDOUT_FILENO) != 0,
                                       isatty(STDERR_FILENO) != 0};
  return planloom::cli::run({argv + 1, argv + argc}, console);
}
