#pragma once

#include <array>
#include <span>
#include <string_view>

#include "web/app/app.hpp"

namespace planloom::app {

// The stops of the speed control, in steps a second.
inline constexpr std::array speeds{1, 2, 4, 8, 20, 60, 250, 1'000, 10'000, 100'000, flat_out};
// The index of the first stop that is at least this fast.
int speed_stop(int speed);

struct Shortcut {
  std::array<std::string_view, 2> keys;  // KeyboardEvent.key values
  std::string_view label;
  std::string_view meaning;
  void (*action)(App&) = nullptr;

  bool matches(std::string_view key) const { return !key.empty() && (key == keys[0] || key == keys[1]); }
};

// The one list that both handles keys and fills the help dialog.
std::span<const Shortcut> shortcuts();

}  // namespace planloom::app
