#pragma once

#include <string>
#include <vector>

#include "web/ui/geometry.hpp"

namespace planloom::ui {

// Where a pass puts its text and figures, which the canvas itself cannot tell. window.planloom.layout() gives
// them.
struct LayoutNotes {
  struct Note {
    const char* kind = "";  // "text", "shortened" or "figure"
    std::string text;
    std::string region;  // the id of the twin that it is drawn in
    Box box;
    Box clip;
  };

  std::vector<Note> notes;
  std::string region;
};

}  // namespace planloom::ui
