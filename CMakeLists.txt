cmake_minimum_required(VERSION 3.24)
project(planloom VERSION 0.1.0 LANGUAGES C CXX)

option(PLANLOOM_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(PLANLOOM_WERROR "Treat warnings as errors" OFF)
option(PLANLOOM_UNITY "Compile each target as one file" ON)
option(PLANLOOM_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(core)
add_subdirectory(web)
if(NOT EMSCRIPTEN)
  add_subdirectory(cli)
  if(PLANLOOM_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
