#pragma once

#include "core/grammar/framework.hpp"

namespace planloom::grammar::solid {

Framework framework();

}  // namespace planloom::grammar::solid
