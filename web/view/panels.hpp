#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

// The panels of the Watch view, one a file. Those that take `column` cut what they need off its top.
namespace planloom::view {

void draw_query_panel(Ui& ui, Box& column, app::App& app);
void draw_tally(Ui& ui, Box area, const app::Playback& playback);
inline constexpr float tally_height = 54;

void draw_rule_panel(Ui& ui, Box& column, const Moment& moment);
void draw_isomorph_panel(Ui& ui, Box& column, const Moment& moment);
// What the family is, and how to read the stage. Shown when no rule is in play.
void draw_guide_panel(Ui& ui, Box& column, const app::Playback& playback);

void draw_tree_panel(Ui& ui, Box area, const Moment& moment);
inline constexpr float tree_height = 112;

void draw_transport(Ui& ui, Box area, app::App& app);
float transport_height(float width);

}  // namespace planloom::view
