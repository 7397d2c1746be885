#pragma once

#include "core/estimate/estimate.hpp"
#include "core/picture/house.hpp"

// All in the building's own coordinates.
namespace planloom::estimate {

// As it was given: the outline, its windows and doors, chimneys, vents and axes.
Picture outside_picture(const Building& building, size_t storey);
Picture step_picture(const Estimate& estimate, const FirstEstimate::Step& step);
// In the site's coordinates.
House house_of(const Site& site, const Candidate& candidate, size_t storey);
Picture interior_picture(const Site& site, const Candidate& candidate, size_t storey);
// With the street to the south, and the building's own hand.
Picture sketch_picture(const Site& site, const Sketch& sketch);

}  // namespace planloom::estimate
