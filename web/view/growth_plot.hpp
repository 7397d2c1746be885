#pragma once

#include "web/app/papers.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The counts of one family by size, on a logarithmic scale.
void draw_growth_plot(Ui& ui, Box& column, const app::Papers& papers, const app::Papers::Plot& plot);

}  // namespace planloom::view
