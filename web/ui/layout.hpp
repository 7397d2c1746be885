#pragma once

#include <cstdint>
#include <string>

#include "web/ui/widgets.hpp"

// Panels, and the stage between them.
namespace planloom::ui {

enum class Side : std::uint8_t { left, right, top, bottom };

// Cuts a panel off one side of the area, and draws its ground and its dividing line.
Box take_panel(Ui& ui, Box& area, Side side, float size);

// Draws a stage's content, clipped, with a way back from a pinch.
void draw_stage_region(Ui& ui, const Box& area, const std::function<void()>& content);
// The area as the user has pinched and moved it.
Box magnified(Ui& ui, const Box& area, bool drag_pans);
// Writes the stage's sentence along its bottom, and leaves the area that the picture may fill.
void take_sentence(Ui& ui, Box& area, const std::string& sentence, bool read_aloud = true);

}  // namespace planloom::ui
