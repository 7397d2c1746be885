#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace planloom::web {

class Model;
class Shell;

// Turns into whichever model a feature's own function asks for.
struct AnyModel {
  Model& model;

  template <typename Kind>
  operator Kind&() const {
    return static_cast<Kind&>(model);
  }
};

struct Shortcut {
  std::array<std::string_view, 2> keys;  // KeyboardEvent.key values, or "Ctrl+" and one
  std::string_view label;
  std::string_view meaning;
  void (*action)(Model&) = nullptr;
};

// Makes a Shortcut's action from a function that takes the feature's own model.
template <auto function>
void on(Model& model) {
  function(AnyModel{model});
}

// The keys of the feature on show, and then the shell's. They both act and fill the dialog that lists them.
std::vector<Shortcut> shortcuts_of(Shell& shell);

// Returns whether the key is one of the page's.
bool press(Shell& shell, std::string_view key);

}  // namespace planloom::web
