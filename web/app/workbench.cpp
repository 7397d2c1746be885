#include "web/app/workbench.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "core/picture/wire.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::app {
namespace {

constexpr const char* shared_slot = "shared";

}  // namespace

void Workbench::open(const GrammarLink& link) {
  if (link.name != link_.name || link.source != link_.source) {
    if (link.name != link_.name) built_in_source_.clear();
    done_.clear();
    undone_.clear();
    chosen_rule.reset();
    want("O");
    // Editing someone else's version must not overwrite the user's own.
    const bool has_other_edit = edits_.contains(link.name) && edits_[link.name] != link.source;
    edit_slot_ = link.name.empty() || has_other_edit ? shared_slot : link.name;
  }
  link_ = link;
  exhibition_ = {};
  want("DE");
  run();
}

void Workbench::resume() {
  if (!wanted_.empty() && !errand_.running()) run();
}

void Workbench::stop() {
  if (errand_.running()) fault_ = "The grammar was stopped.";
  errand_.stop(requests_);
}

void Workbench::want(std::string_view parts) {
  for (const char part : parts) {
    if (!wanted(part)) wanted_ += part;
  }
  if (link_.pane == GrammarLink::Pane::design) std::erase(wanted_, studio::Exhibition::part);
}

void Workbench::run() {
  typing_pause_ = seconds_running_ = 0;
  if (source().size() > longest_grammar) {
    fault_ = fmt::format("A grammar may have at most {} bytes.", with_commas(longest_grammar));
    return;
  }
  Fragment fragment;
  add_grammar_link(link_, fragment);
  errand_.start(fragment.text() + "\n" + wanted_, requests_);
}

void Workbench::tick(double seconds) {
  seconds_running_ += seconds;
  if (typing_pause_ <= 0) return;
  typing_pause_ -= seconds;
  if (typing_pause_ <= 0) run();
}

void Workbench::receive(const Report& report) {
  if (!errand_.takes(report)) return;
  if (report.kind != Report::Kind::part) {
    fault_ = report.text;
    std::erase_if(wanted_, [](char part) { return part == studio::svg_part || part == studio::obj_part; });
    return;
  }
  const char part = report.text.front();
  const std::string_view bytes = std::string_view(report.text).substr(1);
  std::erase(wanted_, part);
  if (part == studio::svg_part || part == studio::obj_part)
    requests_.push_back(
        {export_format_ == "png" ? "save-as-png" : "save", std::string(bytes), "design." + export_format_});
  if (part == studio::source_part) built_in_source_ = bytes;
  if (part == studio::Stage::part) stage_ = Wire::unpack<studio::Stage>(bytes);
  if (part == studio::Outline::part) outline_ = Wire::unpack<studio::Outline>(bytes);
  if (part == studio::Exhibition::part) exhibition_ = Wire::unpack<studio::Exhibition>(bytes);
  if (part == studio::Catalogue::part) catalogue_ = Wire::unpack<studio::Catalogue>(bytes);
}

int Workbench::fault_line() const {
  const std::string_view rest = fault_.starts_with("Line ") ? std::string_view(fault_).substr(5) : "";
  return parse_number(rest.substr(0, rest.find_first_of(",:")), 1, 1 << 20).value_or(0);
}

GrammarLink Workbench::whole_link() const {
  GrammarLink whole = link_;
  if (!source().empty()) whole.source = source();
  return whole;
}

void Workbench::choose(const std::string& name) {
  GrammarLink link{.name = name == shared_slot ? "" : name, .pane = link_.pane};
  if (link.pane == GrammarLink::Pane::tree) link.choices = "r0";
  if (edits_.contains(name)) link.source = edits_[name];
  open(link);
}

void Workbench::edit(std::string source) {
  link_.source = std::move(source);
  if (link_.source == built_in_source_ && !built_in_source_.empty()) link_.source.reset();
  store_edit();
  errand_.stop(requests_);
  want("DOE");
  typing_pause_ = 0.3;
}

void Workbench::revert() {
  link_.source.reset();
  store_edit();
  want("DOE");
  run();
}

void Workbench::store_edit() {
  if (link_.source) {
    edits_[edit_slot_] = *link_.source;
  } else {
    edits_.erase(edit_slot_);
  }
  requests_.push_back(
      {link_.source ? "store" : "forget", link_.source.value_or(""), "grammar.1." + edit_slot_});
}

void Workbench::want_catalogue() {
  if (!catalogue_.entries.empty()) return;
  want("C");
  run();
}

void Workbench::show(GrammarLink::Pane pane) {
  link_.pane = pane;
  exhibition_ = {};
  want("E");
  // A finished design has no tree.
  if (pane == GrammarLink::Pane::tree && is_current() && stage_.matches.empty()) return go_to("r0");
  if (!wanted_.empty()) run();
}

void Workbench::export_as(std::string_view format) {
  export_format_ = format;
  want(std::string(1, format == "obj" ? studio::obj_part : studio::svg_part));
  run();
}

void Workbench::move(Place place) {
  chosen_rule.reset();
  link_.seed = place.seed;
  link_.choices = place.choices.empty() ? "r0" : std::move(place.choices);
  want(link_.pane == GrammarLink::Pane::tree ? "DE" : "D");
  run();
}

void Workbench::go_to(const std::string& choices, std::optional<std::uint64_t> seed) {
  if (!stage_.waits_for_pick) done_.push_back({link_.seed, link_.choices});
  undone_.clear();
  move({seed.value_or(link_.seed), choices});
}

std::string Workbench::choices_then(const std::string& choice) const {
  const std::string& so_far = is_current() ? stage_.film.back().choices : link_.choices;
  return so_far.empty() ? choice : so_far + "_" + choice;
}

void Workbench::step_at_random() { go_to(choices_then("r1")); }
void Workbench::finish() { go_to(choices_then("r")); }

void Workbench::apply(const studio::Stage::Match& match) {
  if (is_current()) go_to(choices_then(match.choice + (match.picks ? "p" : "")));
}

void Workbench::pick(std::optional<Vec> point) {
  if (!is_current() || !link_.choices.ends_with('p')) return;
  std::string choices = link_.choices.substr(0, link_.choices.size() - 1);
  if (point) choices += fmt::format("~{}x{}p", std::llround(point->x * 1e6), std::llround(point->y * 1e6));
  go_to(choices);
}

bool Workbench::can_undo() const { return !done_.empty() || (is_current() && stage_.film.size() > 1); }

// With no action left to take back, it takes back the last step.
void Workbench::undo() {
  if (!can_undo()) return;
  undone_.push_back({link_.seed, link_.choices});
  if (done_.empty()) done_.push_back({link_.seed, stage_.film[stage_.film.size() - 2].choices});
  move(done_.back());
  done_.pop_back();
}

void Workbench::redo() {
  if (!can_redo()) return;
  done_.push_back({link_.seed, link_.choices});
  move(undone_.back());
  undone_.pop_back();
}

}  // namespace planloom::app
