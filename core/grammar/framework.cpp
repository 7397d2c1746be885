#include "core/grammar/framework.hpp"

#include "core/grammar/emergent/emergent.hpp"
#include "core/grammar/graph/graph.hpp"
#include "core/grammar/notes.hpp"
#include "core/grammar/polygonal/polygonal.hpp"
#include "core/grammar/rectangular/rectangular.hpp"
#include "core/grammar/solid/solid.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::grammar {

std::span<const Framework> frameworks() {
  static const std::vector<Framework> all{rectangular::framework(), polygonal::framework(),
                                          graph::framework(), solid::framework(), emergent::framework()};
  return all;
}

Digest Design::digest() const { return digest_under(all_ways); }

Digest Design::digest_under(unsigned ways) const {
  return with_notes(shape_digest_under(ways).then(state), notes);
}

const Value& Call::operator[](size_t index) const {
  static const Value nothing;
  return index < arguments.size() ? arguments[index] : nothing;
}

Design& Call::any_design() const {
  if (scope.design == nullptr) throw InputError("There is no design yet. Use this in start, or in a rule.");
  return *scope.design;
}

}  // namespace planloom::grammar
