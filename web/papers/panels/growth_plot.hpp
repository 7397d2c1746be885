#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/papers/papers.hpp"

namespace planloom::web::papers {

// The counts of one family by size, on a logarithmic scale.
void draw_growth_plot(Ui& ui, Box& column, const Papers& papers, const Papers::Plot& plot);

}  // namespace planloom::web::papers
