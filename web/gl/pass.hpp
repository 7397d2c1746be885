#pragma once

#include "web/gl/plan_renderer.hpp"
#include "web/gl/solid_renderer.hpp"

namespace planloom::gl {

// What one pass over the interface draws with.
struct Pass {
  ImDrawList* list = nullptr;
  PlanRenderer* plans = nullptr;
  SolidRenderer* solids = nullptr;
};

}  // namespace planloom::gl
