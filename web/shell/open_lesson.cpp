#include "web/shell/open_lesson.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::web {

OpenLesson::OpenLesson(const Bookmark& bookmark, std::span<const std::string_view> views)
    : bookmark_(bookmark), tour_(tour_of(bookmark)) {
  if (bookmark.stop >= std::ssize(tour_.stops)) {
    throw InputError(fmt::format("The link asks for stop {}, but there are only {}.", bookmark.stop + 1,
                                 counted(tour_.stops.size(), "stop")));
  }
  link_ = parse_link_among(views, stop().link);
  link_.bookmark.reset();
  if (stop().question) question_ = question_at(tour_, bookmark.stop, bookmark.question);
  if (stop().question == QuestionKind::choice) {
    revealed_link_ = stop().revealed_link.empty() ? link_ : parse_link_among(views, stop().revealed_link);
  } else if (stop().question) {
    link_ = {.query = link_.query, .playing = false, .position = question_->asked_at};
    revealed_link_ = {.query = link_.query, .playing = false, .position = question_->revealed_at};
  }
  chosen_.resize(question_ ? question_->answers.size() : 0);
}

std::uint64_t OpenLesson::chosen() const {
  std::uint64_t bits = 0;
  for (size_t answer = 0; answer < chosen_.size(); ++answer)
    bits |= std::uint64_t{chosen_[answer]} << answer % 64;
  return bits;
}

bool OpenLesson::answered_rightly() const {
  return question_ && std::ranges::equal(question_->answers, chosen_, {}, &Answer::right);
}

}  // namespace planloom::web
