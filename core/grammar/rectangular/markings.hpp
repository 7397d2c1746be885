#pragma once

#include <string>
#include <vector>

#include "core/grammar/rectangular/layout.hpp"

// What a layout carries besides its walls: labelled corners and markers, rooms' attributes, and fireplaces.
namespace planloom::grammar::rectangular {

std::vector<Word> marking_words();

// A rule's field `corners`: the labels that the matched room's corners must have, as the rule sees them.
class CornerLabels {
 public:
  // Throws InputError.
  explicit CornerLabels(const Value& corners);

  bool empty() const { return wanted_.empty(); }
  bool are_on(const Layout& layout, int room, Transformation view) const;

 private:
  std::vector<std::pair<int, std::string>> wanted_;
};

}  // namespace planloom::grammar::rectangular
