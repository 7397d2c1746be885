#include "core/json/plan_json.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "core/format/link.hpp"
#include "core/format/plan_text.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/likeness.hpp"
#include "core/search/inspection.hpp"

namespace planloom {
namespace {

using Json = nlohmann::ordered_json;

LabelRows rows_from_json(std::string_view text) {
  const Json json = Json::parse(text, nullptr, false);
  if (json.is_discarded())
    throw InputError("The text begins like JSON but is not one whole JSON value. Give one plan.");
  const auto is_side = [](const Json& side) {
    return side.is_number_integer() && side >= 1 && side <= max_cells;
  };
  if (!json.contains("size") || !json["size"].is_array() || json["size"].size() != 2 ||
      !is_side(json["size"][0]) || !is_side(json["size"][1])) {
    throw InputError(
        fmt::format("The plan's \"size\" must be [columns, rows], each from 1 to {}.", max_cells));
  }
  const size_t columns = json["size"][0];
  LabelRows rows(json["size"][1].get<size_t>());
  if (!json.contains("cells") || !json["cells"].is_array() || json["cells"].size() != columns * rows.size()) {
    throw InputError(
        fmt::format("The plan's \"cells\" must be a list of {} room numbers.", columns * rows.size()));
  }
  for (size_t cell = 0; const Json& label : json["cells"]) {
    if (!label.is_number() && !label.is_string())
      throw InputError(fmt::format("Cell {} of the plan is not a room number.", cell + 1));
    rows[rows.size() - 1 - cell++ / columns].push_back(label.is_string() ? label.get<std::string>()
                                                                         : label.dump());
  }
  return rows;
}

Json json_of(const Plan& plan) { return Json::parse(plan_json(plan)); }

Json json_of(const std::vector<GridLine>& lines) {
  Json list = Json::array();
  for (const GridLine& line : lines) list.push_back(Json{{line.axis == 0 ? "x" : "y", line.index}});
  return list;
}

Json json_of(const Likeness& likeness, const Grid& grid) {
  Json differences = Json::array();
  for (const Edge edge : likeness.differences)
    differences.push_back({edge.cell, grid.neighbour(edge.cell, edge.axis, 1)});
  return {{"same", likeness.same()},
          {"symmetry", likeness.symmetry ? Json(describe(*likeness.symmetry).id) : Json()},
          {"differences", differences},
          {"sentence", likeness.sentence}};
}

}  // namespace

LabelledPlan read_plan_or_json(std::string_view bytes) {
  if (bytes.size() <= largest_plan_file) {
    const std::string text = decode_text(bytes);
    if (trimmed(text).starts_with('{')) return plan_from_labels(rows_from_json(text));
  }
  return read_plan(bytes);
}

std::string inspection_json(const LabelledPlan& labelled, const std::optional<Plan>& other) {
  const Plan& plan = labelled.plan;
  const Inspection inspection = inspect(plan);
  const Classes& classes = inspection.classes;
  Json json = json_of(plan);
  json["rooms"] = room_count(plan);
  for (size_t room = 0; room < labelled.labels.size(); ++room) {
    if (!labelled.labels[room].empty()) json["labels"][std::to_string(room)] = labelled.labels[room];
  }
  json["classes"] = {{"standard", classes.standard()},
                     {"trivalent", classes.trivalent()},
                     {"nonaligned", classes.nonaligned()}};
  json["offences"] = {{"bare_lines", json_of(classes.bare_lines)},
                      {"crossings", classes.crossings},
                      {"broken_lines", json_of(classes.broken_lines)}};
  json["symmetry"] = symmetry_group(plan).name;
  json["canonical"] = json_of(inspection.canonical);
  json["is_canonical"] = inspection.canonical == plan;
  for (const Image& image : inspection.orbit) json["orbit"].push_back(json_of(image.plan));
  json["adjacency"] = inspection.adjacency;
  json["families"] = Json::array();
  json["made_by"] = Json::object();
  for (const Query& query : inspection.families) {
    json["families"].push_back(query.family().name);
    json["made_by"][std::string(query.family().name)] = link_text({.query = query, .build = plan});
  }
  json["link"] = link_text(plan_link(std::nullopt, plan));
  if (other) json["comparison"] = json_of(likeness(plan, *other), other->grid);
  return json.dump();
}

}  // namespace planloom
