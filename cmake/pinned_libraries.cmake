# The libraries that the page and the command share, compiled straight from their sources.

add_library(planloom_fmt STATIC ${fmt_SOURCE_DIR}/src/format.cc)
add_library(fmt::fmt ALIAS planloom_fmt)
target_include_directories(planloom_fmt SYSTEM PUBLIC $<BUILD_INTERFACE:${fmt_SOURCE_DIR}/include>)
target_compile_options(planloom_fmt PRIVATE -w)
if(NOT EXISTS ${fmt_SOURCE_DIR}/include/fmt/base.h)
  # From Clang 20, {fmt} 10 cannot check the formats in its own sources. See stable_fmt in tools/lib/sources.sh.
  target_compile_definitions(planloom_fmt PRIVATE FMT_CONSTEVAL=)
endif()

add_library(planloom_nlohmann INTERFACE)
add_library(nlohmann_json::nlohmann_json ALIAS planloom_nlohmann)
target_include_directories(planloom_nlohmann SYSTEM INTERFACE $<BUILD_INTERFACE:${json_SOURCE_DIR}/include>)

add_library(planloom_cli11 INTERFACE)
add_library(CLI11::CLI11 ALIAS planloom_cli11)
target_include_directories(planloom_cli11 SYSTEM INTERFACE ${cli11_SOURCE_DIR}/include)
