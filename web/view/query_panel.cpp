// The family cards, and controls that are derived from the chosen family's options.
#include <fmt/core.h>

#include <map>

#include "core/plan/numbers.hpp"
#include "core/search/enumerate.hpp"
#include "web/ui/widgets.hpp"
#include "web/view/panels.hpp"

namespace planloom::view {
namespace {

using ui::Button;
using ui::control_height;
using ui::Font;
using ui::real;

struct Sample {
  Plan plan;
  Appearance appearance = Appearance::rooms;
};

// A plan from late in the family's example, where plans are busy enough to be typical.
const Sample& sample_of(const Family& family) {
  static std::map<const Family*, Sample> samples;
  const auto [entry, is_new] = samples.try_emplace(&family);
  if (is_new) {
    const Query query = Query::example(family);
    std::uint64_t left = enumerate(query).found * 4 / 5;
    enumerate(query, {.visit = [&](const Plan& plan) {
                entry->second = {plan, query.grammar()->appearance};
                return --left > 0;
              }});
  }
  return entry->second;
}

void draw_family_cards(Ui& ui, Box& column, app::App& app) {
  const int across = column.width > 470 ? 4 : 2;
  const float width = (column.width - 8 * real(across - 1)) / real(across);
  Box row;
  for (int index = 0; const Family& family : families()) {
    if (index++ % across == 0) row = column.take_top(78, 8);
    Box box = row.take_left(width, 8);
    const bool selected = &family == &app.playback().query().family();
    const Button card{.name = std::string(family.title),
                      .text = "",
                      .selected = selected,
                      .hint = std::string(family.summary)};
    if (button(ui, box, card) && !selected) app.choose_family(family);
    ui.label(box.take_bottom(26).inset(2, 0), family.title,
             {.font = Font::label,
              .ink = selected ? ui.theme.accent : ui.theme.ink,
              .align = ui::Align::centre,
              .kind = ""});
    box.take_top(10);
    draw_thumbnail(ui, box.inset(18, 0), sample_of(family).plan, sample_of(family).appearance);
  }
}

struct Spinner {
  std::string name;
  int value = 0;
  int least = 1;
  int most = 1;
  int step = 1;
  std::function<std::string(int)> print = [](int number) { return std::to_string(number); };
};

std::optional<std::string> draw_spinner(Ui& ui, Box box, const Spinner& spinner) {
  std::optional<std::string> text;
  const auto nudge = [&](const Box& place, const char* verb, ui::Icon icon, int value) {
    const bool in_range = value >= spinner.least && value <= spinner.most;
    if (button(ui, place,
               {.name = fmt::format("{} {}", verb, spinner.name), .icon = icon, .enabled = in_range}))
      text = spinner.print(value);
  };
  nudge(box.take_left(control_height, 3), "Decrease", ui::Icon::minus, spinner.value - spinner.step);
  const Box last = box.take_right(control_height, 3);
  if (auto typed = field(
          ui, box, {.name = spinner.name, .value = spinner.print(spinner.value), .keyboard = "decimal"}))
    text = typed;
  nudge(last, "Increase", ui::Icon::plus, spinner.value + spinner.step);
  return text;
}

constexpr float spinner_width = 118;

void draw_grid_sides(Ui& ui, Box& column, app::App& app, const Option& option, const Grid& grid) {
  for (const bool is_rows : {true, false}) {
    Box row = column.take_top(control_height, 4);
    const Box control = row.take_right(spinner_width);
    const std::string name = is_rows ? "Rows" : "Columns";
    row.take_left(option.required ? 0 : 27);
    ui.label(row, name, {.kind = ""});
    const Spinner spinner{name, is_rows ? grid.rows() : grid.columns(), option.least, option.most,
                          !is_rows && option.odd_columns ? 2 : 1};
    if (const auto text = draw_spinner(ui, control, spinner)) {
      app.set_option(option.name, is_rows ? fmt::format("{}x{}", *text, grid.columns())
                                          : fmt::format("{}x{}", grid.rows(), *text));
    }
  }
}

void draw_choices(Ui& ui, Box& column, app::App& app, const Option& option, std::optional<int> chosen) {
  ui.text(column, option.label, {.gap = 3});
  Box row = column.take_top(control_height, 6);
  std::vector<std::string> names{"any"};
  names.insert(names.end(), option.choices.begin(), option.choices.end());
  float spare = row.width + 3;
  for (const std::string& name : names) spare -= ui.paint.width(Font::strong, name) + 3;
  for (int index = -1; const std::string& name : names) {
    const Box box = row.take_left(ui.paint.width(Font::strong, name) + spare / real(names.size()), 3);
    if (button(ui, box,
               {.name = fmt::format("{}: {}", option.label, name),
                .text = name,
                .selected = chosen.value_or(-1) == index})) {
      app.set_option(option.name, index < 0 ? std::nullopt : std::optional(name));
    }
    ++index;
  }
}

void draw_option(Ui& ui, Box& column, app::App& app, const Query& query, const Option& option) {
  using Kind = Option::Kind;
  if (option.kind == Kind::choice) {
    draw_choices(ui, column, app, option, query.number(option.name));
    return;
  }
  const bool given = query.flag(option.name);
  const bool has_spinner = given && (option.kind == Kind::number || option.kind == Kind::halves);
  if (option.kind != Kind::grid || !option.required) {
    Box row = column.take_top(control_height - (option.kind == Kind::flag ? 4 : 0),
                              option.kind == Kind::flag ? 0 : 4);
    const Box control = row.take_right(has_spinner ? spinner_width : 0, has_spinner ? 8 : 0);
    const std::string label(option.label);
    if (option.required) {
      ui.label(row, label, {.kind = ""});
    } else if (checkbox(ui, row, label, given, option.help)) {
      app.set_option(option.name,
                     given ? std::nullopt
                           : std::optional<std::string>(option.kind == Kind::flag ? "1" : option.suggestion));
    }
    if (has_spinner) {
      const Spinner spinner{label, query.number(option.name).value_or(0),           option.least, option.most,
                            1,     [&](int number) { return option.print(number); }};
      if (const auto text = draw_spinner(ui, control, spinner)) app.set_option(option.name, text);
    }
  }
  if (const auto grid = query.grid(); grid && option.kind == Kind::grid)
    draw_grid_sides(ui, column, app, option, *grid);
}

}  // namespace

void draw_query_panel(Ui& ui, Box& column, app::App& app) {
  section_title(ui, column, "Family");
  draw_family_cards(ui, column, app);
  column.take_top(8);
  section_title(ui, column, "Size and class");
  // A copy, because a control may replace the app's query half way down the list.
  const Query query = app.playback().query();
  for (const Option& option : query.family().options) draw_option(ui, column, app, query, option);
}

void draw_tally(Ui& ui, Box area, const app::Playback& playback) {
  const Tally& tally = playback.stepper().tally();
  const Tally& scouted = playback.timeline().frontier().stepper.tally();
  const float width = area.width / 2;
  for (const bool kept : {true, false}) {
    Box box = area.take_left(width);
    const std::string now = with_commas(kept ? tally.found : tally.rejected);
    const std::uint64_t total =
        kept ? std::max(scouted.found, tally.found) : std::max(scouted.rejected, tally.rejected);
    const std::string of =
        fmt::format("of {}{}", with_commas(total), playback.timeline().complete() ? "" : "+");
    const char* name = kept ? "Found" : "Rejected";
    ui.add({.kind = "text", .box = box, .text = fmt::format("{} {} {}", name, now, of)});
    ui.label(box.take_top(16), name,
             {.font = Font::label, .ink = kept ? ui.theme.kept : ui.theme.rejected, .kind = ""});
    const Font font = ui::number_font(std::min(20.F, (width - 8) / (0.62F * real(now.size()))));
    ui.paint.write(font, box.take_top(23).at(0, 0.5F), now, ui.theme.ink);
    ui.label(box, of, {.font = Font::small, .ink = ui.theme.muted, .kind = ""});
  }
}

}  // namespace planloom::view
