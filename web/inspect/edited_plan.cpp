#include "web/inspect/edited_plan.hpp"

#include <algorithm>

#include "core/format/plan_reader.hpp"
#include "core/format/plan_text.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::web::inspect {
namespace {

constexpr size_t most_undos = 1000;
constexpr double seconds_to_compare = 1.8;

std::string rows_of_text(const Plan& plan) {
  std::string text = plan_text(plan);
  for (size_t at = 0; (at = text.find(" / ", at)) != std::string::npos;) text.replace(at, 3, "\n");
  for (size_t at = 0; (at = text.find(" /", at)) != std::string::npos;) {
    text[at] = '\n';
    text[text.find(' ', at)] = '\n';
  }
  return text;
}

}  // namespace

EditedPlan::EditedPlan() { set_walls(Walls::of({Grid::plane(3, 4), {1, 1, 2, 3, 4, 5, 2, 3, 4, 6, 6, 6}})); }

void EditedPlan::load(const Walls& walls, const std::optional<Query>& origin) {
  if (walls != walls_) remember();
  set_walls(walls);
  if (origin && reading_.valid() && builds(*origin, reading_.plan)) origin_ = origin;
}

void EditedPlan::toggle(Edge edge) {
  stroke(edge);
  end_stroke();
}

void EditedPlan::type(const std::string& text) {
  try {
    LabelledPlan typed = read_plan(text);
    // A run of keystrokes is undone as one.
    if (!typing_) remember();
    set_walls(Walls::of(typed.plan));
    labels_ = std::move(typed.labels);
    typing_ = true;
  } catch (const InputError& error) {
    text_fault_ = error.what();
  }
  text_ = text;
}

void EditedPlan::load_file(std::string_view bytes) {
  LabelledPlan read = read_plan(bytes);
  load(Walls::of(read.plan));
  labels_ = std::move(read.labels);
}

void EditedPlan::stroke(Edge edge) {
  if (!drawing_) {
    remember();
    drawing_ = !walls_.has(edge);
  }
  if (walls_.has(edge) == *drawing_) return;
  Walls changed = walls_;
  changed.set(edge, *drawing_);
  set_walls(changed);
}

void EditedPlan::cancel_stroke() {
  if (!drawing_) return;
  undo();
  future_.clear();
}

void EditedPlan::undo() {
  end_stroke();
  if (past_.empty()) return;
  future_.push_back(walls_);
  set_walls(past_.back());
  past_.pop_back();
}

void EditedPlan::redo() {
  if (future_.empty()) return;
  past_.push_back(walls_);
  set_walls(future_.back());
  future_.pop_back();
}

void EditedPlan::hold(const std::optional<Plan>& other) {
  other_ = other;
  likeness_.reset();
}

void EditedPlan::compare() {
  if (other_) likeness_ = planloom::likeness(*other_, reading_.plan);
  comparing_for_ = 0;
}

float EditedPlan::comparison_progress() const {
  return static_cast<float>(std::min(comparing_for_ / seconds_to_compare, 1.0));
}

Link EditedPlan::link() const {
  Link link{.view = View::inspect, .query = origin_, .other = other_};
  if (reading_.loose_walls.empty()) {
    link.plan = reading_.plan;
  } else {
    link.drawing = walls_;
  }
  return link;
}

void EditedPlan::remember() {
  if (past_.size() == most_undos) past_.erase(past_.begin());
  past_.push_back(walls_);
  future_.clear();
}

void EditedPlan::set_walls(const Walls& walls) {
  walls_ = walls;
  reading_ = read_walls(walls_);
  inspection_ = reading_.valid() ? std::optional(planloom::inspect(reading_.plan)) : std::nullopt;
  text_ = rows_of_text(reading_.plan);
  text_fault_.clear();
  labels_.clear();
  origin_.reset();
  likeness_.reset();
  typing_ = false;
}

}  // namespace planloom::web::inspect
