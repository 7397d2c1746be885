#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <utility>

namespace planloom::gl {

using ShaderFile = std::span<const unsigned char>;

// Links a program. Each stage is its files in order, after a common version and precision header.
// Throws std::runtime_error with the driver's log.
unsigned link_program(std::initializer_list<ShaderFile> vertex, std::initializer_list<ShaderFile> fragment,
                      std::initializer_list<std::pair<int, const char*>> attribute_locations = {});

// Every program is given the canvas's size as it is put to use.
void use_program(unsigned program);
void set_canvas_size(int width, int height);

// NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset into a buffer as a pointer
inline const void* at_offset(size_t bytes) { return reinterpret_cast<const void*>(bytes); }

// Describes `floats` floats of each instance of the bound buffer, `first` floats into it.
void instance_attribute(unsigned location, int floats, int first, int instance_bytes);

}  // namespace planloom::gl
