#pragma once

#include <optional>

#include "web/view/stage.hpp"

namespace planloom::view {

// A row of the latest plans, newest first. A plan in flight lands in the first place.
void draw_shelf(Ui& ui, Box area, app::App& app, const std::optional<Flight>& flight);

// The shelf's plans in order, as large as fits: the stage at the end of a search.
void draw_collection(Ui& ui, Box area, app::App& app);

// The shelf's plans in rows, newest first, taken off the top of a column.
void draw_shelf_sheet(Ui& ui, Box& column, app::App& app);

}  // namespace planloom::view
