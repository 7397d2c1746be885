#include "core/estimate/finishing.hpp"

#include <fmt/core.h>

#include "core/estimate/stair.hpp"
#include "core/picture/house.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::estimate {
namespace {

double shared_area(const Area& one, const Area& other) {
  double sum = 0;
  for (const Rect& part : other.parts) sum += one.within(part).size();
  return sum;
}

// How unwilling one is to walk through a room to reach another.
int reluctance(const std::string& name) {
  return name.ends_with("hall") || name == "landing" ? 0 : (name == "pantry" || name == "bathroom" ? 3 : 1);
}

bool join_round(Interior& interior, size_t first, double door_width, const Rect& stair) {
  std::vector<bool> reached(interior.rooms.size());
  reached[first] = true;
  for (size_t count = 1; count < reached.size(); ++count) {
    std::optional<std::tuple<int, size_t, Rect>> best;
    for (size_t pair = 0; pair < reached.size() * reached.size(); ++pair) {
      const size_t from = pair / reached.size();
      const size_t to = pair % reached.size();
      if (!reached[from] || reached[to]) continue;
      const bool serves = interior.rooms[to].name == "pantry" && interior.rooms[from].name == "kitchen";
      const int cost = 2 * reluctance(interior.rooms[from].name) + 2 * reluctance(interior.rooms[to].name) -
                       (serves ? 1 : 0);
      if (best && cost >= std::get<0>(*best)) continue;
      const std::optional<Rect> border = interior.rooms[from].area.longest_border(interior.rooms[to].area);
      if (!border || border->size(0) + border->size(1) < door_width) continue;
      const Rect door = clear_doorway(Rect::around(border->centre(), door_width, door_width).common(*border),
                                      *border, {&stair, 1});
      const int whole = cost + (blocks_doorway(stair, door) ? 100 : 0);
      if (!best || whole < std::get<0>(*best)) best = {whole, to, door};
    }
    if (!best) return false;
    reached[std::get<1>(*best)] = true;
    interior.doors.push_back(std::get<2>(*best));
  }
  return true;
}

}  // namespace

bool join_rooms(Interior& interior, size_t first, double door_width) {
  return join_round(interior, first, door_width, {});
}

double likeness(const Interior& one, const Interior& other) {
  double sum = 0;
  for (const FixedRoom& room : one.rooms) {
    double best = 0;
    for (const FixedRoom& twin : other.rooms) {
      const double both = shared_area(room.area, twin.area);
      best = std::max(best, both / (room.area.size() + twin.area.size() - both));
    }
    sum += best;
  }
  return sum / static_cast<double>(std::max(one.rooms.size(), other.rooms.size()));
}

Finisher::Finisher(const Site& site, const Style& style, Ledger& ledger, const FirstEstimate* first)
    : site_(site),
      style_(style),
      ledger_(ledger),
      demands_(ledger),
      cost_(site, site.floors.front(), style, demands_, first, std::nullopt),
      fixer_(cost_, style) {}

std::optional<Demand> Finisher::cut_to_floor(const Sketch& sketch, const Floor& floor, bool from_stair,
                                             Interior& interior) const {
  size_t first = 0;
  for (const Sketch::Room& room : sketch.rooms) {
    const std::vector<Area> pieces = floor.area.within(room.rect).pieces();
    if (pieces.size() != 1 && demands_.is_on[room_sizes]) return room_sizes;
    if (!pieces.empty() && (from_stair ? room.has_stair : room.is_entry)) first = interior.rooms.size();
    for (const Area& piece : pieces) interior.rooms.push_back({room.name, piece});
  }
  if (interior.rooms.empty()) return room_sizes;
  return join_rooms(interior, first, style_["door_width"]) || !demands_.is_on[access] ? std::nullopt
                                                                                      : std::optional(access);
}

int Finisher::offer(const Sketch& sketch, bool to_scale) {
  Offer offer{fixer_.fix(sketch, to_scale)};
  std::optional<Demand> broken = offer.fixed.broken;
  if (broken == room_sizes && !demands_.is_on[room_sizes] && offer.fixed.cost < HUGE_VAL) broken.reset();
  if (!broken) broken = cut_to_floor(offer.fixed.sketch, site_.floors.front(), false, offer.ground);
  if (broken) {
    ledger_.remove_by(demands_.constraints[*broken]);
    return demands_.constraints[*broken];
  }
  offers_.push_back(std::move(offer));
  return -1;
}

