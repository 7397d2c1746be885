// Places flats from a catalogue so that their bathrooms meet the vent pipes.
#include <fmt/core.h>

#include "core/estimate/finishing.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::estimate {
namespace {

constexpr size_t beam_width = 60;

struct Flat {
  const Unit* unit = nullptr;
  int axis = 0;  // along its facade
  std::vector<Rect> rooms;
  Rect bounds;
};

struct Arrangement {
  std::vector<Flat> flats;
  double worth = 0;
};

// `start` is the unit's origin on the facade, and `onward` and `inward` are its x and y.
Flat flat_at(const Unit& unit, Vec start, Vec onward, Vec inward) {
  const auto place = [&](const std::array<double, 2>& point) {
    return start + onward * point[0] + inward * point[1];
  };
  Flat flat{&unit, onward.x != 0 ? 0 : 1};
  for (const auto& [name, rect] : unit.rooms)
    flat.rooms.push_back(Rect::of(place(rect.low), place(rect.high)));
  flat.bounds = Area{flat.rooms}.bounds();
  return flat;
}

class Placer {
 public:
  Placer(const Site& site, const Style& style, Ledger& ledger)
      : site_(site),
        floor_(site.floors.front()),
        style_(style),
        ledger_(ledger),
        vents_(ledger.add("vents", fmt::format("Each vent pipe rises from a bathroom. There {} {}.",
                                               site.vents.size() == 1 ? "is" : "are", site.vents.size()))),
        outside_(ledger.add("outside", "Living rooms and bedrooms face outside.")),
        windows_(ledger.add("windows", "No wall runs into a window or a door.")),
        apart_(ledger.add("overlap", "Every pipe has its own flat, and flats do not overlap.")),
        access_(ledger.add("access", "Every flat opens onto the corridor.")) {}

  std::vector<Candidate> candidates() {
    if (site_.vents.empty()) ledger_.remove_by(vents_);
    std::vector<Arrangement> beam(site_.vents.empty() ? 0 : 1);
    std::vector<Vec> vents = site_.vents;
    std::ranges::sort(vents, {}, [](Vec vent) { return std::pair(vent.x, vent.y); });
    std::vector<std::vector<Flat>> options;
    options.reserve(vents.size());
    for (const Vec vent : vents) options.push_back(flats_serving(vent));
    drop_blocking_flats(options);
    for (const std::vector<Flat>& flats : options) {
      if (!beam.empty()) beam = extended(beam, flats);
    }
    std::vector<Candidate> kept;
    for (const Arrangement& arrangement : beam) {
      std::optional<Candidate> candidate =
          static_cast<double>(kept.size()) < style_["candidates"] ? finished(arrangement) : std::nullopt;
      const auto is_like = [&](const Candidate& other) {
        return likeness(candidate->storeys.front(), other.storeys.front()) > style_["most_likeness"];
      };
      if (candidate && std::ranges::none_of(kept, is_like)) kept.push_back(std::move(*candidate));
    }
    std::ranges::stable_sort(kept, {}, &Candidate::cost);
    return kept;
  }

 private:
  bool cuts_a_gap(const Flat& flat) const {
    return std::ranges::any_of(floor_.gaps, [&](const Gap& gap) {
      const Rect probe = gap.stretch.joined(Rect::around(gap.stretch.centre() + gap.inward * 0.05, 0, 0));
      const auto splits = [&](const Rect& room) { return room.overlaps(probe) && !room.holds(probe); };
      return std::ranges::any_of(flat.rooms, splits) || (gap.is_door && flat.bounds.overlaps(probe));
    });
  }

  static bool serves(const Flat& flat, Vec vent) {
    for (size_t room = 0; room < flat.rooms.size(); ++room) {
      if (flat.unit->rooms[room].first == "bathroom" && flat.rooms[room].depth_of(vent) >= -slack)
        return true;
    }
    return false;
  }

