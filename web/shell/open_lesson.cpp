#include "web/shell/open_lesson.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "lesson_files.hpp"

namespace planloom::web {
namespace {

const Tour& tour_of(const Bookmark& bookmark) {
  if (bookmark.tour) return *bookmark.tour;
  std::vector<std::string> ids;
  for (const Lesson& lesson : built_in_lessons()) {
    if (lesson.id == bookmark.lesson) return lesson.tour;
    ids.push_back(lesson.id);
  }
  throw InputError(
      fmt::format("Unknown lesson {}. Choose {}.", quote(bookmark.lesson), join_words(ids, "or")));
}

}  // namespace

const std::vector<Lesson>& built_in_lessons() {
  static const std::vector<Lesson> lessons = [] {
    std::vector<Lesson> all;
    for (const lesson_files::File& file : lesson_files::files) {
      const std::string_view name = file.name.substr(file.name.find('-') + 1);
      all.push_back({std::string(name.substr(0, name.find('.'))),
                     parse_tour(std::string(file.bytes.begin(), file.bytes.end()))});
    }
    return all;
  }();
  return lessons;
}

OpenLesson::OpenLesson(const Bookmark& bookmark, std::span<const std::string_view> views)
    : bookmark_(bookmark), tour_(tour_of(bookmark)) {
  if (bookmark.stop >= std::ssize(tour_.stops)) {
    throw InputError(fmt::format("The link asks for stop {}, but there are only {}.", bookmark.stop + 1,
                                 counted(tour_.stops.size(), "stop")));
  }
  link_ = parse_link_among(views, stop().link);
  link_.bookmark.reset();
  if (stop().question == QuestionKind::choice) {
    question_ = {.kind = QuestionKind::choice, .prompt = stop().prompt, .answers = stop().answers};
    revealed_link_ = stop().revealed_link.empty() ? link_ : parse_link_among(views, stop().revealed_link);
  } else if (stop().question) {
    if (!link_.query) throw InputError("The tour asks a question, but names no family to ask about.");
    question_ = make_question(*link_.query, *stop().question, bookmark.question * most_stops + bookmark.stop);
    link_ = {.query = link_.query, .playing = false, .position = question_->asked_at};
    revealed_link_ = {.query = link_.query, .playing = false, .position = question_->revealed_at};
  }
  chosen_.resize(question_ ? question_->answers.size() : 0);
}

bool OpenLesson::answered_rightly() const {
  return question_ && std::ranges::equal(question_->answers, chosen_, {}, &Answer::right);
}

}  // namespace planloom::web
