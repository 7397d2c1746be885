#pragma once

#include "core/grammar/framework.hpp"

namespace planloom::grammar::rectangular {

Framework framework();

}  // namespace planloom::grammar::rectangular
