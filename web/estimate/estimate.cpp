#include "web/estimate/estimate.hpp"

#include <utility>

#include "core/picture/wire.hpp"

namespace planloom::web::estimate {
namespace {

std::string fragment_of(const EstimateLink& link) {
  Fragment fragment;
  fragment.add("v", "1");
  add_estimate_link(link, fragment);
  return fragment.text();
}

}  // namespace

void Estimate::run(const std::string& command) {
  has_run_ = true;
  typing_pause_ = 0;
  starts_another_ = command.starts_with("open") || command.starts_with("outline");
  job_.start(fragment_of(command.starts_with("open") ? EstimateLink{} : link_) + "\n" + command);
}

void Estimate::load(const EstimateLink& link) {
  link_ = link;
  document_id_ = link.building ? shell.own_document(document_of(link)) : "";
  selected = dragged = std::nullopt;
  new_outline.reset();
  pin.clear();
  find_grammar();
  buildings_in_file_ = 0;
  run();
}

void Estimate::receive(const JobReport& report) {
  if (!job_.takes(report)) return;
  if (report.kind != JobReport::Kind::part) {
    grammar_fault_ = report.text;
    if (shell.shows(*this) && (!shows_grammar || report.text.empty())) shell.show_error(report.text);
    return;
  }
  const char letter = report.text.front();
  const std::string bytes = report.text.substr(1);
  if (letter == building_message) {
    remember();
    const bool drawn = std::exchange(new_outline, std::nullopt).has_value();
    link_.building = bytes;
    link_.example.clear();
    link_.item = 0;
    interiors_.candidates.clear();
    if (starts_another_) document_id_.clear();
    if (starts_another_) link_.needs.clear();
    if (starts_another_ && !drawn) link_ = {.building = bytes, .pane = link_.pane, .grammar = link_.grammar};
    // Leafing through a file of many buildings makes no documents; editing one does.
    if (!starts_another_ || buildings_in_file_ <= 1 || drawn) save();
  }
  if (letter == Outside::letter) {
    auto message = Wire::unpack<Outside>(bytes);
    message.buildings_in_file > 0 ? static_cast<void>(buildings_in_file_ = message.buildings_in_file)
                                  : static_cast<void>(outside_ = std::move(message));
  }
  if (letter == grammar_message) usual_grammar_ = bytes;
  if (letter == Interiors::letter) interiors_ = Wire::unpack<Interiors>(bytes);
  if (letter == examples_message) examples_ = Wire::unpack<std::vector<Illustration>>(bytes);
  if (letter == file_message)
    shell.requests.push_back(
        {"save", bytes, (export_format_ == "json" ? "building." : "estimate.") + export_format_});
}

void Estimate::remember() {
  done_.push_back({link_, document_id_});
  undone_.clear();
}

void Estimate::choose(const EstimateLink& link) {
  remember();
  load(link);
}

void Estimate::turn_to(int building_in_file) {
  building_in_file_ = building_in_file;
  selected.reset();
  new_outline.reset();
  run("open " + std::to_string(building_in_file) + "\n" + file_);
}

void Estimate::edit(const std::string& command) {
  if (!command.starts_with("move")) selected.reset();
  run(command);
}

void Estimate::set_style(const std::string& style) {
  remember();
  link_.style = style;
  link_.without.clear();
  link_.grammar.clear();
  grammar_id_.clear();
  link_.item = 0;
  save();
  run();
}

void Estimate::toggle_constraint(const std::string& id) {
  remember();
  std::string list = "," + link_.without + (link_.without.empty() ? "" : ",");
  const size_t place = list.find("," + id + ",");
  place == std::string::npos ? list.append(id + ",") : list.erase(place, id.size() + 1);
  link_.without = list.size() > 1 ? list.substr(1, list.size() - 2) : "";
  link_.item = 0;
  save();
  run();
}

void Estimate::show(EstimateLink::Pane pane, int item) {
  link_.pane = pane;
  link_.item = std::max(item, 0);
}

void Estimate::show_storey(int storey) {
  link_.storey = storey;
  selected.reset();
  run();
}

void Estimate::want_examples() {
  if (examples_.empty()) run("examples");
}

void Estimate::export_as(std::string_view format) { run(export_format_ = format); }

void Estimate::move_between(std::vector<Version>& from, std::vector<Version>& to) {
  if (from.empty()) return;
  to.push_back({link_, document_id_});
  link_ = from.back().link;
  document_id_ = from.back().document_id;
  link_.pane = to.back().link.pane;
  link_.item = 0;
  from.pop_back();
  selected.reset();
  find_grammar();
  // Going back to another building changes neither.
  if (!document_id_.empty() && document_id_ == to.back().document_id) save();
  run();
}

}  // namespace planloom::web::estimate
