#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "web/app/app.hpp"
#include "web/ui/widgets.hpp"
#include "web/view/plan_figure.hpp"

// The parts that views are laid out with.
namespace planloom::view {

enum class Side : std::uint8_t { left, right, top, bottom };

inline constexpr float left_panel_width = 256;
inline constexpr float right_panel_width = 350;

// Whether there is room for panels on both sides of a stage.
inline bool is_wide(const Box& area) { return area.width >= 1020 && area.height >= 500; }
// Whether a view should show its stage alone: in an iframe, or beside a lesson on a small
// screen.
bool is_bare(const Box& area, const app::App& app);

// Cuts a panel off one side of the area, and draws its ground and its dividing line.
Box take_panel(Ui& ui, Box& area, Side side, float size);

struct Pane {
  std::string name;
  std::function<void(Box&)> draw;
  std::optional<std::string> tab_text;
};

// Panes that share one panel, with a tab for each if there are several.
void draw_sheet(Ui& ui, Box sheet, app::App& app, const std::vector<Pane>& panes);
// Where the sheet goes when there is no room for two panels: below or beside the stage.
Box take_sheet(Ui& ui, Box& area, float stage_height);
// A stage between two panes, or with them in a sheet.
void draw_with_panes(Ui& ui, Box area, app::App& app, const Pane& left, const Pane& right,
                     const std::function<void(Box)>& stage);

// Draws a stage's content, clipped, with a way back from a pinch.
void draw_stage_region(Ui& ui, const Box& area, const std::function<void()>& content);
// The area as the user has pinched and moved it.
Box magnified(Ui& ui, const Box& area, bool drag_pans);
// Writes the stage's sentence along its bottom, and leaves the area that the picture may fill.
void take_sentence(Ui& ui, Box& area, const std::string& sentence, bool read_aloud = true);

}  // namespace planloom::view
