#include "web/app/course.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::app {
namespace {

const Tour& tour_of(const Bookmark& bookmark, const std::vector<Lesson>& lessons) {
  if (bookmark.tour) return *bookmark.tour;
  std::vector<std::string> ids;
  for (const Lesson& lesson : lessons) {
    if (lesson.id == bookmark.lesson) return lesson.tour;
    ids.push_back(lesson.id);
  }
  throw InputError(
      fmt::format("Unknown lesson {}. Choose {}.", quote(bookmark.lesson), join_words(ids, "or")));
}

}  // namespace

Lesson read_lesson(std::string_view file_name, std::string_view text) {
  file_name.remove_prefix(file_name.find('-') + 1);
  return {std::string(file_name.substr(0, file_name.find('.'))), parse_tour(text)};
}

Course::Course(const Bookmark& bookmark, const std::vector<Lesson>& lessons)
    : bookmark_(bookmark), tour_(tour_of(bookmark, lessons)) {
  if (bookmark.stop >= std::ssize(tour_.stops)) {
    throw InputError(fmt::format("The link asks for stop {}, but there are only {}.", bookmark.stop + 1,
                                 counted(tour_.stops.size(), "stop")));
  }
  link_ = parse_link(stop().link);
  link_.bookmark.reset();
  if (!stop().question) return;
  if (!link_.query) throw InputError("The tour asks a question, but names no family to ask about.");
  question_ = make_question(*link_.query, *stop().question, bookmark.question * most_stops + bookmark.stop);
  chosen_.resize(question_->answers.size());
}

Link Course::state() const {
  if (!question_) return link_;
  return {.query = link_.query,
          .playing = false,
          .position = revealed_ ? question_->revealed_at : question_->asked_at};
}

bool Course::answered_rightly() const {
  return question_ && std::ranges::equal(question_->answers, chosen_, {}, &Answer::right);
}

}  // namespace planloom::app