// The walls below are the first guess. Rooms that the storey hardly covers are dropped, smallest share first,
// until the rest fit.
Interior Finisher::upper_storey(const Sketch& ground, const Floor& floor, std::optional<Rect> stair) const {
  const RoomCost cost(site_, floor, style_, demands_, nullptr, stair);
  const Fixer fixer(cost, style_);
  const Rect whole = floor.area.bounds();
  Sketch sketch;
  for (const Sketch::Room& room : ground.rooms) {
    const double share = floor.area.within(room.rect).size() /
                         std::max(site_.floors.front().area.within(room.rect).size(), slack);
    if (share > style_["upstairs_share"])
      sketch.rooms.push_back({room.has_stair ? "landing" : style_.norm(room.name).upstairs,
                              room.rect.common(whole), false, room.has_stair});
  }
  while (sketch.rooms.size() > 1) {
    const Fixer::Fixed fixed = fixer.fix(sketch, true);
    Interior interior;
    if (!fixed.broken && !cut_to_floor(fixed.sketch, floor, true, interior)) return interior;
    sketch.rooms.erase(std::ranges::min_element(sketch.rooms, {}, [&](const Sketch::Room& room) {
      return room.has_stair ? HUGE_VAL : floor.area.within(room.rect).size();
    }));
  }
  return {{{"loft", floor.area}}};
}

std::vector<std::string> Finisher::reasons_for(const Interior& ground) const {
  std::vector<std::string> hearths;
  std::vector<std::string> dark;
  std::vector<std::string> unusual;
  const std::vector<Gap>& gaps = site_.floors.front().gaps;
  for (const FixedRoom& room : ground.rooms) {
    const RoomNorm& norm = style_.norm(room.name);
    const Rect box = room.area.bounds();
    if (norm.is_main && std::ranges::any_of(site_.chimneys, [&](Vec chimney) {
          return box.depth_of(chimney) > -style_["chimney_reach"];
        }))
      hearths.push_back(room.name);
    if (norm.is_main &&
        std::ranges::none_of(gaps, [&](const Gap& gap) { return !gap.is_door && box.holds(gap.stretch); }))
      dark.push_back(room.name);
    if (std::abs(std::log(room.area.size() / norm.area)) > 1.5 * norm.spread) unusual.push_back(room.name);
  }
  std::vector<std::string> reasons{unusual.empty()
                                       ? "Every room is near its usual size."
                                       : "The size is unusual for the " + join_words(unusual, "and") + "."};
  if (!hearths.empty()) reasons.push_back("A chimney serves the " + join_words(hearths, "and") + ".");
  if (!gaps.empty() && !gaps.back().is_door)
    reasons.push_back(dark.empty() ? "Every main room has a window."
                                   : "There is no window in the " + join_words(dark, "or") + ".");
  return reasons;
}

std::vector<Candidate> Finisher::best() {
  std::ranges::stable_sort(offers_, {},
                           [](const Offer& offer) { return std::round(offer.fixed.cost * 1e6); });
  std::vector<Candidate> kept;
  for (const Offer& offer : offers_) {
    if (static_cast<double>(kept.size()) >= style_["candidates"]) break;
    if (std::ranges::any_of(kept, [&](const Candidate& other) {
          return likeness(offer.ground, other.storeys.front()) > style_["most_likeness"];
        }))
      continue;
    Candidate& candidate = kept.emplace_back(
        Candidate{offer.fixed.cost, {offer.ground}, std::nullopt, reasons_for(offer.ground)});
    Sketch sketch = offer.fixed.sketch;
    const Stair stair = place_stair(site_, style_, sketch, offer.ground.doors);
    candidate.stair = stair.rect;
    candidate.reasons.push_back(stair.sentence);
    for (const Floor& floor : std::span(site_.floors).subspan(1))
      candidate.storeys.push_back(upper_storey(sketch, floor, stair.rect));
    for (Interior& interior : stair.rect ? candidate.storeys : std::span<Interior>{}) {
      interior.doors.clear();
      join_round(interior, 0, style_["door_width"], *stair.rect);
    }
  }
  return kept;
}

}  // namespace planloom::estimate
