#pragma once

#include <map>

#include "core/count/estimates.hpp"
#include "core/count/subgroups.hpp"
#include "core/count/sweep.hpp"
#include "core/plan/facts.hpp"

namespace planloom {

// The method `sweep`, with plans told apart by their facts.
class Census {
 public:
  // Besides the grid. A fact that is not asked for is given as 0.
  struct Split {
    bool rooms = false;
    bool kind = false;      // only in the plane
    bool symmetry = false;  // up to Subgroups::most_dimensions
  };
  struct Row {
    int blueprint = 0;
    Facts facts;
    Count plans;
  };

  // The query must be one that can be swept.
  Census(const Query& query, Split split, Figures figures = Figures::by_widths);

  Cost cost() const;
  // By blueprint, and none without plans. Nothing if it was cancelled. Throws OutOfReach.
  std::optional<std::vector<Row>> take(const Progress& progress = {}, int threads = 1) const;

 private:
  using Table = std::map<std::pair<int, Facts>, Count>;

  // The plans that are in some classes, and may be in the others.
  struct Survey {
    unsigned excused = 0;  // as Facts::kind
    Formulas formulas;
  };

  void add_to_kinds(Row row, unsigned excused, Table& table) const;
  void add_plans(const std::vector<Subtotal>& fixed, unsigned excused, Table& table) const;

  Split split_;
  int fewest_rooms_;
  int most_rooms_ = 0;
  unsigned open_kinds_ = 0;           // the bits of Facts::kind that are to be told apart
  std::vector<Subgroups> subgroups_;  // by blueprint, if symmetry is asked for
  std::vector<Survey> surveys_;
};

}  // namespace planloom
