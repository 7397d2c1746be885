#pragma once

#include <span>
#include <string_view>

#include "web/figures/plan_figure.hpp"

namespace planloom::web {

// Whether a sketch is from a family's file, and so of any size.
inline bool is_picture(std::string_view sketch) { return sketch.ends_with('/'); }

// `fills` gives the colour of each sign that has one on the stage.
void draw_rule_picture(Ui& ui, const Box& box, std::string_view sketch, Appearance appearance,
                       std::span<const std::optional<ui::Ink>> fills = {});

// Either kind of sketch as one side of a shape rule: walls in place of colours, and a dot for the cell.
void draw_shape_rule_side(Ui& ui, const Box& box, std::string_view sketch);

}  // namespace planloom::web
