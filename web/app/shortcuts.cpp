#include "web/app/shortcuts.hpp"

#include <algorithm>

namespace planloom::app {
namespace {

void change_speed(App& app, int stops) {
  const int stop =
      std::clamp(speed_stop(app.playback().speed()) + stops, 0, static_cast<int>(speeds.size()) - 1);
  app.transport().set_speed(speeds[stop]);
}

}  // namespace

int speed_stop(int speed) {
  return static_cast<int>(std::ranges::lower_bound(speeds, speed) - speeds.begin());
}

std::span<const Shortcut> shortcuts() {
  static const std::vector<Shortcut> all{
      {{" "}, "Space", "Play or pause", [](App& app) { app.transport().toggle_play(); }},
      {{"ArrowRight"}, "→", "Step forward", [](App& app) { app.transport().step_forward(); }},
      {{"ArrowLeft"}, "←", "Step back", [](App& app) { app.transport().step_back(); }},
      {{"n", "N"}, "N", "Next plan", [](App& app) { app.transport().run_to(Phase::keep); }},
      {{"r", "R"}, "R", "Next rejection", [](App& app) { app.transport().run_to(Phase::reject); }},
      {{"Home"}, "Home", "Restart", [](App& app) { app.transport().seek(0); }},
      {{"End"}, "End", "Run to the end", [](App& app) { app.transport().run_to(Phase::done); }},
      {{"+", "="}, "+", "Faster", [](App& app) { change_speed(app, 1); }},
      {{"-", "_"}, "−", "Slower", [](App& app) { change_speed(app, -1); }},
      {{"s", "S"}, "S", "Share", [](App& app) { app.open_dialog(Dialog::share); }},
      {{"?"}, "?", "List these keys", [](App& app) { app.open_dialog(Dialog::keys); }},
  };
  return all;
}

}  // namespace planloom::app
