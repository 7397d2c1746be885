#include "core/format/plan_reader.hpp"

#include <fmt/core.h>

#include <map>

#include "core/format/link.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/rooms.hpp"
#include "core/search/inspection.hpp"

namespace planloom {
namespace {

std::string place_of(const Grid& grid, int cell) {
  return fmt::format("row {}, column {}", grid.rows() - grid.y(cell), grid.x(cell) + 1);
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
  LabelRows rows(numbered.grid.rows());
  for (int cell = 0; cell < numbered.grid.cells(); ++cell) {
    rows[rows.size() - 1 - numbered.grid.y(cell)].push_back(std::to_string(numbered.cells[cell]));
  }
  return plan_from_labels(rows);
}

}  // namespace

LabelledPlan plan_from_labels(const LabelRows& rows) {
  if (rows.size() * rows.front().size() > max_cells) {
    throw InputError(fmt::format("The plan has {} rows and {} columns. The limit is {} cells.", rows.size(),
                                 rows.front().size(), max_cells));
  }
  const Grid grid = Grid::plane(static_cast<int>(rows.size()), static_cast<int>(rows.front().size()));
  const auto label_of = [&](int cell) -> const std::string& {
    return rows[rows.size() - 1 - grid.y(cell)][grid.x(cell)];
  };
  std::map<std::string_view, int> first_cells;
  Plan given{grid, {}};
  for (int cell = 0; cell < grid.cells(); ++cell) {
    given.cells.push_back(
        static_cast<Colour>(first_cells.try_emplace(label_of(cell), cell).first->second + 1));
  }

  const Reading reading = read_walls(Walls::of(given));
  const Plan& plan = reading.plan;
  LabelledPlan labelled{plan, std::vector<std::string>(std::ranges::max(plan.cells) + 1)};
  for (int cell = 0; cell < grid.cells(); ++cell) {
    const int first = first_cells[label_of(cell)];
    if (plan.cells[first] != plan.cells[cell]) {
      throw InputError(fmt::format(
          "Room {} is split: it is at {} and, apart from that, at {}. Give each room its own label.",
          quote(label_of(cell)), place_of(grid, cell), place_of(grid, first)));
    }
    labelled.labels[plan.cells[cell]] = label_of(cell);
  }
  if (!reading.valid()) {
    const Colour room = reading.misshapen_rooms.front();
    throw InputError(
        fmt::format("Room {} is not a rectangle: it lacks {}. Only a T, I or cross on a mirror axis may have "
                    "another shape.",
                    quote(label_of(first_cell_of(plan, room))), place_of(grid, notch_of(plan, room))));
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
  const bool is_one_word = core.find_first_of(" \t\r\n") == std::string_view::npos;
  const bool is_link =
      is_one_word && (core.find('=') != std::string_view::npos || core.find("://") != std::string_view::npos);
  return is_link ? plan_from_link(core) : plan_from_labels(read_label_rows(text));
}

}  // namespace planloom
