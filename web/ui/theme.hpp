#pragma once

#include "web/gl/ink.hpp"

namespace planloom::ui {

using gl::Ink;

struct Theme {
  Ink paper;  // the stage
  Ink panel;
  Ink card;
  Ink ink;
  Ink muted;  // secondary text, which still has a contrast of 4.5 to 1
  Ink faint;  // grid lines and dividers
  Ink accent;
  Ink on_accent;
  Ink kept;
  Ink rejected;
  Ink straw;
  float room_strength = 1;  // how much of a room's hue shows over the paper

  Ink room(int hue) const;
};

const Theme& theme_for(bool dark);
// The light theme, without its tinted grounds.
Theme theme_for_paper();

}  // namespace planloom::ui
