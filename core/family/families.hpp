#pragma once

#include "core/family/family.hpp"

namespace planloom {

// One a file. families.cpp lists them.
Family c4_family();
Family rectangulation_family();
Family palladian_family();
Family tatami_family();

}  // namespace planloom
