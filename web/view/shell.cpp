#include "web/view/shell.hpp"

#include "web/view/dialogs.hpp"
#include "web/view/frame.hpp"
#include "web/view/watch_view.hpp"

namespace planloom::view {
namespace {

using ui::Font;

void draw_header(Ui& ui, Box bar, app::App& app) {
  bar = bar.inset(14, 7);
  // The pinwheel: the smallest plan that a quarter turn keeps and no mirror does.
  const Plan pinwheel{Grid::plane(3, 3), {1, 1, 2, 3, 4, 2, 3, 5, 5}};
  draw_thumbnail(ui, bar.take_left(27, 10), pinwheel, Appearance::necklaces);
  ui.label(bar.take_left(ui.paint.width(Font::title, "Planloom"), 16), "Planloom",
           {.font = Font::title, .kind = "title"});
  const Box share = bar.take_right(button_width(ui, "Share"), 8);
  if (bar.width > 420) {
    const Box keys = bar.take_right(button_width(ui, "Keys"), 8);
    ui.label(bar.moved({0, 2}), "Watch architectural plans being enumerated",
             {.font = Font::prose, .ink = ui.theme.muted});
    if (button(ui, keys, {.name = "Keys", .style = ui::Button::Style::quiet}))
      app.open_dialog(app::Dialog::keys);
  }
  if (button(ui, share, {.name = "Share"})) app.open_dialog(app::Dialog::share);
}

void draw_error(Ui& ui, Box& area, app::App& app) {
  const std::string error = app.error();
  if (error.empty()) return;
  const float height = ui.text_height(error, Font::body, area.width - 92);
  Box bar = area.take_top(height + 24);
  ui.paint.fill(bar, mix(ui.theme.paper, ui.theme.rejected, 0.14F));
  ui.group("region", "Error", bar, [&] {
    const Point mark = bar.take_left(44).centre();
    ui.paint.disc(mark, 10, ui.theme.rejected);
    ui.paint.write(Font::strong, mark, "!", ui.theme.paper, ui::Align::centre);
    const Box close = Box::around(bar.take_right(48).centre(), 36, 36);
    bar.take_top(12);
    ui.text(bar, error, {.kind = "alert"});
    if (button(ui, close, {.name = "Dismiss", .icon = ui::Icon::cross, .style = ui::Button::Style::quiet}))
      app.dismiss_error();
  });
}

void draw_notice(Ui& ui, const Box& screen, const std::string& notice) {
  const float width = std::min(ui.paint.width(Font::strong, notice) + 2, screen.width - 60);
  const float height = ui.text_height(notice, Font::strong, width);
  Box box = Box::around({screen.centre().x, screen.bottom() - 44 - height / 2}, width, height);
  // Always there, because a screen reader only announces changes to a live region that it already knows.
  ui.add({.kind = "notice", .id = "notice", .box = box, .text = notice});
  if (notice.empty()) return;
  ui.paint.fill(box.inset(-18, -10), ui.theme.ink, 10);
  ui.text(box, notice, {.font = Font::strong, .ink = ui.theme.paper, .align = ui::Align::centre, .kind = ""});
}

}  // namespace

void draw_shell(Ui& ui, const Box& screen, app::App& app) {
  Box area = screen;
  const Box header = take_panel(ui, area, Side::top, 48);
  ui.group("banner", "Planloom", header, [&] { draw_header(ui, header, app); });
  draw_error(ui, area, app);
  ui.group("main", "Watch", area, [&] { draw_watch(ui, area, app); });
  draw_dialog(ui, screen, app);
  draw_notice(ui, screen, app.notice());
}

}  // namespace planloom::view