  // Flats stand on the outer walls, at the places of the building's module.
  void add_flats_on(Vec from, Vec to, const Unit& unit, Vec vent, std::vector<Flat>& flats) {
    const Vec onward = (to - from).unit();
    const double module = std::max(style_["module"], 0.05);
    const double width = flat_at(unit, {}, {1, 0}, {0, 1}).bounds.size(0);
    const int last = static_cast<int>(dot(vent - from, onward) / module) + 1;
    for (int step = last - static_cast<int>(width / module) - 2; step <= last; ++step) {
      for (const bool flipped : {false, true}) {
        const double offset = std::clamp(step * module, std::min(step * module, 0.0),
                                         std::max(0.0, (to - from).length() - width));
        const Flat flat = flat_at(unit, from + onward * (offset + (flipped ? width : 0)),
                                  onward * (flipped ? -1 : 1), onward.left());
        if (!serves(flat, vent) || !floor_.area.holds(flat.bounds)) continue;
        const bool faces_out = offset > -slack && offset + width < (to - from).length() + slack;
        const int objection = !faces_out && ledger_.is_on(outside_)
                                  ? outside_
                                  : (cuts_a_gap(flat) && ledger_.is_on(windows_) ? windows_ : -1);
        objection < 0 ? flats.push_back(flat) : ledger_.remove_by(objection);
      }
    }
  }

  std::vector<Flat> flats_serving(Vec vent) {
    std::vector<Flat> flats;
    for (size_t i = 0; i < floor_.outline.size(); ++i) {
      for (const Unit& unit : style_.units)
        add_flats_on(floor_.outline[i], corner_after(floor_.outline, i), unit, vent, flats);
    }
    return flats;
  }

  // A flat that leaves another pipe none would only crowd the beam. A pipe's last flats stay, for the search
  // to fail on.
  static void drop_blocking_flats(std::vector<std::vector<Flat>>& options) {
    for (bool changed = true; std::exchange(changed, false);) {
      for (std::vector<Flat>& flats : options) {
        const auto blocks = [&](const Flat& flat) {
          return std::ranges::any_of(options, [&](const std::vector<Flat>& others) {
            return &others != &flats && !others.empty() &&
                   std::ranges::all_of(others,
                                       [&](const Flat& other) { return other.bounds.overlaps(flat.bounds); });
          });
        };
        if (!std::ranges::all_of(flats, blocks)) changed = std::erase_if(flats, blocks) > 0 || changed;
      }
    }
  }

  std::vector<Arrangement> extended(const std::vector<Arrangement>& beam, const std::vector<Flat>& flats) {
    if (flats.empty() && !ledger_.is_on(vents_)) return beam;
    if (flats.empty()) ledger_.blame(ledger_.constraints[windows_].removed > 0 ? windows_ : vents_);
    std::vector<std::tuple<double, size_t, size_t>> choices;
    for (size_t pair = 0; pair < beam.size() * flats.size(); ++pair) {
      const Arrangement& before = beam[pair / flats.size()];
      const Flat& flat = flats[pair % flats.size()];
      if (std::ranges::any_of(before.flats,
                              [&](const Flat& other) { return other.bounds.overlaps(flat.bounds); })) {
        ledger_.remove_by(apart_);
        continue;
      }
      // Flats that stand wall to wall waste nothing between them.
      const auto neighbours = std::ranges::count_if(before.flats, [&](const Flat& other) {
        return other.bounds.grown(0.01).common(flat.bounds).size(1 - flat.axis) > 1 &&
               other.bounds.grown(0.01).overlaps(flat.bounds);
      });
      choices.emplace_back(
          -std::round(1e3 * (before.worth + flat.bounds.area() + static_cast<double>(neighbours))) / 1e3,
          pair / flats.size(), pair % flats.size());
    }
    if (choices.empty() && !flats.empty() && !ledger_.is_on(apart_)) return beam;
    if (choices.empty() && !flats.empty()) ledger_.blame(apart_);
    std::ranges::sort(choices);
    // The best way to place each flat is kept too, so that the beam does not fill with one large flat.
    std::set<size_t> placed;
    std::vector<Arrangement> next;
    for (const auto& [cost, before, flat] : choices) {
      if (!placed.insert(flat).second && next.size() >= beam_width) continue;
      next.push_back({beam[before].flats, -cost});
      next.back().flats.push_back(flats[flat]);
    }
    return next;
  }

