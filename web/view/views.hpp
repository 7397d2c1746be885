#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

// One for each View, each in its own file.
namespace planloom::view {

void draw_watch(Ui& ui, Box area, app::App& app);
void draw_gallery(Ui& ui, Box area, app::App& app);
void draw_inspect(Ui& ui, Box area, app::App& app);
void draw_experiment(Ui& ui, Box area, app::App& app);
void draw_race(Ui& ui, Box area, app::App& app);
void draw_lessons(Ui& ui, Box area, app::App& app);
void draw_papers(Ui& ui, Box area, app::App& app);
void draw_estimate(Ui& ui, Box area, app::App& app);
void draw_grammars(Ui& ui, Box area, app::App& app);

// Takes the panel of the lesson or tour that is being followed off the area.
void take_course_panel(Ui& ui, Box& area, app::App& app);

}  // namespace planloom::view
