#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "web/app/app.hpp"

namespace planloom::app {

// The stops of the speed control, in steps a second.
inline constexpr std::array speeds{1, 2, 4, 8, 20, 60, 250, 1'000, 10'000, 100'000, flat_out};
// The index of the first stop that is at least this fast.
int speed_stop(int speed);

struct Shortcut {
  std::optional<View> view;              // every view, if none is named
  std::array<std::string_view, 2> keys;  // KeyboardEvent.key values, or "Ctrl+" and one
  std::string_view label;
  std::string_view meaning;
  void (*action)(App&) = nullptr;
  bool for_solids = false;

  bool offered(const App& app) const {
    return (!view || view == app.view()) && (!for_solids || app.shows_solid());
  }
};

// The one list that both handles keys and fills the help dialog.
std::span<const Shortcut> shortcuts();

// Returns whether the key is one of the app's.
bool press(App& app, std::string_view key);

}  // namespace planloom::app
