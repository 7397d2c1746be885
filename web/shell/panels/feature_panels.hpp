#pragma once

#include <span>

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

using Panel = void (*)(Ui& ui, Box& area, Model& model);

// Makes a Panel from a function that takes the feature's own model.
template <auto draw>
void panel_of(Ui& ui, Box& area, Model& model) {
  draw(ui, area, AnyModel{model});
}

// How a feature is drawn. Each folder defines one, as `panels` in its own namespace.
struct FeaturePanels {
  Panel view = nullptr;
  // Beneath a lesson's caption, when there is no room for the feature's own panes.
  Panel in_lesson = nullptr;
  // Its dialog, if it has one, and the button in the header that opens it from anywhere, if it has that.
  const Dialog* dialog = nullptr;
  Panel in_dialog = nullptr;
  const char* tool = nullptr;
};

// Generated from web/features.cmake, in the order of features().
std::span<const FeaturePanels> feature_panels();

}  // namespace planloom::web
