#pragma once

#include <istream>
#include <ostream>

namespace planloom::cli {

struct Console {
  std::istream& in;
  std::ostream& out;  // results
  std::ostream& err;  // messages and progress
  bool out_is_terminal = false;
  bool err_is_terminal = false;
};

}  // namespace planloom::cli
