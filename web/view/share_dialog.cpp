#include "web/ui/widgets.hpp"
#include "web/view/dialogs.hpp"

namespace planloom::view {
namespace {

using ui::Font;

void draw_link(Ui& ui, Box& column, app::App& app, const std::string& subject, std::string_view meaning,
               const Link& link) {
  ui.text(column, "T" + subject.substr(1), {.font = Font::strong});
  ui.text(column, meaning, {.font = Font::small, .ink = ui.theme.muted, .gap = 5});
  Box row = column.take_top(ui::control_height + 2, 14);
  const Box copy = row.take_right(70, 6);
  const std::string url = app.url(link);
  field(ui, row, {.name = "Link to " + subject, .value = url, .read_only = true});
  if (button(ui, copy,
             {.name = "Copy link to " + subject, .text = "Copy", .style = ui::Button::Style::primary}))
    app.requests.push_back({"copy", url});
}

}  // namespace

void draw_share(Ui& ui, Box& column, app::App& app) {
  const app::Playback& playback = app.playback();
  const bool watching = app.view() == View::watch;
  if (app.course()) {
    const Bookmark& bookmark = app.course()->bookmark();
    draw_link(ui, column, app, bookmark.tour ? "this tour" : "this lesson", "Opens at its first stop.",
              {.bookmark = Bookmark{bookmark.lesson, bookmark.tour}});
  } else if (watching) {
    draw_link(ui, column, app, "this query", "Plays the search from the beginning.",
              {.query = playback.query(), .speed = playback.speed()});
  }
  draw_link(ui, column, app, "this moment", "Opens exactly what you see now.", app.link_to_share());
  if (const std::optional<Plan> plan = app.plan_to_share()) {
    draw_thumbnail(ui, {column.right() - 70, column.y, 70, 34}, *plan,
                   watching ? playback.stepper().grammar().appearance : Appearance::rooms);
    draw_link(ui, column, app, "this plan", "Shows one plan on its own.",
              plan_link(watching ? playback.query() : app.editor().origin(), *plan));
  }
  const auto pressed = button_row(ui, column.take_top(ui::control_height),
                                  {{.name = "Show a QR code"}, {.name = "Copy embed code"}});
  if (pressed == 0) app.open_dialog(app::Dialog::qr_code);
  if (pressed != 1) return;
  Link embedded = app.link_to_share();
  embedded.embed = true;
  app.requests.push_back({"copy-embed-code", app.url(embedded)});
}

}  // namespace planloom::view
