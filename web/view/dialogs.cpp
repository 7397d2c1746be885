#include "web/view/dialogs.hpp"

#include "web/app/shortcuts.hpp"
#include "web/ui/widgets.hpp"

namespace planloom::view {
namespace {

using ui::Font;

void draw_modal(Ui& ui, const Box& screen, app::App& app, const std::string& title, Point size,
                const std::function<void(Box&)>& content) {
  ui.paint.fill(screen, ui::Ink{0, 0, 0, 0.42F});
  const Box whole = Box::around(screen.centre(), std::min(size.x, screen.width - 20),
                                std::min(size.y + 88, screen.height - 20));
  ui.paint.fill(whole, ui.theme.paper, 12);
  ui.group("dialog", title, whole, [&] {
    Box body = whole;
    Box header = body.take_top(56).inset(10);
    const Box close = header.take_right(36);
    ui.label(header.inset(10, 0), title, {.font = Font::title, .kind = "heading"});
    if (button(ui, close, {.name = "Close", .icon = ui::Icon::cross, .style = ui::Button::Style::quiet}))
      app.open_dialog(app::Dialog::none);
    body.take_bottom(8);
    ui.scroll(title + " content", body.inset(8, 0), 12, content);
  });
}

void draw_link(Ui& ui, Box& column, app::App& app, const std::string& subject, std::string_view meaning,
               const std::optional<Link>& link) {
  std::string title = subject;
  title[0] = 'T';
  ui.text(column, title, {.font = Font::strong});
  ui.text(column, meaning, {.font = Font::small, .ink = ui.theme.muted, .gap = 5});
  Box row = column.take_top(ui::control_height + 2, 16);
  const Box copy = row.take_right(70, 6);
  const std::string url = link ? app.url(*link) : "";
  field(ui, row, {.name = "Link to " + subject, .value = url, .read_only = true});
  if (button(ui, copy,
             {.name = "Copy link to " + subject,
              .text = "Copy",
              .style = ui::Button::Style::primary,
              .enabled = link.has_value()})) {
    app.requests.push_back({"copy", url});
  }
}

void draw_share(Ui& ui, Box& column, app::App& app) {
  const app::Playback& playback = app.playback();
  draw_link(ui, column, app, "this query", "Plays the search from the beginning.",
            Link{.query = playback.query(), .speed = playback.speed()});
  draw_link(ui, column, app, "this moment", "Opens paused, exactly where the search stands.",
            playback.link());
  const std::optional<Plan> plan = app.plan_to_share();
  if (plan)
    draw_thumbnail(ui, {column.right() - 70, column.y, 70, 34}, *plan,
                   playback.stepper().grammar().appearance);
  draw_link(
      ui, column, app, "this plan", plan ? "Shows one plan on its own." : "No plan has been finished yet.",
      plan ? std::optional(Link{.query = playback.query(), .playing = false, .plan = plan}) : std::nullopt);
}

void draw_keys(Ui& ui, Box& column) {
  for (const app::Shortcut& shortcut : app::shortcuts()) {
    Box row = column.take_top(28, 4);
    const Box key = row.take_left(76, 14);
    card(ui, key);
    ui.label(key, shortcut.label, {.font = Font::strong, .align = ui::Align::centre});
    ui.label(row, shortcut.meaning);
  }
}

}  // namespace

void draw_dialog(Ui& ui, const Box& screen, app::App& app) {
  if (app.dialog == app::Dialog::share) {
    draw_modal(ui, screen, app, "Share a link", {560, 280},
               [&](Box& column) { draw_share(ui, column, app); });
  } else if (app.dialog == app::Dialog::keys) {
    draw_modal(ui, screen, app, "Keys", {340, 32 * ui::real(app::shortcuts().size())},
               [&](Box& column) { draw_keys(ui, column); });
  }
}

}  // namespace planloom::view
