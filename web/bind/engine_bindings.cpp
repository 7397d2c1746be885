// What a worker calls. It loads the page's own module, which saves a second download, and touches no
// interface. web/page/module.d.ts documents each call.
#include <emscripten/bind.h>

#include "core/format/fragment.hpp"
#include "core/search/collection.hpp"

namespace {

using planloom::Collector;

Collector collector_for(const std::string& link) {
  planloom::Fragment fragment(link);
  fragment.take("v");
  const planloom::Family& family = planloom::find_family(fragment.take("family").value_or(""));
  return Collector(planloom::Query(family, fragment.pairs()).grammar());
}

emscripten::val next_batch(Collector& collector, int steps) {
  const std::vector<std::uint8_t> batch = collector.next_batch(steps);
  return emscripten::val(emscripten::typed_memory_view(batch.size(), batch.data()))
      .call<emscripten::val>("slice");
}

}  // namespace

EMSCRIPTEN_BINDINGS(planloom_engine) {
  emscripten::class_<Collector>("Collector")
      .constructor(&collector_for)
      .function("nextBatch", &next_batch)
      .function("done", &Collector::done)
      .function("fractionDone", &Collector::fraction_done);
}
