// How many plans there are, how far the search has come, and drawing one at random.
#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "web/view/frame.hpp"
#include "web/view/panels.hpp"

namespace planloom::view {
namespace {

using ui::Font;
using ui::real;

void draw_tally_figure(Ui& ui, Box box, const char* name, ui::Ink ink, std::uint64_t number,
                       const std::string& of) {
  const std::string now = with_commas(number);
  ui.add({.kind = "text", .box = box, .text = fmt::format("{} {} of {}", name, now, of)});
  ui.label(box.take_top(16), name, {.font = Font::label, .ink = ink, .kind = ""});
  const Font font = ui::number_font(std::min(20.F, (box.width - 8) / (0.62F * real(now.size()))));
  ui.paint.write(font, box.take_top(23).at(0, 0.5F), now, ui.theme.ink);
  ui.label(box, "of " + of, {.font = Font::small, .ink = ui.theme.muted, .kind = ""});
}

}  // namespace

void draw_tally(Ui& ui, Box area, const app::App& app) {
  const app::Playback& playback = app.playback();
  const app::Total& total = app.total();
  const Tally& tally = playback.stepper().tally();
  const Tally& scouted = playback.timeline().frontier().stepper.tally();
  const auto at_least = [&](std::uint64_t one, std::uint64_t other) {
    return with_commas(std::max(one, other)) + (playback.timeline().complete() ? "" : "+");
  };
  Box figures = area.take_top(54, 3);
  draw_tally_figure(ui, figures.take_left(figures.width / 2), "Found", ui.theme.kept, tally.found,
                    total.known() ? app::briefly(total.digits()) : at_least(scouted.found, tally.found));
  draw_tally_figure(ui, figures, "Rejected", ui.theme.rejected, tally.rejected,
                    at_least(scouted.rejected, tally.rejected));
  if (!total.known()) return;
  const std::string left = app.time_left_in_watch();
  const Box words = area.take_right(
      left.empty() ? 0 : std::min(ui.paint.width(Font::small, left), area.width - 30), left.empty() ? 0 : 8);
  progress_bar(ui, Box::around(area.centre(), area.width, 4), "Plans found", total.share(tally.found));
  ui.label(words, left, {.font = Font::small, .ink = ui.theme.muted});
}

void draw_total(Ui& ui, Box& column, app::App& app) {
  const app::Total& total = app.total();
  const std::string words = total.known()
                                ? with_commas(total.digits()) + (total.digits() == "1" ? " plan" : " plans")
                                : (total.counting() ? "Counting…" : "");
  if (!words.empty()) ui.text(column, words, {.font = Font::strong, .gap = 6});
  if (button(ui, column.take_top(ui::control_height),
             {.name = "Surprise me",
              .enabled = total.digits() != "0",
              .hint = "Draw one of these plans, each with the same chance"}))
    app.surprise();
}

void take_surprise_progress(Ui& ui, Box& area, app::App& app) {
  const app::Errand& errand = app.surprise_errand();
  // Most are drawn before there is anything to report.
  if (!errand.running() || errand.seconds() == 0) return;
  Box bar = take_panel(ui, area, Side::top, 44);
  ui.group("region", "Surprise", bar, [&] {
    progress_bar(ui, Box(bar).take_bottom(3), "Drawing progress", errand.fraction_done());
    bar = bar.inset(14, 5);
    if (button(ui, bar.take_right(74, 8), {.name = "Cancel", .id = "cancel surprise"})) app.cancel_surprise();
    const bool can_tell = errand.fraction_done() > 0.02;
    ui.label(bar, "Drawing a plan" +
                      (can_tell ? ": " + time_left(errand.seconds(), errand.fraction_done()) : "…"));
  });
}

}  // namespace planloom::view
