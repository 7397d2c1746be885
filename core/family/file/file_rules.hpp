#pragma once

#include "core/family/family.hpp"

namespace planloom::file {

// The grammar of a query whose family is a file. Throws InputError.
Grammar grammar_of_file(const Query& query);

}  // namespace planloom::file
