#include "core/grammar/rectangular/markings.hpp"

#include "core/grammar/notes.hpp"
#include "core/grammar/rectangular/rule_view.hpp"

namespace planloom::grammar::rectangular {
namespace {

// A bit for east, and a bit for north.
constexpr std::array<std::string_view, 4> corner_names{"south_west", "south_east", "north_west",
                                                       "north_east"};

Spot corner_of(const Extent& extent, int corner) {
  return {corner % 2 == 0 ? extent.low.x : extent.high.x, corner < 2 ? extent.low.y : extent.high.y};
}

Spot given_spot(const Call& call) {
  return RuleView(call).view.world(Spot{from_metres(call[0].point().x), from_metres(call[0].point().y)});
}

Value markers_labelled(const Call& call) {
  const RuleView rule(call);
  std::vector<Spot> spots;
  for (const auto& [spot, label] : rule.layout.markers()) {
    if (call[0].is_nil() || label == call[0].text()) spots.push_back(rule.view.seen(spot));
  }
  std::ranges::sort(spots);
  Value::List points;
  for (const Spot spot : spots) points.emplace_back(spot.metres());
  return points;
}

Value has_fireplace(const Call& call) {
  const RuleView rule(call);
  const Extent& room = rule.layout.rooms()[rule.room()].extent;
  return std::ranges::any_of(rule.layout.fireplaces(),
                             [&](const Extent& each) { return room.overlaps(each); });
}

}  // namespace

std::vector<Word> marking_words() {
  return {
      {"mark", "(point, label)", "Puts a marker on a corner or any point, or with nil takes it off",
       Word::acts,
       [](const Call& call) {
         call.design<Layout>().mark(given_spot(call), call[1].text_or(""));
         return Value{};
       }},
      {"marker_at", "(point)", "The label of the marker there, or nil", Word::asks,
       [](const Call& call) {
         const auto& markers = call.design<Layout>().markers();
         const auto found = markers.find(given_spot(call));
         return found == markers.end() ? Value{} : Value(found->second);
       }},
      {"markers", "(label)", "The points of the markers with that label, or of all", Word::asks,
       markers_labelled},
      {"room:corner", "(name)", "The point at south_west, south_east, north_west or north_east", Word::asks,
       [](const Call& call) -> Value {
         return corner_of(RuleView(call).extent(), call[1].choice(corner_names)).metres();
       }},
      {"room:get", "(key)", "An attribute of the room, or nil", Word::asks,
       [](const Call& call) {
         return get_note(call.design<Layout>().rooms()[RuleView(call).room()].attributes, call[1].text());
       }},
      {"room:set", "(key, value)", "Gives the room a number, a text or a truth value as an attribute",
       Word::acts,
       [](const Call& call) {
         call.design<Layout>().set_attribute(RuleView(call).room(), call[1].text(), call[2]);
         return call[0];
       }},
      {"room.has_fireplace", "", "Whether it holds a fireplace", Word::asks, has_fireplace},
      {"room:add_fireplace", "{ side, size, length, align, offset }",
       "A fireplace inside that side, placed as for room:add", Word::acts,
       [](const Call& call) {
         call.design<Layout>().add_fireplace(RuleView(call).against_side(call[1], true));
         return Value{};
       }},
  };
}

CornerLabels::CornerLabels(const Value& corners) {
  corners.with_only(corner_names);
  for (int corner = 0; corner < 4; ++corner) {
    if (const Value& label = corners[corner_names[corner]]; !label.is_nil())
      wanted_.emplace_back(corner, label.text());
  }
}

bool CornerLabels::are_on(const Layout& layout, int room, Transformation view) const {
  return std::ranges::all_of(wanted_, [&](const auto& wanted) {
    const auto found =
        layout.markers().find(view.world(corner_of(view.seen(layout.rooms()[room].extent), wanted.first)));
    return (found == layout.markers().end() ? "" : found->second) == wanted.second;
  });
}

}  // namespace planloom::grammar::rectangular
