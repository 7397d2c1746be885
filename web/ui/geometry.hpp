#pragma once

#include <algorithm>
#include <cmath>

namespace planloom::ui {

// Lengths are in layout pixels: CSS pixels at the normal text size. y runs down.
struct Point {
  float x = 0;
  float y = 0;

  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator*(float factor) const { return {x * factor, y * factor}; }
  float length() const { return std::hypot(x, y); }
  bool operator==(const Point&) const = default;
};

struct Box {
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;

  static Box around(Point centre, float width, float height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }

  float right() const { return x + width; }
  float bottom() const { return y + height; }
  Point centre() const { return {x + width / 2, y + height / 2}; }
  // (0, 0) is the top left corner and (1, 1) the bottom right.
  Point at(float across, float down) const { return {x + across * width, y + down * height}; }
  Box inset(float across, float down) const {
    return {x + across, y + down, width - 2 * across, height - 2 * down};
  }
  Box inset(float margin) const { return inset(margin, margin); }
  Box moved(Point by) const { return {x + by.x, y + by.y, width, height}; }
  bool contains(Point point) const {
    return point.x >= x && point.x < right() && point.y >= y && point.y < bottom();
  }

  // Each cuts a strip off this box and returns it. The gap is left between them.
  Box take_top(float size, float gap = 0) {
    const Box strip{x, y, width, size};
    y += size + gap;
    height -= size + gap;
    return strip;
  }
  Box take_left(float size, float gap = 0) {
    const Box strip{x, y, size, height};
    x += size + gap;
    width -= size + gap;
    return strip;
  }
  Box take_bottom(float size, float gap = 0) {
    height -= size + gap;
    return {x, bottom() + gap, width, size};
  }
  Box take_right(float size, float gap = 0) {
    width -= size + gap;
    return {right() + gap, y, size, height};
  }

  bool operator==(const Box&) const = default;
};

inline float mix(float from, float to, float amount) { return from + (to - from) * amount; }
inline Point mix(Point from, Point to, float amount) { return from + (to - from) * amount; }
inline Box mix(const Box& from, const Box& to, float amount) {
  return {mix(from.x, to.x, amount), mix(from.y, to.y, amount), mix(from.width, to.width, amount),
          mix(from.height, to.height, amount)};
}

// Rises from 0 to 1 while `progress` runs from `begin` to `end`.
inline float ramp(float progress, float begin, float end) {
  return std::clamp((progress - begin) / (end - begin), 0.F, 1.F);
}
inline float ease(float progress, float begin = 0, float end = 1) {
  const float linear = ramp(progress, begin, end);
  return linear * linear * (3 - 2 * linear);
}

// Counts and indices as lengths.
template <typename Number>
constexpr float real(Number number) {
  return static_cast<float>(number);
}

}  // namespace planloom::ui
