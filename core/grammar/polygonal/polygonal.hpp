#pragma once

#include "core/grammar/framework.hpp"

namespace planloom::grammar::polygonal {

Framework framework();

}  // namespace planloom::grammar::polygonal
