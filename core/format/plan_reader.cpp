#include "core/format/plan_reader.hpp"

#include <fmt/core.h>

#include <map>

#include "core/format/label_rows.hpp"
#include "core/format/link.hpp"
#include "core/format/nested_lists.hpp"
#include "core/format/spelling.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/rooms.hpp"
#include "core/search/inspection.hpp"

namespace planloom {
namespace {

std::string place_of(const Grid& grid, int cell) {
  const std::string place =
      fmt::format("row {}, column {}", grid.rows() - grid.coordinate(cell, 1), grid.x(cell) + 1);
  return place + (is_solid(grid) ? fmt::format(" of layer {}", cell / grid.stride(2) + 1) : "");
}

// `slashes` in a row part the blocks of one dimension less. `layers` counts the layers read so far.
LabelBlock read_block(std::string_view text, size_t slashes, int& layers, bool has_layers,
                      std::vector<std::string>& notes) {
  LabelBlock block;
  if (slashes < 2) {
    ++layers;
    LabelRows rows;
    try {
      rows = read_label_rows(std::string(text), notes);
    } catch (const InputError& error) {
      throw InputError(has_layers ? fmt::format("Layer {}: {}", layers, error.what()) : error.what());
    }
    block.sides = {static_cast<int>(rows.front().size()), static_cast<int>(rows.size())};
    for (; !rows.empty(); rows.pop_back())
      block.labels.insert(block.labels.end(), rows.back().begin(), rows.back().end());
    return block;
  }
  int parts = 0;
  for (size_t end = 0; end != std::string_view::npos; ++parts) {
    end = text.find(std::string(slashes, '/'));
    const LabelBlock part = read_block(text.substr(0, end), slashes - 1, layers, has_layers, notes);
    if (parts > 0 && part.sides != block.sides)
      throw InputError(fmt::format("Layer {} does not match the size of those before it.", layers));
    block.sides = part.sides;
    block.labels.insert(block.labels.end(), part.labels.begin(), part.labels.end());
    if (end != std::string_view::npos) text.remove_prefix(end + slashes);
  }
  block.sides.push_back(parts);
  return block;
}

LabelBlock block_in(std::string_view text, std::vector<std::string>& notes) {
  if (std::optional<LabelBlock> block = read_nested_lists(text)) return std::move(*block);
  size_t slashes = 1;
  while (slashes < max_dimensions && text.find(std::string(slashes + 1, '/')) != std::string_view::npos)
    ++slashes;
  if (slashes == max_dimensions)
    throw InputError(fmt::format("The plan has too many dimensions. The limit is {}.", max_dimensions));
  int layers = 0;
  return read_block(text, slashes, layers, slashes > 1, notes);
}

LabelledPlan plan_from_text(std::string_view text) {
  std::vector<std::string> notes;
  const std::optional<std::string> converted = from_windows_1252(text);
  if (converted)
    notes.emplace_back(
        "The text is not UTF-8, and was read as Windows-1252. If a name looks wrong, save it as UTF-8.");
  const LabelBlock block = block_in(converted ? std::string_view(*converted) : text, notes);
  if (block.labels.size() > max_cells)
    throw InputError(
        fmt::format("The plan has {} cells. The limit is {} cells.", block.labels.size(), max_cells));
  LabelledPlan labelled = plan_from_labels(Grid(block.sides), block.labels);
  labelled.notes = std::move(notes);
  return labelled;
}

int first_cell_of(const Plan& plan, Colour colour) {
  return static_cast<int>(std::ranges::find(plan.cells, colour) - plan.cells.begin());
}

// The first cell inside a room's bounds that is not the room's.
int notch_of(const Plan& plan, Colour colour) {
  const std::vector<RoomBounds> rooms = room_bounds(plan);
  const RoomBounds room = *std::ranges::find(rooms, colour, &RoomBounds::colour);
  int inside = 0;
  const auto cell = [&] {
    return plan.grid.cell(room.x + inside % room.width, room.y + inside / room.width);
  };
  while (plan.cells[cell()] == colour) ++inside;
  return cell();
}

LabelledPlan plan_from_link(std::string_view text) {
  const Link link = parse_link(text);
  if (link.drawing)
    throw InputError("The link's drawing is not a plan. " + read_walls(*link.drawing).fault());
  std::optional<Plan> plan = link.plan ? link.plan : link.build;
  if (link.position && has_whole_plan(link.position->phase) && link.position->colouring.complete())
    plan = link.position->colouring;
  if (!plan)
    throw InputError("The link holds no finished plan. Share \"this plan\" to get one with plan= in it.");
  const Plan numbered = with_numbered_rooms(*plan);
  std::vector<std::string> labels;
  labels.reserve(numbered.cells.size());
  for (const Colour room : numbered.cells) labels.push_back(std::to_string(room));
  LabelledPlan labelled = plan_from_labels(numbered.grid, labels);
  labelled.family = link.query;
  return labelled;
}

}  // namespace

LabelledPlan plan_from_labels(const Grid& grid, const std::vector<std::string>& labels) {
  std::map<std::u32string, int> first_cells;
  Plan given{grid, {}};
  for (int cell = 0; cell < grid.cells(); ++cell) {
    given.cells.push_back(
        static_cast<Colour>(first_cells.try_emplace(plain_spelling(labels[cell]), cell).first->second + 1));
  }

  const Reading reading = read_walls(Walls::of(given));
  const Plan& plan = reading.plan;
  LabelledPlan labelled{plan, std::vector<std::string>(std::ranges::max(plan.cells) + 1)};
  for (int cell = 0; cell < grid.cells(); ++cell) {
    const int first = first_cells[plain_spelling(labels[cell])];
    if (plan.cells[first] != plan.cells[cell]) {
      throw InputError(fmt::format(
          "Room {} is split: it is at {} and, apart from that, at {}. Give each room its own label.",
          quote(labels[cell]), place_of(grid, cell), place_of(grid, first)));
    }
    labelled.labels[plan.cells[cell]] = labels[first];
  }
  if (!reading.valid()) {
    const Colour room = reading.misshapen_rooms.front();
    if (is_solid(grid))
      throw InputError(fmt::format("Room {} is not a box.", quote(labels[first_cell_of(plan, room)])));
    throw InputError(
        fmt::format("Room {} is not a rectangle: it lacks {}. Only a T, I or cross on a mirror axis may have "
                    "another shape.",
                    quote(labels[first_cell_of(plan, room)]), place_of(grid, notch_of(plan, room))));
  }
  return labelled;
}

LabelledPlan read_plan(std::string_view bytes) {
  if (bytes.size() > largest_plan_file) {
    throw InputError(
        fmt::format("The plan's text is too long. The limit is {} bytes.", with_commas(largest_plan_file)));
  }
  const std::string text = decode_text(bytes);
  const std::string_view core = trimmed(text);
  if (core.starts_with('{'))
    throw InputError("This looks like JSON. Give the plan as rows of labels, or as a link.");
  const bool is_one_word =
      core.find_first_of(" \t\r\n") == std::string_view::npos && core.find("[[") == std::string_view::npos;
  const bool is_link =
      is_one_word && (core.find('=') != std::string_view::npos || core.find("://") != std::string_view::npos);
  return is_link ? plan_from_link(core) : plan_from_text(text);
}

}  // namespace planloom
