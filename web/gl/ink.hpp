#pragma once

#include <cstdint>

namespace planloom::gl {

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

inline Ink mix(Ink from, Ink to, float amount) {
  const auto blend = [&](float one, float other) { return one + (other - one) * amount; };
  return {blend(from.red, to.red), blend(from.green, to.green), blend(from.blue, to.blue),
          blend(from.alpha, to.alpha)};
}

}  // namespace planloom::gl
