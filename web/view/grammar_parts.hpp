#pragma once

#include "web/app/app.hpp"
#include "web/view/picture_figure.hpp"

// The parts of the Grammars view, one a file.
namespace planloom::view {

void draw_grammar_stage(Ui& ui, Box area, app::App& app);
void draw_grammar_film(Ui& ui, Box area, app::Workbench& bench);
void draw_grammar_tree(Ui& ui, Box area, app::Workbench& bench);
void draw_grammar_gallery(Ui& ui, Box area, app::Workbench& bench);
void draw_grammar_rules(Ui& ui, Box& column, app::Workbench& bench);

inline std::string rule_name(const app::Workbench& bench, int rule) {
  return rule >= 0 && rule < std::ssize(bench.outline().rules) ? bench.outline().rules[rule].name : "";
}

}  // namespace planloom::view
