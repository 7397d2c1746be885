#pragma once

#include <cstdint>
#include <vector>

#include "web/ui/widgets.hpp"
#include "web/view/plan_figure.hpp"

// The parts that views are laid out with.
namespace planloom::view {

enum class Side : std::uint8_t { left, right, top, bottom };

// Whether there is room for panels on both sides of a stage.
inline bool is_wide(const Box& area) { return area.width >= 1020 && area.height >= 500; }

// Cuts a panel off one side of the area, and draws its ground and its dividing line.
Box take_panel(Ui& ui, Box& area, Side side, float size);

// Takes a row of tabs off the top of a sheet. Returns the chosen one.
int draw_tabs(Ui& ui, Box& sheet, std::vector<ui::Button> tabs, int& chosen);

}  // namespace planloom::view
