#include "web/app/shortcuts.hpp"

#include <algorithm>

#include "web/app/steering.hpp"

namespace planloom::app {
namespace {

void change_speed(App& app, int stops) {
  const int stop =
      std::clamp(speed_stop(app.playback().speed()) + stops, 0, static_cast<int>(speeds.size()) - 1);
  app.transport().set_speed(speeds[stop]);
}

void escape(App& app) {
  if (app.dialog != Dialog::none) {
    app.open_dialog(Dialog::none);
  } else if (app.presenting && app.error().empty()) {
    app.present(false);
  } else {
    app.dismiss_error();
  }
}

}  // namespace

int speed_stop(int speed) {
  return static_cast<int>(std::ranges::lower_bound(speeds, speed) - speeds.begin());
}

std::span<const Shortcut> shortcuts() {
  constexpr View watch = View::watch;
  static const std::vector<Shortcut> all{
      {watch, {" "}, "Space", "Play or pause", [](App& app) { app.transport().toggle_play(); }},
      {watch, {"ArrowRight"}, "→", "Step forward", [](App& app) { app.transport().step_forward(); }},
      {watch, {"ArrowLeft"}, "←", "Step back", [](App& app) { app.transport().step_back(); }},
      {watch, {"n", "N"}, "N", "Next plan", [](App& app) { app.transport().run_to(Phase::keep); }},
      {watch, {"r", "R"}, "R", "Next rejection", [](App& app) { app.transport().run_to(Phase::reject); }},
      {watch, {"Home"}, "Home", "Restart", [](App& app) { app.transport().seek(0); }},
      {watch, {"End"}, "End", "Run to the end", [](App& app) { app.transport().run_to(Phase::done); }},
      {watch, {"+", "="}, "+", "Faster", [](App& app) { change_speed(app, 1); }},
      {watch, {"-", "_"}, "−", "Slower", [](App& app) { change_speed(app, -1); }},
      {View::race, {" "}, "Space", "Play or pause", [](App& app) { app.race().toggle_play(); }},
      {View::race, {"Home"}, "Home", "Restart", [](App& app) { app.race().restart(); }},
      {View::race, {"End"}, "End", "Run to the end", [](App& app) { app.race().run_to_end(); }},
      {View::gallery, {"Home"}, "Home", "First plan", [](App& app) { app.gallery().wanted_place = 0; }},
      {View::gallery,
       {"End"},
       "End",
       "Last plan",
       [](App& app) { app.gallery().wanted_place = std::max(app.gallery().shown(), 1U) - 1; }},
      {View::grammars,
       {"ArrowRight"},
       "→",
       "One step at random",
       [](App& app) { app.workbench().step_at_random(); }},
      {View::grammars, {"ArrowLeft", "Ctrl+z"}, "←", "Undo", [](App& app) { app.workbench().undo(); }},
      {View::grammars, {"Ctrl+y", "Ctrl+Z"}, "Ctrl+Y", "Redo", [](App& app) { app.workbench().redo(); }},
      {View::grammars, {"Home"}, "Home", "Start again", [](App& app) { app.workbench().go_to("r0"); }},
      {View::grammars, {"End"}, "End", "Finish at random", [](App& app) { app.workbench().finish(); }},
      {View::grammars,
       {"n", "N"},
       "N",
       "New design",
       [](App& app) { app.workbench().go_to("r", app.workbench().link().seed + 1); }},
      {View::estimate, {"Ctrl+z"}, "Ctrl+Z", "Undo", [](App& app) { app.survey().undo(); }},
      {View::estimate, {"Ctrl+y", "Ctrl+Z"}, "Ctrl+Y", "Redo", [](App& app) { app.survey().redo(); }},
      {View::inspect, {"Ctrl+z"}, "Ctrl+Z", "Undo", [](App& app) { app.editor().undo(); }},
      {View::inspect, {"Ctrl+y", "Ctrl+Z"}, "Ctrl+Y", "Redo", [](App& app) { app.editor().redo(); }},
      {{}, {"j", "J"}, "J", "Turn the solid left", [](App& app) { orbit(app.look, 15, 0); }, true},
      {{}, {"l", "L"}, "L", "Turn it right", [](App& app) { orbit(app.look, -15, 0); }, true},
      {{}, {"i", "I"}, "I", "Look from higher", [](App& app) { orbit(app.look, 0, 10); }, true},
      {{}, {"k", "K"}, "K", "Look from lower", [](App& app) { orbit(app.look, 0, -10); }, true},
      {{}, {"z", "Z"}, "Z", "Zoom in", [](App& app) { magnify(app.look, 1.25); }, true},
      {{}, {"x", "X"}, "X", "Zoom out", [](App& app) { magnify(app.look, 0.8); }, true},
      {{}, {"PageDown"}, "PgDn", "Next stop, or step forward", [](App& app) { app.turn_page(1); }},
      {{}, {"PageUp"}, "PgUp", "Previous stop, or step back", [](App& app) { app.turn_page(-1); }},
      {{}, {"p", "P"}, "P", "Present, or stop presenting", [](App& app) { app.present(!app.presenting); }},
      {{}, {"q", "Q"}, "Q", "QR code of this link", [](App& app) { app.open_dialog(Dialog::qr_code); }},
      {{}, {"s", "S"}, "S", "Share", [](App& app) { app.open_dialog(Dialog::share); }},
      {{}, {"?"}, "?", "List these keys", [](App& app) { app.open_dialog(Dialog::keys); }},
  };
  return all;
}

bool press(App& app, std::string_view key) {
  if (key == "Escape") {
    escape(app);
    return true;
  }
  // With nothing to turn, these keys are left to scroll.
  const bool has_pages = app.course() || app.view() == View::watch;
  if (key.empty() || app.dialog != Dialog::none || (key.starts_with("Page") && !has_pages)) return false;
  for (const Shortcut& shortcut : shortcuts()) {
    if (!shortcut.offered(app) || (shortcut.view && app.awaiting_answer())) continue;
    if (std::ranges::find(shortcut.keys, key) == shortcut.keys.end()) continue;
    shortcut.action(app);
    return true;
  }
  return false;
}

}  // namespace planloom::app
