#include "core/format/drawing.hpp"

#include <algorithm>
#include <cmath>

#include "core/format/axonometric.hpp"
#include "core/plan/rooms.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

using Layer = Drawing::Layer;

Drawing::Shape shape_round(const Grid& grid, Layer layer, const std::function<bool(int)>& is_in) {
  Drawing::Shape shape{layer};
  for (const Loop& loop : loops_round(grid, is_in)) {
    std::vector<Drawing::Point>& corners =
        shape.corners.empty() ? shape.corners : shape.more_loops.emplace_back();
    for (const auto [x, y] : loop) corners.push_back({static_cast<double>(x), static_cast<double>(y)});
  }
  return shape;
}

Drawing from_above(const Plan& plan, const std::vector<std::string>& labels) {
  Drawing drawing{static_cast<double>(plan.grid.columns()), static_cast<double>(plan.grid.rows())};
  const Plan rooms = with_numbered_rooms(plan);
  for (const RoomBounds& room : room_bounds(plan)) {
    const bool is_figure = room.colour == shaded;
    const Colour number = rooms.cells[first_cell_of(plan, room)];
    drawing.shapes.push_back(shape_round(plan.grid, is_figure ? Layer::figure : Layer::rooms,
                                         [&](int cell) { return rooms.cells[cell] == number; }));
    drawing.shapes.back().fill = is_figure ? 0xA9A49A : room_hues[(room.colour - 1) % room_hues.size()];
    if (labels.empty() || (is_figure && labels[shaded] == "0")) continue;
    const auto [x, y] = middle_of(plan, room);
    const int width = is_figure || room.cells == room.width * room.height ? room.width : 1;
    drawing.texts.push_back(
        {Layer::labels, {x, y}, size_to_fit(labels[room.colour], width - 0.15, 0.34), labels[room.colour]});
  }
  drawing.shapes.push_back(
      shape_round(plan.grid, Layer::outline, [&](int cell) { return !plan.is_outside(cell); }));
  // An outline begins at its lower left corner.
  std::vector<Drawing::Point>& corners = drawing.shapes.back().corners;
  std::ranges::rotate(corners, corners.end() - 1);
  return drawing;
}

Drawing picture_of(const Plan& plan, const std::vector<std::string>& labels) {
  return is_solid(plan.grid) ? axonometric(plan, labels) : from_above(plan, labels);
}

void paste(Drawing& drawing, Drawing part, Drawing::Point origin) {
  const auto move = [&](Drawing::Point& point) { point = {point.x + origin.x, point.y + origin.y}; };
  for (Drawing::Shape& shape : part.shapes) {
    std::ranges::for_each(shape.corners, move);
    for (std::vector<Drawing::Point>& loop : shape.more_loops) std::ranges::for_each(loop, move);
    drawing.shapes.push_back(std::move(shape));
  }
  for (Drawing::Text& text : part.texts) {
    move(text.centre);
    drawing.texts.push_back(std::move(text));
  }
}

// Above the drawing, in as many lines as it needs.
void add_title(Drawing& drawing, std::string_view title) {
  drawing.title = title;
  const double size = std::max(0.2, drawing.width / 45);
  const auto per_line = std::max<size_t>(static_cast<size_t>(drawing.width / (0.55 * size)), 8);
  std::vector<std::string_view> lines;
  while (!title.empty()) {
    size_t end = utf8_prefix(title, per_line).size();
    if (const size_t space = title.rfind(' ', end); end < title.size() && space != std::string_view::npos)
      end = space + 1;
    lines.push_back(title.substr(0, end));
    title.remove_prefix(end);
  }
  if (!lines.empty()) drawing.height += size * (0.8 + 1.4 * static_cast<double>(lines.size()));
  for (double y = drawing.height - size * 0.7; const std::string_view line : lines) {
    drawing.texts.push_back({Layer::captions, {drawing.width / 2, y}, size, std::string(line)});
    y -= size * 1.4;
  }
}

}  // namespace

// Letters are about half as wide as they are high.
double size_to_fit(std::string_view text, double width, double largest) {
  return std::min(largest, width / (0.6 * static_cast<double>(std::max<size_t>(utf8_count(text), 1))));
}

Drawing plan_drawing(const Plan& plan, const std::vector<std::string>& labels, std::string_view title) {
  std::vector<std::string> names = labels;
  for (int room = 0; labels.empty() && room <= std::ranges::max(plan.cells); ++room)
    names.push_back(std::to_string(room));
  Drawing drawing = picture_of(plan, names);
  add_title(drawing, title);
  return drawing;
}

Drawing sheet_drawing(const std::vector<SheetEntry>& entries, std::string_view title) {
  double width = 3;
  double height = 1;
  std::vector<Drawing> pictures;
  for (const SheetEntry& entry : entries) {
    pictures.push_back(picture_of(entry.plan, {}));
    width = std::max(width, pictures.back().width);
    height = std::max(height, pictures.back().height);
  }
  const double across = width + 1;
  const double down = height + 2;
  const auto count = static_cast<double>(entries.size());
  const auto columns = static_cast<size_t>(
      std::clamp(std::round(std::sqrt(1.4 * count * down / across)), 1.0, std::max(count, 1.0)));
  const size_t rows = (entries.size() + columns - 1) / columns;
  Drawing drawing{across * static_cast<double>(columns), down * static_cast<double>(rows)};
  for (size_t place = 0; place < entries.size(); ++place) {
    const SheetEntry& entry = entries[place];
    const size_t from_bottom = rows - 1 - place / columns;
    const Drawing::Point foot{across * (static_cast<double>(place % columns) + 0.5),
                              down * static_cast<double>(from_bottom)};
    const Drawing::Point corner{foot.x - pictures[place].width / 2, foot.y + 1.5};
    paste(drawing, std::move(pictures[place]), corner);
    drawing.texts.push_back(
        {Layer::captions, {foot.x, foot.y + 0.85}, size_to_fit(entry.caption, width, 0.6), entry.caption});
  }
  add_title(drawing, title);
  return drawing;
}

}  // namespace planloom
