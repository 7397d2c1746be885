// The module that workers load. web/page/module.d.ts documents the call.
#include <emscripten/bind.h>

#include "core/plan/input_error.hpp"
#include "web/engine/errands.hpp"

namespace {

using emscripten::val;

std::string run(const std::string& name, const std::string& input, const val& reply) {
  try {
    planloom::engine::run_errand(name, input, [&](std::string_view part, double fraction) {
      reply(
          val(emscripten::typed_memory_view(part.size(), reinterpret_cast<const std::uint8_t*>(part.data()))),
          fraction);
    });
  } catch (const planloom::InputError& error) {
    return error.what();
  } catch (const std::bad_alloc&) {
    return "The browser ran out of memory.";
  }
  return "";
}

}  // namespace

EMSCRIPTEN_BINDINGS(planloom_engine) { emscripten::function("run", &run); }
