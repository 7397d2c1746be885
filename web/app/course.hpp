#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/format/link.hpp"

namespace planloom::app {

struct Lesson {
  std::string id;
  Tour tour;
};

// From a file of assets/lessons, such as "3-isomorphs.txt". The number only sets the order.
Lesson read_lesson(std::string_view file_name, std::string_view text);

// One stop of a lesson or tour that is being followed, with the student's answer if it asks a question.
class Course {
 public:
  // Throws InputError if there is no such lesson or stop, or the stop's link is bad.
  Course(const Bookmark& bookmark, const std::vector<Lesson>& lessons);

  const Bookmark& bookmark() const { return bookmark_; }
  const Tour& tour() const { return tour_; }
  const Stop& stop() const { return tour_.stops[bookmark_.stop]; }
  // What the stage should show: the stop's own state, or its question.
  Link state() const;

  const std::optional<Question>& question() const { return question_; }
  // While it is, the views must not give the answer away.
  bool awaiting_answer() const { return question_ && !revealed_; }
  bool chosen(size_t answer) const { return chosen_[answer]; }
  void choose(size_t answer) { chosen_[answer] = !chosen_[answer]; }
  void reveal() { revealed_ = true; }
  bool answered_rightly() const;

 private:
  Bookmark bookmark_;
  Tour tour_;
  Link link_;
  std::optional<Question> question_;
  std::vector<bool> chosen_;
  bool revealed_ = false;
};

}  // namespace planloom::app
