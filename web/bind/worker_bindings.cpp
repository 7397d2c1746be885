// What a worker calls in its module. web/page/module.d.ts documents it. The build sets RUN_JOB for each
// module.
#include <emscripten/bind.h>

#include "core/plan/input_error.hpp"
#include "web/shell/worker/job_runner.hpp"

namespace planloom::bind {
namespace {

std::string run(const std::string& name, const std::string& input, const emscripten::val& reply) {
  try {
    web::RUN_JOB(name, input, [&](std::string_view part, double fraction) {
      reply(emscripten::val(emscripten::typed_memory_view(
                part.size(), reinterpret_cast<const std::uint8_t*>(part.data()))),
            fraction);
    });
  } catch (const InputError& error) {
    return error.what();
  } catch (const std::bad_alloc&) {
    return "The browser ran out of memory.";
  }
  return "";
}

}  // namespace

EMSCRIPTEN_BINDINGS(planloom_worker) { emscripten::function("run", &run); }

}  // namespace planloom::bind
