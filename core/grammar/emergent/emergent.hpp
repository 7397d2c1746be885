#pragma once

#include "core/grammar/framework.hpp"

namespace planloom::grammar::emergent {

Framework framework();

}  // namespace planloom::grammar::emergent
