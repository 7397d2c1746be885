#pragma once

#include "core/family/family.hpp"

// One a file. families.cpp lists them.
// clang-format off
namespace planloom::c4 { Family family(); }
namespace planloom::rectangulations { Family family(); }
namespace planloom::palladian { Family family(); }
namespace planloom::tatami { Family family(); }
namespace planloom::boxes { Family family(); }
// clang-format on
