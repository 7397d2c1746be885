#include "core/format/plan_text.hpp"

namespace planloom {

std::string plan_text(const Plan& plan) {
  std::string text;
  for (int y = plan.grid.rows() - 1; y >= 0; --y) {
    for (int x = 0; x < plan.grid.columns(); ++x) {
      if (x > 0) text += ' ';
      text += plan.at(x, y) == uncoloured ? "_" : std::to_string(plan.at(x, y));
    }
    if (y > 0) text += " / ";
  }
  return text;
}

std::string plan_json(const Plan& plan) {
  std::string text = R"({"size":[)";
  for (int axis = 0; axis < plan.grid.dimensions(); ++axis)
    text += std::to_string(plan.grid.extent(axis)) + ',';
  text.back() = ']';
  text += R"(,"cells":[)";
  for (const Colour colour : plan.cells) text += std::to_string(colour) + ',';
  text.back() = ']';
  return text + '}';
}

}  // namespace planloom
