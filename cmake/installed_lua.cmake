# The system's Lua 5.4, compiled as C++, as the target planloom_lua. The installed package uses this file too.
find_library(PLANLOOM_LUA lua5.4-c++)
find_path(PLANLOOM_LUA_HEADERS lua.h PATH_SUFFIXES lua5.4)
if(PLANLOOM_LUA AND PLANLOOM_LUA_HEADERS AND NOT TARGET planloom_lua)
  add_library(planloom_lua UNKNOWN IMPORTED)
  set_target_properties(planloom_lua PROPERTIES IMPORTED_LOCATION ${PLANLOOM_LUA}
                                                INTERFACE_INCLUDE_DIRECTORIES ${PLANLOOM_LUA_HEADERS})
endif()
