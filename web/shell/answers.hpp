#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/format/exercise.hpp"
#include "core/format/link.hpp"
#include "web/shell/storage.hpp"

namespace planloom::web {

// The first answer that the student gave to each question of each lesson, for a hand-in.
class Answers {
 public:
  explicit Answers(Storage& storage) : storage_(storage) {}

  std::vector<GivenAnswer> to(const Bookmark& lesson) const;
  void note(const Bookmark& place, std::uint64_t chosen);

 private:
  Storage& storage_;
  std::map<std::string, std::string> unstored_;
};

}  // namespace planloom::web
