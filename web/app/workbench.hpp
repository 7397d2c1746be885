#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/format/grammar_link.hpp"
#include "web/app/errand.hpp"
#include "web/studio/grammar_sheets.hpp"

namespace planloom::app {

// The Grammars view's state. A worker runs the grammar; what it last sent stays on show while it runs again,
// and after it fails.
class Workbench {
 public:
  explicit Workbench(Requests& requests) : requests_(requests) {}

  void open(const GrammarLink& link);
  // Picks up where it was left.
  void resume();
  void stop();
  void tick(double seconds);
  // Whether it needs ticks.
  bool is_busy() const { return typing_pause_ > 0 || (errand_.running() && seconds_running_ < 0.5); }
  double seconds_running() const { return seconds_running_; }
  void receive(const Report& report);

  // A built-in grammar as the user last edited it, or "shared" for one that came in a link.
  void choose(const std::string& name);
  void edit(std::string source);
  void revert();
  void restore_edit(const std::string& name, const std::string& source) { edits_[name] = source; }
  void want_catalogue();
  void show(GrammarLink::Pane pane);
  // As svg, png or obj. The worker writes the file, which keeps its writers out of the first download.
  void export_as(std::string_view format);

  void go_to(const std::string& choices, std::optional<std::uint64_t> seed = std::nullopt);
  void step_at_random();
  void finish();
  void apply(const studio::Stage::Match& match);
  // Without a point, the rest of the step is picked at random.
  void pick(std::optional<Vec> point);
  bool can_undo() const;
  bool can_redo() const { return !undone_.empty(); }
  void undo();
  void redo();

  const GrammarLink& link() const { return link_; }
  // With the text itself, so that it opens the same in a release whose built-in grammar has changed.
  GrammarLink whole_link() const;
  std::string source() const { return link_.source.value_or(built_in_source_); }
  const std::map<std::string, std::string>& edits() const { return edits_; }
  const Errand& errand() const { return errand_; }
  const std::string& fault() const { return fault_; }
  int fault_line() const;

  const studio::Stage& stage() const { return stage_; }
  // Whether the stage is that of the link, so that its matches can be chosen.
  bool is_current() const { return !wanted(studio::Stage::part); }
  const studio::Outline& outline() const { return outline_; }
  const studio::Exhibition& exhibition() const { return exhibition_; }
  const studio::Catalogue& catalogue() const { return catalogue_; }

  std::optional<int> chosen_rule;  // whose matches alone are shown

 private:
  struct Place {
    std::uint64_t seed = 0;
    std::string choices;
  };

  bool wanted(char part) const { return wanted_.find(part) != std::string::npos; }
  void want(std::string_view parts);
  void run();
  void move(Place place);
  std::string choices_then(const std::string& choice) const;
  void store_edit();

  Requests& requests_;
  GrammarLink link_{.name = "queen-anne"};
  std::string built_in_source_;
  std::map<std::string, std::string> edits_;
  std::string edit_slot_ = link_.name;
  std::vector<Place> done_;
  std::vector<Place> undone_;

  Errand errand_{"derive"};
  std::string wanted_ = "DO";  // the letters of the parts that are out of date
  double typing_pause_ = 0;
  double seconds_running_ = 0;
  std::string export_format_;
  std::string fault_;
  studio::Stage stage_;
  studio::Outline outline_;
  studio::Exhibition exhibition_;
  studio::Catalogue catalogue_;
};

}  // namespace planloom::app
