#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "core/search/narration.hpp"
#include "web/view/frame.hpp"
#include "web/view/gallery_sheet.hpp"
#include "web/view/panels.hpp"
#include "web/view/views.hpp"

namespace planloom::view {
namespace {

using app::Gallery;
using ui::Font;

// By Facet.
constexpr std::array facet_titles{"Grid", "Rooms", "Class", "Symmetry"};

bool is_filtered(const Gallery& gallery) { return gallery.arrangement().only != Arrangement{}.only; }

std::string gallery_summary(const Gallery& gallery, const app::Total& total) {
  const bool is_partial =
      gallery.state() != Gallery::State::complete && total.known() && !is_filtered(gallery);
  const std::string all = is_partial ? fmt::format("{} of {} plans", with_commas(gallery.collection().size()),
                                                   app::briefly(total.digits()))
                                     : counted(gallery.collection().size(), "plan");
  std::string count = is_filtered(gallery) ? fmt::format("{} of {}", with_commas(gallery.shown()), all) : all;
  if (gallery.state() == Gallery::State::complete) return count;
  if (gallery.state() == Gallery::State::filling) {
    const double share = total.known() ? total.share(gallery.collection().size()) : 0;
    // The gallery will be full long before the end of a larger set.
    if (share == 0 || total.digits().size() > 7 || gallery.errand().seconds() < 1)
      return is_partial ? count : count + " so far";
    return count + ", " + time_left(gallery.errand().seconds(), share);
  }
  return count +
         (gallery.state() == Gallery::State::full ? "; there is no room for more" : "; stopped early");
}

void draw_gallery_status(Ui& ui, Box bar, app::App& app) {
  Gallery& gallery = app.gallery();
  const Gallery::State state = gallery.state();
  const Box line = Box(bar).take_bottom(3);
  bar = bar.inset(14, 5);
  const bool can_stop = state == Gallery::State::filling;
  const bool can_restart = state == Gallery::State::stopped || state == Gallery::State::failed;
  const Box action = can_stop || can_restart ? bar.take_right(can_stop ? 74 : 100, 8) : Box{};
  const std::string summary = gallery_summary(gallery, app.total());
  const Box words = bar.take_left(std::min(ui.paint.width(Font::strong, summary), bar.width), 14);
  ui.label(words, summary, {.font = Font::strong, .kind = ""});
  ui.add({.kind = "status",
          .id = "sentence",
          .box = words,
          .text = summary,
          .attributes = {{"aria-live", can_stop ? "off" : "polite"}}});
  if (gallery.shown() > 60 && bar.width > 90) {
    const Box track = bar.take_right(std::min(bar.width, 260.F), 2);
    if (bar.width > 50)
      ui.label(bar, "Position",
               {.font = Font::small, .ink = ui.theme.muted, .align = ui::Align::right, .kind = ""});
    const ui::Slider position{"Position", static_cast<double>(gallery.first_in_sight), gallery.shown() - 1.0,
                              "plan " + with_commas(gallery.first_in_sight + 1)};
    if (const auto place = slider(ui, track, position))
      gallery.wanted_place = static_cast<std::uint32_t>(*place);
  }
  if (can_stop) {
    progress_bar(ui, line, "Search progress",
                 app.total().known() ? app.total().share(gallery.collection().size())
                                     : gallery.errand().fraction_done());
    if (button(ui, action, {.name = "Cancel"})) gallery.stop(Gallery::State::stopped, app.requests);
  } else if (can_restart && button(ui, action, {.name = "Start again"})) {
    app.restart_gallery();
  }
}

void draw_chart(Ui& ui, Box& column, Gallery& gallery, Facet facet) {
  const std::vector<Gallery::Bar> bars = gallery.bars(facet);
  if (bars.empty()) return;
  const char* title = facet_titles[static_cast<size_t>(facet)];
  section_title(ui, column, title, facet == Facet::kind ? "trivalent and nonaligned" : "");
  const std::uint32_t tallest = std::max(std::ranges::max(bars, {}, &Gallery::Bar::plans).plans, 1U);
  const float number_width = ui.paint.width(Font::small, with_commas(gallery.collection().size())) + 6;
  float label_width = 64;
  for (const Gallery::Bar& bar : bars)
    label_width = std::max(label_width, ui.paint.width(Font::small, bar.value.label));
  Arrangement arrangement = gallery.arrangement();
  std::string& only = arrangement.only[static_cast<size_t>(facet)];
  for (const Gallery::Bar& bar : bars) {
    Box row = column.take_top(26, 1);
    const bool chosen = only == bar.value.id;
    const ui::Button spec{
        .name = fmt::format("{} {}: {}", title, bar.value.label, counted(bar.plans, "plan")),
        .text = "",
        .style = chosen ? ui::Button::Style::outlined : ui::Button::Style::quiet,
        .selected = chosen,
        .id = fmt::format("bar {} {}", title, bar.value.id)};
    if (button(ui, row.inset(-7, 0), spec)) only = chosen ? "" : bar.value.id;
    ui.label(row.take_left(label_width, 4), bar.value.label, {.font = Font::small, .kind = ""});
    ui.label(row.take_right(number_width, 2), with_commas(bar.plans),
             {.font = Font::small, .ink = ui.theme.muted, .align = ui::Align::right, .kind = ""});
    const float length =
        bar.plans == 0 ? 0 : std::max(row.width * ui::real(bar.plans) / ui::real(tallest), 2.F);
    ui.paint.fill(row.inset(0, 7).take_left(length),
                  ui.theme.accent.faded(chosen || only.empty() ? 0.85F : 0.3F), 2);
  }
  column.take_top(12);
  gallery.arrange(arrangement);
}

void draw_gallery_charts(Ui& ui, Box& column, Gallery& gallery) {
  section_title(ui, column, "Group by");
  std::vector<ui::Button> choices{
      {.name = "Group by nothing", .text = "None", .selected = !gallery.arrangement().group}};
  for (const Facet facet : facets) {
    choices.push_back({.name = fmt::format("Group by {}", name_of(facet)),
                       .text = facet_titles[static_cast<size_t>(facet)],
                       .selected = gallery.arrangement().group == facet});
  }
  if (const auto pressed = button_row(ui, column.take_top(ui::control_height, 10), choices, 3)) {
    gallery.arrange(
        {*pressed == 0 ? std::nullopt : std::optional(facets[*pressed - 1]), gallery.arrangement().only});
  }
  Box row = column.take_top(28, 10);
  if (is_filtered(gallery) && button(ui, row.take_right(104, 6), {.name = "Clear filters"}))
    gallery.arrange({gallery.arrangement().group});
  ui.label(row, "Choose a bar to filter by it.", {.font = Font::small, .ink = ui.theme.muted});
  for (const Facet facet : {Facet::symmetry, Facet::kind, Facet::grid, Facet::rooms})
    draw_chart(ui, column, gallery, facet);
}

void draw_gallery_centre(Ui& ui, Box area, app::App& app) {
  draw_gallery_status(ui, take_panel(ui, area, Side::top, 44), app);
  const Gallery& gallery = app.gallery();
  if (gallery.shown() > 0 || gallery.state() != Gallery::State::complete) {
    draw_gallery_sheet(ui, area, app);
    return;
  }
  Box column = Box::around(area.centre(), std::min(area.width - 40, 420.F), 60);
  ui.text(column,
          gallery.collection().size() > 0 ? "No plan passes all of these filters."
                                          : "There are no plans. " + why_empty(gallery.query()),
          {.font = Font::prose, .align = ui::Align::centre});
}

}  // namespace

void draw_gallery(Ui& ui, Box area, app::App& app) {
  draw_with_panes(ui, area, app, {"Family", [&](Box& column) { draw_query_panel(ui, column, app); }},
                  {"Counts", [&](Box& column) { draw_gallery_charts(ui, column, app.gallery()); }},
                  [&](Box centre) { draw_gallery_centre(ui, centre, app); });
}

}  // namespace planloom::view
