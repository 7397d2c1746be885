#pragma once

#include <optional>

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// A kept plan on its way from the stage to the shelf.
struct Flight {
  Box from;
  float progress = 0;
};

// The board, the isomorph test or the finished collection, with the step's sentence beneath.
std::optional<Flight> draw_stage(Ui& ui, Box area, app::App& app);

// The step that is being animated, or the moment at rest where motion is unwanted.
app::Transition transition_of(const Ui& ui, const app::Playback& playback);

}  // namespace planloom::view
