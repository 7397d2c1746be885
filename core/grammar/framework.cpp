#include "core/grammar/framework.hpp"

#include "core/grammar/emergent/emergent.hpp"
#include "core/grammar/graph/graph.hpp"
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

Digest Design::digest() const {
  Digest all = shape_digest().then(state);
  for (const auto& [name, value] : notes) {
    all = all.then(name).then(value.content().index());
    const double* const number = std::get_if<double>(&value.content());
    all = value.is_text() ? all.then(value.text())
                          : all.then(Vec{number != nullptr ? *number : 0, value.is_true() ? 1.0 : 0.0});
  }
  return all;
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
