#include "web/app/survey.hpp"

#include "core/picture/wire.hpp"

namespace planloom::app {
namespace {

std::string fragment_of(const EstimateLink& link) {
  Fragment fragment;
  fragment.add("v", "1");
  add_estimate_link(link, fragment);
  return fragment.text();
}

}  // namespace

void Survey::run(const std::string& command) {
  has_run_ = true;
  errand_.start(fragment_of(link_) + "\n" + command, requests_);
}

void Survey::open(const EstimateLink& link) {
  link_ = link;
  selected = dragged = std::nullopt;
  new_outline.reset();
  buildings_in_file_ = 0;
  run();
}

void Survey::resume() {
  if (!has_run_) run();
}

void Survey::restore(const EstimateLink& link) {
  own_ = link;
  if (!has_run_) link_ = link;
}

std::string Survey::receive(const Report& report) {
  if (!errand_.takes(report)) return "";
  if (report.kind != Report::Kind::part) return report.text;
  const char part = report.text.front();
  const std::string bytes = report.text.substr(1);
  if (part == studio::building_part) {
    remember();
    new_outline.reset();
    link_.building = bytes;
    link_.example.clear();
    link_.item = 0;
    interiors_.candidates.clear();
    keep_own();
  }
  if (part == studio::Outside::part) {
    auto sheet = Wire::unpack<studio::Outside>(bytes);
    sheet.buildings_in_file > 0 ? static_cast<void>(buildings_in_file_ = sheet.buildings_in_file)
                                : static_cast<void>(outside_ = std::move(sheet));
  }
  if (part == studio::Interiors::part) interiors_ = Wire::unpack<studio::Interiors>(bytes);
  if (part == studio::examples_part) examples_ = Wire::unpack<std::vector<studio::Plate>>(bytes);
  if (part == studio::file_part)
    requests_.push_back(
        {"save", bytes, (export_format_ == "json" ? "building." : "estimate.") + export_format_});
  return "";
}

void Survey::remember() {
  done_.push_back(link_);
  undone_.clear();
}

void Survey::keep_own() {
  if (!link_.building) return;
  own_ = link_;
  requests_.push_back({"store", fragment_of(link_), "building"});
}

void Survey::choose(const EstimateLink& link) {
  remember();
  open(link);
}

void Survey::open_file(std::string text) {
  file_ = std::move(text);
  buildings_in_file_ = 0;
  link_.without.clear();
  link_.style.clear();
  turn_to(0);
}

void Survey::turn_to(int building_in_file) {
  building_in_file_ = building_in_file;
  selected.reset();
  new_outline.reset();
  run("open " + std::to_string(building_in_file) + "\n" + file_);
}

void Survey::edit(const std::string& command) {
  if (!command.starts_with("move")) selected.reset();
  run(command);
}

void Survey::set_style(const std::string& style) {
  remember();
  link_.style = style;
  link_.without.clear();
  link_.item = 0;
  keep_own();
  run();
}

void Survey::toggle_constraint(const std::string& id) {
  remember();
  std::string list = "," + link_.without + (link_.without.empty() ? "" : ",");
  const size_t place = list.find("," + id + ",");
  place == std::string::npos ? list.append(id + ",") : list.erase(place, id.size() + 1);
  link_.without = list.size() > 1 ? list.substr(1, list.size() - 2) : "";
  link_.item = 0;
  keep_own();
  run();
}

void Survey::show(EstimateLink::Pane pane, int item) {
  link_.pane = pane;
  link_.item = std::max(item, 0);
}

void Survey::show_storey(int storey) {
  link_.storey = storey;
  selected.reset();
  run();
}

void Survey::want_examples() {
  if (examples_.empty()) run("examples");
}

void Survey::export_as(std::string_view format) { run(export_format_ = format); }

void Survey::move_between(std::vector<EstimateLink>& from, std::vector<EstimateLink>& to) {
  if (from.empty()) return;
  to.push_back(link_);
  link_ = from.back();
  link_.pane = to.back().pane;
  link_.item = 0;
  from.pop_back();
  selected.reset();
  keep_own();
  run();
}

}  // namespace planloom::app
