#pragma once

#include <atomic>
#include <istream>
#include <ostream>

namespace planloom::cli {

struct Console {
  std::istream& in;
  std::ostream& out;  // results
  std::ostream& err;  // messages and progress
  bool out_is_terminal = false;
  bool err_is_terminal = false;
  const std::atomic<int>* signal = nullptr;  // becomes SIGINT on Ctrl+C, and SIGPIPE when the reader has gone

  bool has_files = true;  // false in the npm package

  bool stopped() const { return signal != nullptr && *signal != 0; }
};

}  // namespace planloom::cli
