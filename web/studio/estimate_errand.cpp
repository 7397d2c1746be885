#include "web/studio/estimate_errand.hpp"

#include <fmt/core.h>

#include "core/estimate/pictures.hpp"
#include "core/estimate/report.hpp"
#include "core/format/estimate_link.hpp"
#include "core/picture/wire.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "web/studio/building_edits.hpp"

namespace planloom::studio {
namespace {

std::string_view take_part(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

std::vector<Plate> example_plates() {
  std::vector<Plate> plates;
  for (const auto& [name, text] : estimate::examples()) {
    const estimate::Record record = estimate::read_buildings(text).front();
    plates.push_back({estimate::outside_picture(record.building, 0), record.name, std::string(name)});
  }
  return plates;
}

std::vector<Plate> tree_plates(const estimate::Estimate& result) {
  const std::vector<estimate::Branch>& tree = result.findings.tree;
  std::vector<Plate> plates;
  plates.reserve(tree.size());
  for (const estimate::Branch& branch : tree) {
    const bool is_pruned = branch.pruned_by >= 0;
    plates.push_back({estimate::sketch_picture(result.site, branch.sketch), branch.rule,
                      is_pruned ? "Pruned. " + result.constraints[branch.pruned_by].sentence : "",
                      branch.parent, is_pruned ? -1 : (branch.is_finished ? 1 : 0)});
  }
  for (size_t index = plates.size(); index-- > 0;) {
    Plate& plate = plates[index];
    if (plate.layouts >= 0)
      plate.words = tree[index].is_finished
                        ? "It fits the footprint, and is ranked with the others."
                        : "It leads to " + counted(plate.layouts, "layout") + " that fit.";
    if (plate.parent >= 0) plates[plate.parent].layouts += std::max(plate.layouts, 0);
  }
  return plates;
}

Interiors interiors_of(const estimate::Outcome& outcome, size_t level) {
  const estimate::Estimate& result = *outcome.estimate;
  const estimate::Site& site = result.site;
  Interiors sheet{.tree = tree_plates(result),
                  .reason = result.reason,
                  .street_guess = site.street_guess,
                  .street_side = static_cast<int>(std::lround(site.street_bearing() / 90) % 4)};
  const estimate::Rect whole = site.floors.front().area.bounds();
  const double kerb = whole.low[1] - whole.size(1) / 25;
  sheet.street.stroke(Picture::Style::opening,
                      {site.in_world(Vec{whole.low[0], kerb}), site.in_world(Vec{whole.high[0], kerb})});
  const Vec name = site.in_world(Vec{whole.middle(0), kerb - whole.size(1) / 25});
  sheet.street.label("street", name - Vec{2, 0.8}, name + Vec{2, 0.8});
  for (const estimate::Constraint& each : result.constraints)
    sheet.constraints.push_back({each.id, each.sentence, each.is_on, each.removed});
  for (const estimate::FirstEstimate::Step& step : result.findings.steps)
    sheet.steps.push_back({estimate::step_picture(result, step), "", step.sentence});
  for (const estimate::Candidate& candidate : result.shown()) {
    Plate& plate = sheet.candidates.emplace_back(Plate{estimate::interior_picture(site, candidate, level),
                                                       fmt::format("Score {:.2f}", candidate.score())});
    for (const std::string& reason : candidate.reasons)
      plate.words += (plate.words.empty() ? "" : " ") + reason;
    if (!outcome.record.truth.empty())
      plate.words += fmt::format(" Its rooms overlap the true ones by {:.0f}%.",
                                 100 * estimate::accuracy_of(candidate, site, outcome.record.truth).overlap);
  }
  return sheet;
}

Outside outside_of(const estimate::Record& record, size_t level) {
  Outside sheet{record.name,
                record.credit,
                estimate::style_for(record),
                static_cast<int>(record.building.storeys.size()),
                0,
                estimate::outside_picture(record.building, level),
                {},
                handles_of(record.building, level)};
  for (const estimate::NamedPolygon& room : record.truth) {
    for (size_t corner = 0; level == 0 && corner < room.polygon.size(); ++corner) {
      const Polygon wall{room.polygon[corner], corner_after(room.polygon, corner)};
      if (distance_to_outline((wall[0] + wall[1]) * 0.5, record.building.storeys.front().footprint) > 0.05)
        sheet.truth.stroke(Picture::Style::line, wall);
    }
  }
  return sheet;
}

}  // namespace

void run_estimate(const std::string& input, const engine::Reply& reply) {
  std::string_view rest = input;
  Fragment fragment(take_part(rest, '\n'));
  const EstimateLink link = take_estimate_link(fragment).value_or(EstimateLink{});
  std::string_view command = take_part(rest, '\n');
  const std::string_view verb = take_part(command, ' ');
  std::vector<int> numbers;
  while (!command.empty())
    numbers.push_back(parse_number(take_part(command, ' '), INT32_MIN, INT32_MAX).value_or(0));
  if (verb == "examples") reply(examples_part + Wire::pack(example_plates()), 0);

  const bool opens = verb == "open";
  std::vector<estimate::Record> records = estimate::read_buildings(
      opens ? rest : (link.building ? *link.building : estimate::example_text(link.example)));
  estimate::Record& record = records[opens ? std::min<size_t>(numbers[0], records.size() - 1) : 0];
  if (opens)
    reply(Outside::part + Wire::pack(Outside{.buildings_in_file = static_cast<int>(records.size())}), 0);
  if (!record.fault.empty()) throw InputError(record.name + ": " + record.fault);
  const auto level = [&] { return std::min<size_t>(link.storey, record.building.storeys.size() - 1); };
  if (opens || edit_building(record, level(), verb, numbers)) {
    // Through its file, so that what is estimated is exactly what the link holds.
    const std::string text = estimate::building_json(record);
    record = estimate::read_buildings(text).front();
    if (!record.fault.empty()) throw InputError(record.fault);
    reply(building_part + text, 0);
  }
  reply(Outside::part + Wire::pack(outside_of(record, level())), 0);
  if (verb == "json") reply(file_part + estimate::building_json(record) + "\n", 0);

  const estimate::Style style =
      estimate::built_in_style(link.style.empty() ? estimate::style_for(record) : link.style);
  const std::array outcome{estimate::outcome_of(record, style, estimate::constraint_ids(link.without))};
  if (!outcome[0].estimate) throw InputError(outcome[0].record.fault);
  const size_t candidate = link.pane == EstimateLink::Pane::layouts ? link.item : 0;
  if (verb == "svg") reply(file_part + estimate::outcomes_svg(outcome, candidate), 0);
  if (verb == "dxf") reply(file_part + estimate::outcomes_dxf(outcome, candidate), 0);
  if (verb == "geojson") reply(file_part + estimate::outcomes_geojson(outcome, candidate), 0);
  reply(Interiors::part + Wire::pack(interiors_of(outcome[0], level())), 0);
}

}  // namespace planloom::studio
