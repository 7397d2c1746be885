#pragma once

#include "web/figures/plan_figure.hpp"

namespace planloom::web {

// A typical plan of a query. The query must be small and have plans.
void draw_sample(Ui& ui, const Box& area, const Query& query);

}  // namespace planloom::web
