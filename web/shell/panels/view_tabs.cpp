#include "web/shell/panels/view_tabs.hpp"

#include "web/ui/widgets.hpp"

namespace planloom::web {
namespace {

using ui::Button;
using ui::Font;

constexpr float least_tab_padding = 11;
constexpr float usual_tab_padding = 26;

std::vector<const Feature*> tabs_for(const Shell& shell, Purpose purpose) {
  std::vector<const Feature*> tabs;
  for (const Feature& feature : shell.features()) {
    if (feature.purpose == purpose && feature.under.empty()) tabs.push_back(&feature);
  }
  return tabs;
}

bool is_current(const Shell& shell, const Feature& tab) {
  return &tab == &shell.feature() || tab.name == shell.feature().under;
}

float width_of_tabs(const Ui& ui, const std::vector<const Feature*>& tabs, float padding) {
  float width = 0;
  for (const Feature* tab : tabs) width += ui.paint.width(Font::strong, tab->title) + padding;
  return width;
}

// One well, in which the current purpose stands out as a card.
void draw_purpose_switch(Ui& ui, Box well, Shell& shell) {
  ui.paint.fill(well, ui.theme.ink.faded(0.07F), ui::corner_radius + 2);
  well = well.inset(2);
  for (size_t index = 0; index < purpose_titles.size(); ++index) {
    const auto purpose = static_cast<Purpose>(index);
    const bool is_chosen = purpose == shell.feature().purpose;
    const Box box = well.take_left(button_width(ui, purpose_titles[index]));
    if (is_chosen) card(ui, box);
    std::string hint;
    for (const Feature* tab : tabs_for(shell, purpose))
      hint.append(hint.empty() ? "" : ", ").append(tab->title);
    if (button(ui, box,
               {.name = purpose_titles[index],
                .style = Button::Style::quiet,
                .selected = is_chosen,
                .hint = hint,
                .id = "purpose " + hint}) &&
        !is_chosen)
      shell.go_to(tabs_for(shell, purpose).front()->name);
  }
}

}  // namespace

float least_tabs_width(const Ui& ui, const Shell& shell) {
  float width = 0;
  for (size_t index = 0; index < purpose_titles.size(); ++index)
    width =
        std::max(width, width_of_tabs(ui, tabs_for(shell, static_cast<Purpose>(index)), least_tab_padding));
  return width;
}

void take_purposes(Ui& ui, Box& row, Shell& shell, float room) {
  float width = 4;
  for (const char* title : purpose_titles) width += button_width(ui, title);
  if (width + 10 <= room) {
    const Box well = row.take_left(width, 10);
    ui.group("navigation", "Purposes", well, [&] { draw_purpose_switch(ui, well, shell); });
    return;
  }
  const char* title = purpose_titles[static_cast<size_t>(shell.feature().purpose)];
  const bool has_title = button_width(ui, title) + 20 <= room;
  Box box = row.take_left(has_title ? button_width(ui, title) + 14 : 36, 6);
  if (button(ui, box, {.name = "All views", .text = ""})) shell.open_dialog(views_dialog);
  draw_icon(ui.paint, ui::Icon::down, box.take_right(has_title ? 28 : 36).centre(), 12, ui.theme.muted);
  if (has_title) ui.label(box, title, {.font = Font::strong, .align = ui::Align::right, .kind = ""});
}

void draw_view_tabs(Ui& ui, const Box& row, Shell& shell) {
  std::vector<const Feature*> tabs = tabs_for(shell, shell.feature().purpose);
  // The others are in the list of all views.
  while (tabs.size() > 1 && width_of_tabs(ui, tabs, least_tab_padding) > row.width)
    tabs.erase(tabs.end() - (is_current(shell, *tabs.back()) ? 2 : 1));
  std::vector<Button> buttons;
  for (const Feature* tab : tabs) {
    const std::string title(tab->title);
    buttons.push_back({.name = title,
                       .style = Button::Style::tab,
                       .selected = is_current(shell, *tab),
                       .id = "view " + title});
  }
  const Box box = Box(row).take_left(std::min(row.width, width_of_tabs(ui, tabs, usual_tab_padding)));
  ui.group("navigation", "Views", box, [&] {
    if (const auto pressed = button_row(ui, box, buttons, 0)) shell.go_to(tabs[*pressed]->name);
  });
}

void draw_view_menu(Ui& ui, Box& column, Shell& shell) {
  for (size_t index = 0; index < purpose_titles.size(); ++index) {
    section_title(ui, column, purpose_titles[index]);
    for (const Feature* tab : tabs_for(shell, static_cast<Purpose>(index))) {
      const std::string title(tab->title);
      const Box box = column.take_top(31 + ui.text_height(tab->summary, Font::small, column.width - 24), 5);
      const bool is_chosen = is_current(shell, *tab);
      const bool pressed = button(ui, box,
                                  {.name = title,
                                   .text = "",
                                   .selected = is_chosen,
                                   .hint = std::string(tab->summary),
                                   .id = "menu " + title});
      Box text = box.inset(12, 6);
      ui.text(text, title,
              {.font = Font::strong, .ink = is_chosen ? ui.theme.accent : ui.theme.ink, .kind = ""});
      ui.text(text, tab->summary, {.font = Font::small, .ink = ui.theme.muted, .kind = ""});
      if (!pressed) continue;
      shell.close_dialog();
      shell.go_to(tab->name);
    }
    column.take_top(7);
  }
  column.take_top(-12);
}

}  // namespace planloom::web
