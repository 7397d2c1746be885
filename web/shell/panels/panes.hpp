#pragma once

#include <functional>
#include <string>
#include <vector>

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"
#include "web/ui/layout.hpp"

// How a feature shares the screen between its stage and its panes.
namespace planloom::web {

using ui::Side;

inline constexpr float left_panel_width = 256;
inline constexpr float right_panel_width = 350;

// Whether there is room for panels on both sides of a stage.
inline bool is_wide(const Box& area) { return area.width >= 1020 && area.height >= 500; }
// Whether a panel goes below a stage rather than beside it.
inline bool is_upright(const Box& area) { return area.height > area.width || area.width < 440; }
// Whether a view should show its stage alone: in an iframe, on a projector, or beside a lesson on a small
// screen.
bool is_bare(const Box& area, const Shell& shell);

struct Pane {
  std::string name;
  std::function<void(Box&)> draw;
  std::optional<std::string> tab_text;
};

// Panes that share one panel, with a tab for each if there are several.
void draw_tabbed_panes(Ui& ui, Box panel, Model& model, const std::vector<Pane>& panes);
// Where that panel goes when there is no room for two panels: below or beside the stage.
Box take_tabbed_panel(Ui& ui, Box& area, float stage_height);
// A stage between two panes, or with them behind tabs.
void draw_with_panes(Ui& ui, Box area, Model& model, const Pane& left, const Pane& right,
                     const std::function<void(Box)>& stage);

}  // namespace planloom::web
