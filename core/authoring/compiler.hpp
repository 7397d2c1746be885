#pragma once

#include "core/authoring/script.hpp"

namespace planloom::authoring {

// Everything but the predicates becomes data. Throws InputError.
file::Compiled compile(Script& script);

}  // namespace planloom::authoring
