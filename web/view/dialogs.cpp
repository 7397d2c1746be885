#include "web/view/dialogs.hpp"

#include "web/app/shortcuts.hpp"
#include "web/ui/widgets.hpp"
#include "web/view/header.hpp"

namespace planloom::view {
namespace {

using ui::Font;

void draw_modal(Ui& ui, const Box& screen, app::App& app, const std::string& title, float widest,
                const std::function<void(Box&)>& content) {
  constexpr float margin = 20;
  const auto with_error = [&](Box& column) {
    ui.user_text(column, app.error(), {.gap = 10, .kind = "alert"});
    content(column);
  };
  const float width = std::min(widest, screen.width - 20);
  const float height = std::min(ui.measure(width - 2 * margin, with_error) + 82, screen.height - 20);
  const Box whole = Box::around(screen.centre(), width, height);
  ui.paint.fill(screen, ui::Ink{0, 0, 0, 0.42F});
  ui.paint.fill(whole, ui.theme.paper, 12);
  ui.paint.outline(whole, ui.theme.faint, 12);
  ui.group("dialog", title, whole, [&] {
    Box body = whole;
    Box header = body.take_top(54).inset(10, 9);
    const Box close = header.take_right(36);
    ui.label(header.inset(10, 0), title, {.font = Font::title, .kind = "heading"});
    if (button(ui, close, {.name = "Close", .icon = ui::Icon::cross, .style = ui::Button::Style::quiet}))
      app.open_dialog(app::Dialog::none);
    body.take_bottom(10);
    ui.scroll(title + " content", body.inset(margin - 8, 0), 8, with_error);
  });
}

void draw_keys(Ui& ui, Box& column, const app::App& app) {
  for (const app::Shortcut& shortcut : app::shortcuts()) {
    if (!shortcut.offered(app)) continue;
    Box row = column.take_top(28, 4);
    const Box key = row.take_left(76, 14);
    card(ui, key);
    ui.label(key, shortcut.label, {.font = Font::strong, .align = ui::Align::centre});
    ui.label(row, shortcut.meaning);
  }
}

void draw_qr_code(Ui& ui, Box& column, const app::App& app) {
  constexpr size_t qr_capacity = 2953;  // bytes, in the largest code there is
  const std::string url = app.url(app.link());
  if (url.size() > qr_capacity) {
    ui.text(column, "This link is too long for a QR code. Share it as text, or make a shorter tour.",
            {.font = Font::prose});
    return;
  }
  ui.add({.kind = "qr",
          .id = "qr",
          .box = column.take_top(column.width),
          .value = url,
          .attributes = {{"aria-label", "QR code of this link"}}});
}

}  // namespace

void draw_dialog(Ui& ui, const Box& screen, app::App& app) {
  const auto show = [&](const char* title, float width, auto draw) {
    draw_modal(ui, screen, app, title, width, [&](Box& column) { draw(ui, column, app); });
  };
  switch (app.dialog) {
    case app::Dialog::none:
      break;
    case app::Dialog::share:
      show("Share a link", 560, draw_share);
      break;
    case app::Dialog::keys:
      show("Keys", 350, draw_keys);
      break;
    case app::Dialog::exports:
      show("Export", 460, draw_exports);
      break;
    case app::Dialog::tour:
      show("Your tour", 640, draw_tour_editor);
      break;
    case app::Dialog::qr_code:
      show("Scan to follow", std::max(screen.height - 66, 240.F), draw_qr_code);
      break;
    case app::Dialog::views:
      show("Views", 300, draw_view_menu);
      break;
    case app::Dialog::grammars:
      show("Choose a grammar", 800, draw_grammar_picker);
      break;
    case app::Dialog::buildings:
      show("Choose a building", 800, draw_building_picker);
      break;
    case app::Dialog::menu:
      show("More", 300, draw_menu);
      break;
  }
}

}  // namespace planloom::view
