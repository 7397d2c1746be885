#pragma once

#include <map>
#include <optional>
#include <string>

#include "web/ui/geometry.hpp"

namespace planloom::ui {

// The HTML element that lies over something drawn. It gives the thing a role and a name, and it takes
// the clicks, touches and keys. web/page/twins.ts makes the elements.
struct Twin {
  std::string kind;  // one of the kinds in twins.ts
  std::string id;
  std::string parent;
  Box box;  // relative to the parent's content
  std::string text;
  std::string value;         // of a field or slider
  float content_height = 0;  // of a region that scrolls
  std::map<std::string, std::string> attributes;

  bool operator==(const Twin&) const = default;
};

// What the twins have reported.
struct Input {
  struct Event {
    std::string id;
    std::string value;
  };

  std::optional<Event> event;  // a click or a new value, for one pass only
  std::string hovered;
  std::string held;
  std::map<std::string, float> scrolled;
};

}  // namespace planloom::ui
