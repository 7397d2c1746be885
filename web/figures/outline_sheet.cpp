#include "web/figures/outline_sheet.hpp"

namespace planloom::web {
namespace {

Vec corner_near(Vec point, const OutlineSheet& sheet, const Polygon& corners) {
  if (sheet.has_square_corners) return sheet.low + on_grid(point - sheet.low, sheet.square);
  Vec corner = on_grid(point, sheet.square / 2);
  for (const Vec earlier : corners) {
    if (std::abs(earlier.x - corner.x) < 0.6 * sheet.square) corner.x = earlier.x;
    if (std::abs(earlier.y - corner.y) < 0.6 * sheet.square) corner.y = earlier.y;
  }
  return corner;
}

// The new side turns off the last one.
void square_the_way(Polygon& corners, Vec to) {
  if (corners.empty() || corners.back().x == to.x || corners.back().y == to.y) return;
  const Vec last = corners.back();
  const bool was_level = corners.size() > 1 && corners[corners.size() - 2].y == last.y;
  corners.push_back(was_level ? Vec{last.x, to.y} : Vec{to.x, last.y});
}

}  // namespace

OutlineSheet::Outcome draw_outline_sheet(Ui& ui, Box area, const OutlineSheet& sheet, Polygon& corners) {
  const auto pressed = button_row(
      ui, area.take_top(ui::control_height, 6).take_left(std::min(area.width, 340.F)),
      {{.name = "Close the outline", .style = ui::Button::Style::primary, .enabled = corners.size() > 2},
       {.name = "Step back", .enabled = !corners.empty()},
       {.name = "Cancel"}});
  const double side = sheet.square * sheet.squares;
  const PictureFrame frame(area, {sheet.low, sheet.low + Vec{side, side}});
  draw_picture(ui, frame, sheet.beneath, ui.theme.muted.faded(0.6F));
  for (int line = 0; line <= sheet.squares; ++line) {
    const double along = line * sheet.square;
    const ui::Ink ink = ui.theme.faint.faded(line % 5 == 0 ? 1 : 0.45F);
    ui.paint.line(frame(sheet.low + Vec{along, 0}), frame(sheet.low + Vec{along, side}), ink);
    ui.paint.line(frame(sheet.low + Vec{0, along}), frame(sheet.low + Vec{side, along}), ink);
  }
  if (sheet.has_square_corners) ui.picture(frame.filled(), "Squared paper");
  Picture picture;
  picture.stroke(Picture::Style::wall, corners);
  for (const Vec corner : corners) picture.stroke(Picture::Style::dot, {corner});
  draw_picture(ui, frame, picture, ui.theme.accent);

  bool closes = pressed == 0;
  if (const auto& gesture = ui.input.gesture; gesture && gesture->kind == ui::Gesture::Kind::release &&
                                              area.inset(-8).contains(gesture->at) && !pressed) {
    const Vec corner = corner_near(frame.place_at(gesture->at), sheet, corners);
    closes = corners.size() > 2 && corner == corners.front();
    if (!closes && (corners.empty() || corner != corners.back())) {
      if (sheet.has_square_corners) square_the_way(corners, corner);
      corners.push_back(corner);
    }
  }
  if (pressed == 1) corners.pop_back();
  if (closes && sheet.has_square_corners) square_the_way(corners, corners.front());
  if (closes) return OutlineSheet::Outcome::closed;
  return pressed == 2 ? OutlineSheet::Outcome::cancelled : OutlineSheet::Outcome::unfinished;
}

}  // namespace planloom::web
