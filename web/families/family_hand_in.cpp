// Work on an exercise.
#include "web/families/families.hpp"

namespace planloom::web::families {
namespace {

std::optional<Bookmark> lesson_of(const Exercise& exercise) {
  try {
    return exercise.lesson.empty() ? std::nullopt : parse_link(exercise.lesson).bookmark;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<GivenAnswer> Families::answers() const {
  const std::optional<Bookmark> lesson = lesson_of(*exercise_);
  return handed_in_answers_.value_or(lesson ? shell.answers.to(*lesson) : std::vector<GivenAnswer>{});
}

void Families::copy_hand_in() {
  Link whole = link();
  // Before the text, so that a link which is cut short is refused.
  Settings& keys = whole.other_view->keys;
  keys.insert(keys.end() - 1,
              {{"name", packed_student_name(student_name)}, {"answers", answers_text(answers())}});
  shell.requests.push_back({"copy", shell.url(whole)});
}

void Families::download_hand_in() {
  shell.requests.push_back({"save", hand_in_text({student_name, exercise_->title, answers(), source_}),
                            (student_name.empty() ? "hand-in" : student_name) + ".lua"});
}

void Families::open_lesson() {
  const std::optional<Bookmark> lesson = lesson_of(*exercise_);
  lesson ? shell.follow(*lesson)
         : shell.show_error("The exercise's lesson is not a link to a lesson or a tour.");
}

void Families::open_for_instructor() {
  shell.visit({.other_view = OtherView{"exercises", Fragment(origin_).pairs()}});
}

}  // namespace planloom::web::families
