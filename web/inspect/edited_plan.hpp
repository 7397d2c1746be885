#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/format/link.hpp"
#include "core/plan/likeness.hpp"
#include "core/search/inspection.hpp"

namespace planloom::web::inspect {

// The plan in the Inspect view: its walls, what they amount to, and how to take changes back.
class EditedPlan {
 public:
  EditedPlan();

  // Each of these can be undone.
  void load(const Walls& walls, const std::optional<Query>& origin = std::nullopt);
  void toggle(Edge edge);
  // A fault in the text is kept beside it, and leaves the last good plan on the stage.
  void type(const std::string& text);
  // Throws InputError.
  void load_file(std::string_view bytes);

  // A stroke draws walls, or erases them if its first edge had one. It is undone as a whole.
  void stroke(Edge edge);
  void end_stroke() { drawing_ = std::nullopt; }
  void cancel_stroke();
  bool stroking() const { return drawing_.has_value(); }

  void undo();
  void redo();
  bool can_undo() const { return !past_.empty(); }
  bool can_redo() const { return !future_.empty(); }

  const Walls& walls() const { return walls_; }
  const Reading& reading() const { return reading_; }
  // Only of a valid plan.
  const std::optional<Inspection>& inspection() const { return inspection_; }
  // The query that the plan was taken from, until it is changed.
  const std::optional<Query>& origin() const { return origin_; }
  const std::string& text() const { return text_; }
  const std::string& text_fault() const { return text_fault_; }
  // By room number; empty unless the plan was typed.
  const std::vector<std::string>& labels() const { return labels_; }

  // A plan that is held beside this one.
  const std::optional<Plan>& other() const { return other_; }
  void hold(const std::optional<Plan>& other);
  // Answers "are these two the same?" and starts its animation.
  void compare();
  const std::optional<Likeness>& likeness() const { return likeness_; }
  float comparison_progress() const;
  void tick(double seconds) { comparing_for_ += seconds; }
  bool moving() const { return likeness_ && comparison_progress() < 1; }

  Link link() const;

  bool shows_graph = false;

 private:
  void remember();
  void set_walls(const Walls& walls);

  Walls walls_;
  Reading reading_;
  std::optional<Inspection> inspection_;
  std::optional<Query> origin_;
  std::vector<Walls> past_;
  std::vector<Walls> future_;
  std::optional<bool> drawing_;
  bool typing_ = false;
  std::string text_;
  std::string text_fault_;
  std::vector<std::string> labels_;
  std::optional<Plan> other_;
  std::optional<Likeness> likeness_;
  double comparing_for_ = 0;
};

}  // namespace planloom::web::inspect
