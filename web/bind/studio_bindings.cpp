#include "web/bind/errand_binding.hpp"
#include "web/studio/errands.hpp"

EMSCRIPTEN_BINDINGS(planloom_studio) {
  emscripten::function("run", &planloom::bind::run<planloom::studio::run_errand>);
}
