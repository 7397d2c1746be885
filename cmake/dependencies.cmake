# Every third-party C and C++ library, at a pinned version. Native builds prefer an installed copy.
include(FetchContent)

# tools/setup unpacks the same versions into one folder when it provides Emscripten itself.
set(PLANLOOM_SOURCES "$ENV{PLANLOOM_SOURCES}" CACHE PATH "Folder with sdl2, imgui, fmt and zlib sources; empty fetches them")

# Provides <name>_SOURCE_DIR without running the library's own CMake.
macro(planloom_sources name repository tag)
  if(PLANLOOM_SOURCES)
    set(${name}_SOURCE_DIR ${PLANLOOM_SOURCES}/${name})
  else()
    FetchContent_Declare(${name} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON SOURCE_SUBDIR none)
    FetchContent_MakeAvailable(${name})
  endif()
endmacro()

macro(planloom_package name least_version repository tag)
  FetchContent_Declare(${name} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON
                       FIND_PACKAGE_ARGS ${least_version})
  FetchContent_MakeAvailable(${name})
endmacro()

if(EMSCRIPTEN)
  planloom_sources(fmt https://github.com/fmtlib/fmt 10.1.1)
  planloom_sources(imgui https://github.com/ocornut/imgui v1.90.1)
  planloom_sources(sdl2 https://github.com/libsdl-org/SDL release-2.32.4)
  planloom_sources(zlib https://github.com/madler/zlib v1.3.1)
  include(${CMAKE_CURRENT_LIST_DIR}/wasm_libraries.cmake)
else()
  planloom_package(fmt 9 https://github.com/fmtlib/fmt 10.1.1)
  planloom_package(CLI11 2.1 https://github.com/CLIUtils/CLI11 v2.1.2)
  planloom_package(nlohmann_json 3.11 https://github.com/nlohmann/json v3.11.2)
  find_package(ZLIB REQUIRED)
  if(PLANLOOM_TESTS)
    planloom_package(GTest 1.12 https://github.com/google/googletest release-1.12.1)
  endif()
endif()
