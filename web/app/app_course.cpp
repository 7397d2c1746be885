// Following lessons and tours, and writing a tour.
#include "core/plan/input_error.hpp"
#include "web/app/app.hpp"

namespace planloom::app {

void App::show_with_course(const Link& link) {
  course_.reset();
  if (link.bookmark) course_.emplace(*link.bookmark, lessons_);
  show(course_ && !link.names_a_state() ? course_->state() : link);
}

void App::follow(const Bookmark& bookmark) {
  dialog = Dialog::none;
  attempt([&] {
    Course course(bookmark, lessons_);
    course_ = std::move(course);
    ++visits_;
    show(course_->state());
  });
}

void App::turn_page(int direction) {
  if (!course_) {
    if (view_ == View::watch) direction > 0 ? transport().step_forward() : transport().step_back();
    return;
  }
  // With only a clicker in hand, the first press reveals the answer and the second moves on.
  if (direction > 0 && awaiting_answer()) {
    reveal_answer();
    return;
  }
  Bookmark bookmark = course_->bookmark();
  bookmark.stop += direction;
  bookmark.question = 0;
  if (bookmark.stop >= 0 && bookmark.stop < std::ssize(course_->tour().stops)) follow(bookmark);
}

void App::choose_answer(size_t answer) {
  if (!awaiting_answer()) return;
  course_->choose(answer);
  if (course_->question()->kind == QuestionKind::verdict) reveal_answer();
}

void App::reveal_answer() {
  if (!course_) return;
  course_->reveal();
  attempt([&] { show(course_->state()); });
}

void App::leave_course() {
  course_.reset();
  ++visits_;
}

void App::change_draft(const std::function<void(Tour&)>& edit) {
  attempt([&] { draft_.change(edit, requests); });
}

bool App::restore(const std::string& key, const std::string& stored) {
  constexpr std::string_view grammar_key = "grammar.1.";
  if (key.starts_with(grammar_key)) workbench_.restore_edit(key.substr(grammar_key.size()), stored);
  try {
    if (key == "tour") draft_.restore(stored);
    if (const auto building = key == "building" ? parse_link(stored).estimate : std::nullopt)
      survey_.restore(*building);
    return true;
  } catch (const InputError& error) {
    notify("Your saved " + key + " could not be read. " + error.what());
    return false;
  }
}

}  // namespace planloom::app
