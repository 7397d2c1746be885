#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"

namespace planloom::cli {

struct CheckOptions {
  std::string against;
  std::string format = "text";
  std::string site;
};

// `arguments` are the family and its options. Returns whether it makes each of the target's plans exactly
// once.
bool check_family(const std::vector<std::string>& arguments, const CheckOptions& options,
                  const Console& console);

struct GradeOptions {
  std::string exercise;
  std::vector<std::string> hand_ins;  // files and folders
};

void grade_hand_ins(const GradeOptions& options, const Console& console);

}  // namespace planloom::cli
