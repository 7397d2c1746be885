# One target a folder, so that a dependency in the wrong direction fails to link.
function(planloom_core_library folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(planloom_${folder} STATIC ${sources})
  planloom_target(planloom_${folder})
  target_link_libraries(planloom_${folder} PUBLIC ${ARGN})
endfunction()

planloom_core_library(plan fmt::fmt)
planloom_core_library(family planloom_plan)
planloom_core_library(search planloom_family)
planloom_core_library(format planloom_search ZLIB::ZLIB)
if(NOT EMSCRIPTEN)
  planloom_core_library(json planloom_format nlohmann_json::nlohmann_json)
endif()

add_library(planloom::core ALIAS planloom_format)
