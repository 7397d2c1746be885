#include "web/view/shell.hpp"

#include "web/view/dialogs.hpp"
#include "web/view/frame.hpp"
#include "web/view/header.hpp"
#include "web/view/panels.hpp"
#include "web/view/views.hpp"

namespace planloom::view {
namespace {

using ui::Font;

void draw_error(Ui& ui, Box& area, app::App& app) {
  const std::string error = app.error();
  // A dialog shows the error itself.
  if (error.empty() || app.dialog != app::Dialog::none) return;
  const float height = ui.measure(area.width - 92, [&](Box& column) { ui.user_text(column, error); });
  Box bar = area.take_top(height + 24);
  ui.paint.fill(bar, mix(ui.theme.paper, ui.theme.rejected, 0.14F));
  ui.group("region", "Error", bar, [&] {
    const Point mark = bar.take_left(44).centre();
    ui.paint.disc(mark, 10, ui.theme.rejected);
    ui.paint.write(Font::strong, mark, "!", ui.theme.paper, ui::Align::centre);
    const Box close = Box::around(bar.take_right(48).centre(), 36, 36);
    bar.take_top(12);
    ui.user_text(bar, error, {.kind = "alert"});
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
  if (app.dialog != app::Dialog::none) ui.input.gesture.reset();
  Box area = screen;
  if (!app.embedded) take_header(ui, area, app);
  draw_error(ui, area, app);
  ui.group("main", "Current view", area, [&] {
    take_surprise_progress(ui, area, app);
    if (app.course()) take_course_panel(ui, area, app);
    // By View.
    constexpr std::array views{draw_watch,   draw_gallery, draw_inspect,  draw_experiment, draw_race,
                               draw_lessons, draw_papers,  draw_grammars, draw_estimate};
    views[static_cast<size_t>(app.view())](ui, area, app);
  });
  draw_dialog(ui, screen, app);
  draw_notice(ui, screen, app.notice());
}

}  // namespace planloom::view
