#pragma once

#include <string>
#include <string_view>

#include "core/grammar/lua.hpp"

namespace planloom::grammar {

// Pushes Lua's own string, table and math libraries, changed so that each function pays for its work and
// gives the same result everywhere. `spend` takes an amount of work. assets/prelude.lua chooses among them.
void push_libraries(lua_State* lua, lua_CFunction spend);

// Lua's own ^ calls the platform's pow. This gives each a second operand that makes it call the portable one.
std::string with_portable_powers(std::string_view source);

}  // namespace planloom::grammar
