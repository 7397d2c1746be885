#include "web/shell/shortcuts.hpp"

#include <algorithm>

#include "web/shell/shell.hpp"
#include "web/shell/steering.hpp"

namespace planloom::web {
namespace {

void escape(Shell& shell) {
  if (shell.dialog() != nullptr) {
    shell.close_dialog();
  } else if (shell.presenting && shell.error().empty()) {
    shell.present(false);
  } else {
    shell.dismiss_error();
  }
}

constexpr std::array<Shortcut, 6> keys_for_solids{{
    {{"j", "J"}, "J", "Turn the solid left", [](Model& model) { orbit(model.shell.look, 15, 0); }},
    {{"l", "L"}, "L", "Turn it right", [](Model& model) { orbit(model.shell.look, -15, 0); }},
    {{"i", "I"}, "I", "Look from higher", [](Model& model) { orbit(model.shell.look, 0, 10); }},
    {{"k", "K"}, "K", "Look from lower", [](Model& model) { orbit(model.shell.look, 0, -10); }},
    {{"z", "Z"}, "Z", "Zoom in", [](Model& model) { magnify(model.shell.look, 1.25); }},
    {{"x", "X"}, "X", "Zoom out", [](Model& model) { magnify(model.shell.look, 0.8); }},
}};

constexpr std::array<Shortcut, 7> keys_everywhere{{
    {{"PageDown"}, "PgDn", "Next stop, or step forward"},
    {{"PageUp"}, "PgUp", "Previous stop, or step back"},
    {{"p", "P"},
     "P",
     "Present, or stop presenting",
     [](Model& model) { model.shell.present(!model.shell.presenting); }},
    {{"q", "Q"}, "Q", "QR code of this link", [](Model& model) { model.shell.open_dialog(qr_dialog); }},
    {{"s", "S"}, "S", "Share", [](Model& model) { model.shell.open_dialog(share_dialog); }},
    {{"Ctrl+p"}, "Ctrl+P", "Print", [](Model& model) { model.shell.wants_print = true; }},
    {{"?"}, "?", "List these keys", [](Model& model) { model.shell.open_dialog(keys_dialog); }},
}};

// Clickers send one pair or another of these. Returns 0 for any other key.
int clicker_direction(const Shell& shell, std::string_view key) {
  if (key == "PageDown" || key == "PageUp") return key == "PageDown" ? 1 : -1;
  if (!shell.lesson() && shell.dialog() != &qr_dialog &&
      !(shell.presenting && (key == "ArrowDown" || key == "ArrowUp")))
    return 0;
  if (key == "ArrowRight" || key == "ArrowDown") return 1;
  return key == "ArrowLeft" || key == "ArrowUp" ? -1 : 0;
}

}  // namespace

std::vector<Shortcut> shortcuts_of(Shell& shell) {
  // A feature's own keys would give the answer away.
  std::vector<Shortcut> all = shell.awaiting_answer() ? std::vector<Shortcut>{} : shell.model().shortcuts();
  for (Shortcut& shortcut : all) {
    if (shell.lesson() && shortcut.keys[0] == "ArrowRight") shortcut.label = "Shift+→";
    if (shell.lesson() && shortcut.keys[0] == "ArrowLeft") shortcut.label = "Shift+←";
  }
  if (shell.shows_solid()) all.insert(all.end(), keys_for_solids.begin(), keys_for_solids.end());
  all.insert(all.end(), keys_everywhere.begin(), keys_everywhere.end());
  return all;
}

bool press(Shell& shell, std::string_view key) {
  if (key == "Escape") {
    escape(shell);
    return true;
  }
  const int direction = clicker_direction(shell, key);
  if (direction != 0 && shell.dialog() == &qr_dialog) {
    shell.close_dialog();
    return true;
  }
  if (key.empty() || shell.dialog() != nullptr) return false;
  if (direction != 0) return shell.turn_page(direction);
  // With Shift, an arrow is the feature's even in a lesson.
  if (key.starts_with("Shift+")) key.remove_prefix(6);
  for (const Shortcut& shortcut : shortcuts_of(shell)) {
    if (std::ranges::find(shortcut.keys, key) == shortcut.keys.end()) continue;
    shortcut.action(shell.model());
    return true;
  }
  return false;
}

}  // namespace planloom::web
