#pragma once

#include "core/grammar/framework.hpp"

namespace planloom::grammar::graph {

Framework framework();

}  // namespace planloom::grammar::graph
