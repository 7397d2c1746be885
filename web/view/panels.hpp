#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

// The panels of the Watch view, one a file. Those that take `column` cut what they need off its top.
namespace planloom::view {

void draw_query_panel(Ui& ui, Box& column, app::App& app);
// A typical plan of a query. The query must be small and have plans.
void draw_sample(Ui& ui, const Box& area, const Query& query);
void draw_tally(Ui& ui, Box area, const app::App& app);
inline constexpr float tally_height = 72;
// The query's exact total, and the button that draws one of its plans.
void draw_total(Ui& ui, Box& column, app::App& app);
void take_surprise_progress(Ui& ui, Box& area, app::App& app);

void draw_rule_panel(Ui& ui, Box& column, const Moment& moment);
void draw_isomorph_panel(Ui& ui, Box& column, const Moment& moment);
// What the family is, and how to read the stage. Shown when no rule is in play.
void draw_guide_panel(Ui& ui, Box& column, const app::Playback& playback);

// Whichever of the three suits the step.
void draw_step_panel(Ui& ui, Box& column, const app::App& app);

void draw_tree_panel(Ui& ui, Box area, const Moment& moment);
inline constexpr float tree_height = 112;

void draw_transport(Ui& ui, Box area, app::App& app);
float transport_height(float width);
// Returns the speed that the user has just chosen.
std::optional<int> draw_speed(Ui& ui, const Box& box, int speed);

// The rules on the route to one plan, each a button that goes to its step.
void draw_route(Ui& ui, Box area, app::App& app);
void draw_route_note(Ui& ui, Box area, app::App& app);

}  // namespace planloom::view
