#pragma once

#include <optional>
#include <string>
#include <vector>

#include "web/estimate/messages.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web::estimate {

inline constexpr Dialog picker_dialog{"Choose a building", 800};

// The building is kept as its file; a worker reads, changes and estimates it.
class Estimate final : public Model {
 public:
  using Model::Model;

  // Each can be undone.
  void choose(const EstimateLink& link);
  void turn_to(int building_in_file);
  // A command of web/estimate/worker/building_edits.hpp.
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

  const EstimateLink& shown() const { return link_; }
  const std::optional<EstimateLink>& own() const { return own_; }
  bool is_running() const { return job_.running(); }
  const Outside& outside() const { return outside_; }
  const Interiors& interiors() const { return interiors_; }
  const std::vector<Illustration>& examples() const { return examples_; }
  int building_in_file() const { return building_in_file_; }
  int buildings_in_file() const { return buildings_in_file_; }

  void open(const Link& link) override;
  void resume() override;
  Link link() const override { return {.view = View::estimate, .estimate = link_}; }
  void receive(const JobReport& report) override;
  std::vector<Shortcut> shortcuts() override;
  std::vector<Export> exports() override;
  void report(State& state) const override;
  Claim claim(std::string_view file) const override;
  void open_file(std::string_view file) override;
  // The user's last building becomes the one on show if none has been yet.
  void restore(const std::string& key, const std::string& stored) override;

  // What the user is in the middle of, on the stage.
  std::optional<Outside::Handle> selected;
  std::optional<Outside::Handle> dragged;  // a new one has the index -1
  std::optional<Part> tool;
  std::optional<Polygon> new_outline;
  bool shows_truth = true;

 private:
  void load(const EstimateLink& link);
  void run(const std::string& command = "");
  void remember();
  void keep_own();
  void move_between(std::vector<EstimateLink>& from, std::vector<EstimateLink>& to);

  EstimateLink link_{.example = "gibson-1"};
  std::optional<EstimateLink> own_;
  std::vector<EstimateLink> done_;
  std::vector<EstimateLink> undone_;
  std::string file_;
  int building_in_file_ = 0;
  int buildings_in_file_ = 0;

  Job job_{shell.requests, Worker::design, "estimate"};
  bool has_run_ = false;
  std::string export_format_;
  Outside outside_;
  Interiors interiors_;
  std::vector<Illustration> examples_;
};

}  // namespace planloom::web::estimate
