#pragma once

#include "web/engine/errands.hpp"

namespace planloom::studio {

// `input` is a link, a line with a command, and for the command "open INDEX" a file. The other commands are
// "examples", "svg", "dxf", "geojson", "json" and those of building_edits.hpp. Throws InputError.
void run_estimate(const std::string& input, const engine::Reply& reply);

}  // namespace planloom::studio
