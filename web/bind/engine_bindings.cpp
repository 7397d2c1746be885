#include "web/bind/errand_binding.hpp"
#include "web/engine/errands.hpp"

EMSCRIPTEN_BINDINGS(planloom_engine) {
  emscripten::function("run", &planloom::bind::run<planloom::engine::run_errand>);
}
