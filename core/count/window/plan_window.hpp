#pragma once

#include <deque>
#include <memory>

#include "core/count/census.hpp"
#include "core/count/window/section.hpp"

namespace planloom {

// Looks up the plans at any place of a set that was counted, holding only one blueprint's tables.
class PlanWindow {
 public:
  struct Sorting {
    std::optional<Facet> group;
    std::array<std::string, facets.size()> only;  // the id of the value that each facet must have, if any

    bool operator==(const Sorting&) const = default;
  };
  // Plans have numbered rooms. One whose place is not exact still lies between its true neighbours.
  using Visit = std::function<void(const Plan& plan, bool is_exact)>;

  // Whether the census would take no longer than this, and every table would fit in a browser's tab.
  static bool is_in_reach(const Query& query, double seconds);

  // Takes the census, by class only in the plane. Throws OutOfReach.
  explicit PlanWindow(const Query& query, const Progress& progress = {});

  const std::vector<Census::Row>& census() const { return rows_; }
  // Groups come in the order of their values, and each one's plans in the lister's. Throws OutOfReach.
  void look(const Sorting& sorting, Place first, size_t plans, const Visit& visit);

 private:
  struct Part {
    int blueprint = 0;
    Section::Wanted wanted;
    Place plans = 0;
  };
  struct Kept {
    size_t part = 0;
    Place number = 0;
    Section::Stretch stretch;
  };

  void sort(const Sorting& sorting);
  Place plans_to_count(int blueprint) const;
  const Section::Stretch& stretch_of(size_t part, Place number);

  Blueprints blueprints_;
  std::vector<Census::Row> rows_;
  std::optional<Sorting> sorting_;
  std::vector<Part> parts_;
  size_t open_part_ = 0;
  std::unique_ptr<Section> section_;
  std::deque<Kept> kept_;  // so that scrolling across two parts does not make their tables by turns
};

}  // namespace planloom
