#pragma once

#include <optional>
#include <string>

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

struct LuaEditor {
  std::string noun;    // "grammar" or "family"
  std::string origin;  // when it changes, so does the history of edits
  const std::string& text;
  const std::string& words;  // to complete
  const std::string& fault;
};

// Returns the text after each edit.
std::optional<std::string> draw_lua_editor(Ui& ui, const Box& area, const LuaEditor& editor);
// Says whether the user's text is saved. Returns whether they want the original back.
bool take_saving_row(Ui& ui, Box& area, const Shell& shell, const std::string& document_id,
                     bool has_original);

}  // namespace planloom::web
