#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/format/estimate_link.hpp"
#include "web/app/errand.hpp"
#include "web/studio/estimate_sheets.hpp"

namespace planloom::app {

// The Estimate view's state. The building is kept as its file; a worker reads, changes and estimates it.
class Survey {
 public:
  explicit Survey(Requests& requests) : requests_(requests) {}

  void open(const EstimateLink& link);
  void resume();
  // The user's last building, as a link. It becomes the one on show if none has been yet.
  void restore(const EstimateLink& link);
  // Returns the cause if the worker has failed.
  std::string receive(const Report& report);

  // Each can be undone.
  void choose(const EstimateLink& link);
  void open_file(std::string text);
  void turn_to(int building_in_file);
  // A command of web/studio/building_edits.hpp.
  void edit(const std::string& command);
  void set_style(const std::string& style);
  void toggle_constraint(const std::string& id);

  void show(EstimateLink::Pane pane, int item);
  void show_storey(int storey);
  void want_examples();
  void export_as(std::string_view format);
  bool can_undo() const { return !done_.empty(); }
  bool can_redo() const { return !undone_.empty(); }
  void undo() { move_between(done_, undone_); }
  void redo() { move_between(undone_, done_); }

  const EstimateLink& link() const { return link_; }
  const std::optional<EstimateLink>& own() const { return own_; }
  bool is_running() const { return errand_.running(); }
  const studio::Outside& outside() const { return outside_; }
  const studio::Interiors& interiors() const { return interiors_; }
  const std::vector<studio::Plate>& examples() const { return examples_; }
  int building_in_file() const { return building_in_file_; }
  int buildings_in_file() const { return buildings_in_file_; }

  // What the user is in the middle of, on the stage.
  std::optional<studio::Outside::Handle> selected;
  std::optional<studio::Outside::Handle> dragged;  // a new one has the index -1
  std::optional<studio::Feature> tool;
  std::optional<Polygon> new_outline;
  bool shows_truth = true;

 private:
  void run(const std::string& command = "");
  void remember();
  void keep_own();
  void move_between(std::vector<EstimateLink>& from, std::vector<EstimateLink>& to);

  Requests& requests_;
  EstimateLink link_{.example = "gibson-1"};
  std::optional<EstimateLink> own_;
  std::vector<EstimateLink> done_;
  std::vector<EstimateLink> undone_;
  std::string file_;
  int building_in_file_ = 0;
  int buildings_in_file_ = 0;

  Errand errand_{"estimate"};
  bool has_run_ = false;
  std::string export_format_;
  studio::Outside outside_;
  studio::Interiors interiors_;
  std::vector<studio::Plate> examples_;
};

}  // namespace planloom::app
