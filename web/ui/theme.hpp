#pragma once

#include <cstdint>

namespace planloom::ui {

struct Ink {
  float red = 0;
  float green = 0;
  float blue = 0;
  float alpha = 1;

  static constexpr Ink hex(std::uint32_t rgb) {
    return {static_cast<float>(rgb >> 16U & 255U) / 255, static_cast<float>(rgb >> 8U & 255U) / 255,
            static_cast<float>(rgb & 255U) / 255};
  }
  Ink faded(float opacity) const { return {red, green, blue, alpha * opacity}; }
};

Ink mix(Ink from, Ink to, float amount);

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

}  // namespace planloom::ui
