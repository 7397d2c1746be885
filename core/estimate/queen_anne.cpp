// Reads topological constraints off the first estimate, which the paper did by hand.
#include <fmt/core.h>

#include "core/estimate/layout_tree.hpp"
#include "core/grammar/library.hpp"

namespace planloom::estimate {
namespace {

// Those with nothing beyond them on one side.
int rooms_along(const Sketch& sketch, int which) {
  return static_cast<int>(std::ranges::count_if(sketch.rooms, [&](const Sketch::Room& room) {
    Rect beyond = room.rect;
    beyond.end(0, 1 - which) = beyond.end(0, which);
    beyond.end(0, which) = sketch.bounds().end(0, which);
    return std::ranges::none_of(sketch.rooms,
                                [&](const Sketch::Room& other) { return other.rect.overlaps(beyond); });
  }));
}

bool has_room_beside_hall(const Sketch& sketch, int which) {
  const Rect hall = sketch.find("hall")->rect;
  return std::ranges::any_of(sketch.rooms, [&](const Sketch::Room& room) {
    return room.name != "stair hall" && room.rect.low[1] == hall.low[1] &&
           std::abs(room.rect.end(0, 1 - which) - hall.end(0, which)) < slack;
  });
}

bool has_back_row(const Sketch& sketch) {
  return std::ranges::any_of(sketch.rooms, [](const Sketch::Room& room) { return room.rect.low[1] > slack; });
}

bool kitchen_is_in_wing(const Sketch& sketch) {
  const Rect kitchen = sketch.find("kitchen")->rect;
  return std::ranges::any_of(sketch.rooms, [&](const Sketch::Room& room) {
    return room.name != "stair hall" && room.rect.low[1] > slack &&
           room.rect.high[1] <= kitchen.low[1] + slack;
  });
}

class Extractor {
 public:
  Extractor(const Site& site, const Style& style, const FirstEstimate& first, Ledger& ledger)
      : site_(site),
        style_(style),
        first_(first),
        ledger_(ledger),
        whole_(site.floors.front().area.bounds()) {}

  std::vector<Topology> take() { return std::move(found_); }

  void hall() {
    const Gap* const door = site_.front_door();
    const double x = door != nullptr ? door->stretch.middle(0) : whole_.middle(0);
    const std::array<double, 2> space{x - whole_.low[0], whole_.high[0] - x};
    const int nearer = space[0] < space[1] ? 0 : 1;
    const bool may_be_central = whole_.size(0) >= style_["least_centre_hall_house"] &&
                                space[nearer] >= style_["least_beside_centre_door"];
    const auto is_central = [](const Sketch& sketch) {
      return has_room_beside_hall(sketch, 0) && has_room_beside_hall(sketch, 1);
    };
    if (door != nullptr && may_be_central && space[nearer] > style_["most_beside_side_door"]) {
      add("hall", "The hall is central: there is space for a room on each side of the door.",
          [=](const Sketch& sketch, bool) { return !has_back_row(sketch) || is_central(sketch); });
    } else if (!may_be_central && door != nullptr && space[1 - nearer] > style_["most_beside_side_door"]) {
      add("hall",
          fmt::format("The hall is at the {} side, where the front door is.", site_.side_name(nearer)),
          [=](const Sketch& sketch, bool) { return !has_room_beside_hall(sketch, nearer); });
    } else if (!may_be_central) {
      add("hall", "The hall is at one side: the house is too narrow for a centre hall.",
          [=](const Sketch& sketch, bool) { return !is_central(sketch); });
    }
  }

  void wing() {
    const auto is_rear_wing = [&](const Rect& bulge) {
      return bulge.high[1] >= whole_.high[1] - slack && bulge.size(0) > style_["least_gap"] * 2;
    };
    const auto wing = std::ranges::find_if(first_.bulges, is_rear_wing);
    const bool is_lean_to = wing != first_.bulges.end() && wing->size(1) < style_.norm("kitchen").least;
    const auto has_kitchen = [](const Sketch& sketch) { return sketch.find("kitchen") != nullptr; };
    if (whole_.size(1) - (is_lean_to ? wing->size(1) : 0) >= style_["least_three_rows"]) return;
    add("wing",
        is_lean_to ? "The kitchen is in the main block: the rear wing is too shallow for it."
                   : "The kitchen is in the main block: the house is too shallow for three rows of rooms.",
        [=](const Sketch& sketch, bool) { return !has_kitchen(sketch) || !kitchen_is_in_wing(sketch); });
  }

  // Estimated rooms that one room could span may be one room, which gives the fewest.
  void side(int which) {
    std::vector<Rect> seen;
    for (const FirstEstimate::Space& space : first_.spaces) {
      Rect beyond = space.rect;
      beyond.end(0, which) += (2 * which - 1) * style_["snap"];
      if (!site_.floors.front().area.holds(beyond) &&
          (space.rect.middle(0) < whole_.middle(0)) == (which == 0))
        seen.push_back(space.rect);
    }
    std::ranges::sort(seen, {}, [](const Rect& rect) { return rect.middle(1); });
    int fewest = 0;
    double reach = -HUGE_VAL;
    for (const Rect& rect : seen) {
      if (rect.middle(1) <= reach) continue;
      reach = rect.middle(1) + style_["longest_room"];
      ++fewest;
    }
    const int most =
        std::max(fewest, static_cast<int>(whole_.size(1) / std::max(style_["depth_per_room"], 0.1)));
    add(site_.side_name(which),
        fmt::format("There are {} to {} rooms along the {} side.", std::max(fewest, 1), most,
                    site_.side_name(which)),
        [=](const Sketch& sketch, bool is_finished) {
          return !is_finished || (rooms_along(sketch, which) >= fewest && rooms_along(sketch, which) <= most);
        });
  }

  void room_count() {
    const double area = site_.floors.front().area.size();
    const auto fewest = static_cast<size_t>(area / std::max(style_["most_area_per_room"], 1.0));
    const auto most = static_cast<size_t>(area / std::max(style_["least_area_per_room"], 1.0));
    add("rooms",
        fmt::format("There are {} to {} rooms, for {} square metres.", fewest, most, std::lround(area)),
        [=](const Sketch& sketch, bool is_finished) {
          return sketch.rooms.size() <= most && (!is_finished || sketch.rooms.size() >= fewest);
        });
  }

 private:
  void add(const char* id, std::string sentence, std::function<bool(const Sketch&, bool)> allows) {
    found_.push_back({ledger_.add(id, std::move(sentence)), std::move(allows)});
  }

  const Site& site_;
  const Style& style_;
  const FirstEstimate& first_;
  Ledger& ledger_;
  Rect whole_;
  std::vector<Topology> found_;
};

}  // namespace

Findings estimate_queen_anne(const Site& site, const Style& style, Ledger& ledger) {
  const FirstEstimate first(site, style);
  Extractor extractor(site, style, first, ledger);
  extractor.hall();
  extractor.wing();
  extractor.room_count();
  extractor.side(0);
  extractor.side(1);
  Finisher finisher(site, style, ledger, &first);
  grammar::Interpreter interpreter(grammar::built_in_source(style.grammar));
  Findings findings{.steps = first.steps, .wall_axes = first.wall_axes};
  grow_layouts(interpreter, *interpreter.start(1), {extractor.take(), "openings"}, ledger, finisher,
               findings.tree);
  findings.candidates = finisher.best();
  return findings;
}

}  // namespace planloom::estimate
