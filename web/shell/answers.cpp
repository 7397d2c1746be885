#include "web/shell/answers.hpp"

#include <algorithm>

#include "core/plan/input_error.hpp"

namespace planloom::web {
namespace {

// A tour is known by the FNV-1a hash of its text.
std::string key_of_answers(const Bookmark& lesson) {
  if (!lesson.tour) return "answers.1." + lesson.lesson;
  std::uint32_t hash = 2166136261U;
  for (const unsigned char byte : tour_text(*lesson.tour)) hash = (hash ^ byte) * 16777619U;
  return "answers.1." + std::to_string(hash);
}

}  // namespace

std::vector<GivenAnswer> Answers::to(const Bookmark& lesson) const {
  const std::string key = key_of_answers(lesson);
  try {
    return parse_answers(unstored_.contains(key) ? unstored_.at(key) : storage_.read(key).value_or(""));
  } catch (const InputError&) {
    return {};
  }
}

void Answers::note(const Bookmark& place, std::uint64_t chosen) {
  std::vector<GivenAnswer> given = to(place);
  if (std::ranges::count(given, place.stop, &GivenAnswer::stop) > 0) return;
  given.push_back({place.stop, place.question, chosen});
  const std::string key = key_of_answers(place);
  if (unstored_.contains(key) || !storage_.write(key, answers_text(given)))
    unstored_[key] = answers_text(given);
}

}  // namespace planloom::web