  // Widens a flat over a sliver beside it.
  void take_in_slivers(Flat& flat, Area& rest) const {
    for (const int which : {0, 1}) {
      Rect strip = flat.bounds;
      const double side = strip.end(flat.axis, 1 - which) = strip.end(flat.axis, which);
      strip.end(flat.axis, which) += (2 * which - 1) * style_["least_gap"];
      const Area free = rest.within(strip);
      if (free.parts.empty() || rest.holds(strip) || !rest.holds(free.bounds()) ||
          free.bounds().size(1 - flat.axis) < strip.size(1 - flat.axis) - slack)
        continue;
      for (Rect& room : flat.rooms) {
        if (std::abs(room.end(flat.axis, which) - side) < slack)
          room.end(flat.axis, which) = free.bounds().end(flat.axis, which);
      }
      flat.bounds = flat.bounds.joined(free.bounds());
      rest = rest.without(free.bounds());
    }
  }

  std::optional<Candidate> finished(Arrangement arrangement) {
    Area rest = floor_.area;
    for (const Flat& flat : arrangement.flats) rest = rest.without(flat.bounds);
    for (Flat& flat : arrangement.flats) take_in_slivers(flat, rest);
    Interior floor;
    std::vector<Area> pieces = rest.pieces();
    std::ranges::stable_sort(pieces, std::greater{}, &Area::size);
    for (const Area& piece : pieces)
      floor.rooms.push_back({floor.rooms.empty() ? "corridor" : "store", piece});
    std::map<std::string, int> tally;
    bool is_joined = !pieces.empty();
    for (int number = 1; const Flat& flat : arrangement.flats) {
      Interior own{{floor.rooms.begin(), floor.rooms.begin() + (pieces.empty() ? 0 : 1)}};
      for (size_t room = 0; room < flat.rooms.size(); ++room)
        own.rooms.push_back({flat.unit->rooms[room].first, {{flat.rooms[room]}}, number});
      is_joined = join_rooms(own, 0, style_["door_width"]) && is_joined;
      floor.rooms.insert(floor.rooms.end(), own.rooms.end() - std::ssize(flat.rooms), own.rooms.end());
      floor.doors.insert(floor.doors.end(), own.doors.begin(), own.doors.end());
      ++tally[flat.unit->name];
      ++number;
    }
    if (!is_joined && ledger_.is_on(access_)) {
      ledger_.remove_by(access_);
      return std::nullopt;
    }
    const double share = 1 - rest.size() / floor_.area.size();
    Candidate candidate{30 * (0.6 - share) + static_cast<double>(pieces.size()) - 1, {std::move(floor)}};
    candidate.reasons.push_back(fmt::format("The flats take {}% of the floor.", std::lround(100 * share)));
    for (const auto& [name, count] : tally) candidate.reasons.push_back(fmt::format("{} × {}.", count, name));
    return candidate;
  }

  const Site& site_;
  const Floor& floor_;
  const Style& style_;
  Ledger& ledger_;
  int vents_;
  int outside_;
  int windows_;
  int apart_;
  int access_;
};

}  // namespace

Findings estimate_apartments(const Site& site, const Style& style, Ledger& ledger) {
  return {.candidates = Placer(site, style, ledger).candidates(),
          .steps = {{fmt::format("The facade says little, so the {} on the roof must place the flats.",
                                 counted(site.vents.size(), "vent pipe"))}}};
}

}  // namespace planloom::estimate
