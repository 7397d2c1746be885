#pragma once

#include <emscripten/bind.h>

#include "core/plan/input_error.hpp"
#include "web/engine/errands.hpp"

namespace planloom::bind {

// What a worker calls in its module. web/page/module.d.ts documents it.
template <void (*run_errand)(std::string_view, const std::string&, const engine::Reply&)>
std::string run(const std::string& name, const std::string& input, const emscripten::val& reply) {
  try {
    run_errand(name, input, [&](std::string_view part, double fraction) {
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

}  // namespace planloom::bind
