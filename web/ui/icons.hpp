#pragma once

#include <cstdint>

#include "web/ui/painter.hpp"

namespace planloom::ui {

enum class Icon : std::uint8_t {
  none,
  play,
  pause,
  step_forward,
  step_back,
  restart,
  to_end,
  next_kept,
  next_rejected,
  tick,
  cross,
  plus,
  minus,
  arrow,
  dot,
  up,
  down,
  menu,
};

void draw_icon(Painter& paint, Icon icon, Point centre, float size, Ink ink);

}  // namespace planloom::ui
