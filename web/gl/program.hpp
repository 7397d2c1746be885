#pragma once

#include <initializer_list>
#include <span>
#include <utility>

namespace planloom::gl {

using ShaderFile = std::span<const unsigned char>;

// Links a program. Each stage is its files in order, after a common version and precision header.
// Throws std::runtime_error with the driver's log.
unsigned link_program(std::initializer_list<ShaderFile> vertex, std::initializer_list<ShaderFile> fragment,
                      std::initializer_list<std::pair<int, const char*>> attribute_locations = {});

}  // namespace planloom::gl
