#include "core/format/threaded_files.hpp"

#include <fmt/core.h>

#include "core/format/plan_text.hpp"
#include "core/format/room_hues.hpp"
#include "core/plan/rooms.hpp"

namespace planloom {
namespace {

// At the opacity of a room, this is the page's straw.
constexpr std::uint32_t mat_fill = 0xC2B24F;

// A drawing has one shape for each room of each plan, in the order of room_bounds. Returns the next plan's
// first.
size_t colour_rooms(Drawing& drawing, size_t shape, const Plan& numbered, Appearance appearance) {
  const std::vector<int> hues = cell_hues(numbered, appearance);
  for (const RoomBounds& room : room_bounds(numbered)) {
    if (room.colour != shaded) {
      const int hue = hues[first_cell_of(numbered, room)];
      drawing.shapes[shape].fill =
          appearance == Appearance::mats ? mat_fill : room_hues[hue % room_hues.size()];
    }
    ++shape;
  }
  return shape + 1;  // past the outline
}

// Above all else, so that the rooms keep their coordinates in DXF.
void add_note(Drawing& drawing, const std::string& note) {
  const double size = size_to_fit(note, drawing.width * 1.1, std::max(0.16, drawing.width / 70));
  drawing.height += 2 * size;
  drawing.texts.push_back(
      {Drawing::Layer::captions, {drawing.width / 2, drawing.height - size / 2}, size, note});
}

}  // namespace

Drawing threaded_plan_drawing(const Thread& thread, const Plan& plan, std::string_view title) {
  const Plan numbered = thread.numbered(plan);
  Drawing drawing = plan_drawing(numbered, {}, title);
  if (!is_solid(plan.grid)) colour_rooms(drawing, 0, numbered, thread.appearance());
  add_note(drawing, fmt::format("Numbered {}", thread.words()));
  return drawing;
}

Drawing threaded_sheet_drawing(const Thread& thread, const std::vector<SheetEntry>& entries,
                               std::string_view title) {
  Drawing drawing = sheet_drawing(entries, title);
  size_t shape = 0;
  for (const SheetEntry& entry : entries) {
    if (!is_solid(entry.plan.grid))
      shape = colour_rooms(drawing, shape, thread.numbered(entry.plan), thread.appearance());
  }
  add_note(drawing, fmt::format("Coloured {}", thread.words()));
  return drawing;
}

std::string threaded_plan_json(const Thread& thread, const Plan& plan) {
  std::string json = plan_json(plan);
  if (thread.runs_by_rows()) return json;
  const std::string numbered = plan_json(thread.numbered(plan));
  json.pop_back();
  return fmt::format(R"({},"thread":"{}","numbers":{}}})", json, thread.name(),
                     numbered.substr(numbered.rfind('['), numbered.rfind(']') + 1 - numbered.rfind('[')));
}

}  // namespace planloom
