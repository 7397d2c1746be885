#include "web/view/header.hpp"

#include "web/view/frame.hpp"

namespace planloom::view {
namespace {

using app::Dialog;
using ui::Button;

struct Tool {
  const char* name;
  void (*action)(app::App&);
};

constexpr std::array<Tool, 4> header_tools{{
    {"Keys", [](app::App& app) { app.open_dialog(Dialog::keys); }},
    {"Tour", [](app::App& app) { app.open_dialog(Dialog::tour); }},
    {"Export", [](app::App& app) { app.open_dialog(Dialog::exports); }},
    {"Present", [](app::App& app) { app.present(true); }},
}};

constexpr std::array<Tool, 3> presenting_tools{{
    {"QR code", [](app::App& app) { app.open_dialog(Dialog::qr_code); }},
    {"Full screen", [](app::App& app) { app.present(true); }},
    {"Exit", [](app::App& app) { app.present(false); }},
}};

// Right-aligned, but drawn from the left so that Tab meets them in order.
void take_tools(Ui& ui, Box& bar, app::App& app, std::span<const Tool> tools) {
  float width = 0;
  for (const Tool& tool : tools) width += button_width(ui, tool.name);
  Box row = bar.take_right(width, 6);
  for (const Tool& tool : tools) {
    if (button(ui, row.take_left(button_width(ui, tool.name)),
               {.name = tool.name, .style = Button::Style::quiet}))
      tool.action(app);
  }
}

constexpr std::array<std::pair<View, const char*>, 8> view_tabs{{{View::watch, "Watch"},
                                                                 {View::gallery, "Gallery"},
                                                                 {View::inspect, "Inspect"},
                                                                 {View::experiment, "Experiment"},
                                                                 {View::lessons, "Lessons"},
                                                                 {View::grammars, "Grammars"},
                                                                 {View::estimate, "Estimate"},
                                                                 {View::papers, "Papers"}}};

View tab_of(const app::App& app) { return app.view() == View::race ? View::experiment : app.view(); }

float tabs_width(const Ui& ui, size_t count, float padding) {
  float width = 0;
  for (const auto& [view, name] : std::span(view_tabs).first(count))
    width += ui.paint.width(ui::Font::strong, name) + padding;
  return width;
}

// Those that do not fit are behind one more tab.
void draw_view_tabs(Ui& ui, const Box& row, app::App& app) {
  constexpr float least_padding = 11;
  constexpr float overflow_width = 40;
  size_t shown = view_tabs.size();
  if (tabs_width(ui, shown, least_padding) > row.width) {
    while (shown > 1 && tabs_width(ui, shown, least_padding) + overflow_width > row.width) --shown;
  }
  std::vector<Button> buttons;
  for (const auto& [view, name] : std::span(view_tabs).first(shown))
    buttons.push_back({.name = name,
                       .style = Button::Style::tab,
                       .selected = view == tab_of(app),
                       .id = std::string("view ") + name});
  ui.group("navigation", "Views", row, [&] {
    Box tabs = row;
    const Box overflow = tabs.take_right(shown < view_tabs.size() ? overflow_width : 0);
    if (const auto pressed = button_row(ui, tabs, buttons, 0)) app.go_to(view_tabs[*pressed].first);
    const bool is_hidden = std::ranges::none_of(buttons, [](const Button& each) { return *each.selected; });
    if (shown < view_tabs.size() && button(ui, overflow,
                                           {.name = "All views",
                                            .icon = ui::Icon::down,
                                            .style = Button::Style::tab,
                                            .selected = is_hidden}))
      app.open_dialog(Dialog::views);
  });
}

void draw_header_row(Ui& ui, Box bar, app::App& app, bool with_tabs) {
  const Box whole = bar;
  bar = bar.inset(12, (bar.height - ui::control_height) / 2);
  // The pinwheel: the smallest plan that a quarter turn keeps and no mirror does.
  draw_thumbnail(ui, bar.take_left(27, 10), {Grid::plane(3, 3), {1, 1, 2, 3, 4, 2, 3, 5, 5}},
                 Appearance::necklaces);
  const bool has_name = bar.width > (with_tabs ? 640.F : (app.presenting || app.recording ? 400.F : 0.F));
  const Box name =
      bar.take_left(has_name ? ui.paint.width(ui::Font::title, "Planloom") : 0, has_name ? 18 : 0);
  if (has_name) ui.label(name, "Planloom", {.font = ui::Font::title, .kind = ""});
  ui.add({.kind = "title", .box = name, .text = "Planloom"});
  if (with_tabs)
    draw_view_tabs(
        ui,
        {bar.x, whole.y, bar.take_left(std::min(tabs_width(ui, view_tabs.size(), 28), bar.width - 130)).width,
         whole.height},
        app);

  if (app.recording) {
    if (button(ui, bar.take_right(136), {.name = "Stop recording", .style = Button::Style::primary}))
      app.record(false);
  } else if (app.presenting) {
    take_tools(ui, bar, app, presenting_tools);
  } else {
    const Box share = bar.take_right(button_width(ui, "Share"), 6);
    if (bar.width > 270) {
      take_tools(ui, bar, app, header_tools);
    } else if (button(ui, bar.take_right(42),
                      {.name = "More", .icon = ui::Icon::menu, .style = Button::Style::quiet})) {
      app.open_dialog(Dialog::menu);
    }
    if (button(ui, share, {.name = "Share"})) app.open_dialog(Dialog::share);
  }
}

}  // namespace

void take_header(Ui& ui, Box& area, app::App& app) {
  const bool one_row = area.width >= 600;
  // On a phone a lesson needs the height, and its own button leads back to the tabs.
  const bool second_row = !one_row && !app.presenting && !app.course();
  Box bar = take_panel(ui, area, Side::top, (app.presenting ? 40.F : 48.F) + (second_row ? 36.F : 0.F));
  ui.group("banner", "Planloom", bar, [&] {
    const Box tabs = bar.take_bottom(second_row ? 40 : 0);
    draw_header_row(ui, bar, app, one_row && (!app.presenting || bar.width > 820));
    if (second_row) draw_view_tabs(ui, tabs, app);
  });
}

void draw_view_menu(Ui& ui, Box& column, app::App& app) {
  for (const auto& [view, name] : view_tabs) {
    if (!button(ui, column.take_top(42, 6),
                {.name = name, .selected = view == tab_of(app), .id = std::string("menu ") + name}))
      continue;
    app.open_dialog(Dialog::none);
    app.go_to(view);
  }
}

void draw_menu(Ui& ui, Box& column, app::App& app) {
  for (const Tool& tool : header_tools) {
    if (button(ui, column.take_top(42, 6), {.name = tool.name, .id = std::string("menu ") + tool.name}))
      tool.action(app);
  }
}

}  // namespace planloom::view
