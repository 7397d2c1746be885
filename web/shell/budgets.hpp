#pragma once

#include <cstdint>

namespace planloom::web {

// A millisecond or two of searching.
inline constexpr int steps_per_slice = 20'000;
// Work that the user did not ask for rests here, some seconds in, so that it does not drain a battery.
inline constexpr std::uint64_t unasked_steps = 50'000'000;

}  // namespace planloom::web
