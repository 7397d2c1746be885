# A project outside Planloom. docs/packages.md shows the same two routes.
cmake_minimum_required(VERSION 3.24)
project(consumer LANGUAGES CXX)

if(PLANLOOM_GIT)
  include(FetchContent)
  FetchContent_Declare(planloom GIT_REPOSITORY ${PLANLOOM_GIT} GIT_TAG ${PLANLOOM_TAG})
  FetchContent_MakeAvailable(planloom)
else()
  find_package(planloom 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE planloom::core)
