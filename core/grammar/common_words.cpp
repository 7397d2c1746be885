#include <numbers>

#include "core/grammar/framework.hpp"
#include "core/grammar/notes.hpp"

namespace planloom::grammar {
namespace {

Vec at_degrees(const Value& angle) { return direction_at(angle.number() * std::numbers::pi / 180); }

Value rotated(const Call& call) {
  const Vec centre = call[2].is_nil() ? Vec{} : call[2].point();
  const Vec arm = call[0].point() - centre;
  const Vec turn = at_degrees(call[1]);
  return centre + Vec{arm.x, arm.y} * turn.x + arm.left() * turn.y + Vec{0, 0, arm.z};
}

}  // namespace

std::span<const Word> common_words() {
  using Of = const Call&;
  static const std::vector<Word> words{
      {"state", "()", "The design's state, which is \"start\" at first", Word::asks,
       [](Of call) -> Value { return call.design().state; }},
      {"set_state", "(name)", "Changes the state", Word::acts,
       [](Of call) -> Value { return call.design().state = call[0].text(); }},
      {"get", "(key)", "A note on the design, or nil", Word::asks,
       [](Of call) { return get_note(call.design().notes, call[0].text()); }},
      {"set", "(key, value)", "Notes a number, a text or a truth value on the design", Word::acts,
       [](Of call) {
         set_note(call.design().notes, call[0].text(), call[1], "notes");
         return Value{};
       }},
      {"random", "(low, high)", "A number between the two, from the seed", Word::acts,
       [](Of call) -> Value {
         return call[0].number() + (call[1].number() - call[0].number()) * call.scope.dice->fraction();
       }},
      {"point", "(x, y, z)", "A point; z may be left out. A list such as { 1, 2 } also serves", Word::asks,
       [](Of call) -> Value { return Vec{call[0].number(), call[1].number(), call[2].number_or(0)}; }},
      {"between", "(a, b, fraction)", "The point that far from a to b", Word::asks,
       [](Of call) -> Value { return between(call[0].point(), call[1].point(), call[2].number()); }},
      {"distance", "(a, b)", "Between two points", Word::asks,
       [](Of call) -> Value { return (call[0].point() - call[1].point()).length(); }},
      {"rotated", "(point, degrees, centre)",
       "The point turned anticlockwise about the centre, or the origin", Word::asks, rotated},
      {"area_of", "(points)", "The area inside a list of points", Word::asks,
       [](Of call) -> Value { return area_vector(call[0].polygon(3)).length(); }},
      {"sin", "(degrees)", "The sine", Word::asks, [](Of call) -> Value { return at_degrees(call[0]).y; }},
      {"cos", "(degrees)", "The cosine", Word::asks, [](Of call) -> Value { return at_degrees(call[0]).x; }},
  };
  return words;
}

}  // namespace planloom::grammar
