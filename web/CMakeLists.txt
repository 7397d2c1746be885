# The app's state and the workers' errands have no browser code in them, so the native tests use them too.
file(GLOB app_sources CONFIGURE_DEPENDS app/*.cpp)
add_library(planloom_app STATIC ${app_sources})
planloom_target(planloom_app)
target_link_libraries(planloom_app PUBLIC planloom_format)

foreach(module engine studio)
  file(GLOB sources CONFIGURE_DEPENDS ${module}/*.cpp)
  add_library(planloom_${module} STATIC ${sources})
  planloom_target(planloom_${module})
  target_link_libraries(planloom_${module} PUBLIC planloom::core)
endforeach()
if(NOT EMSCRIPTEN)
  return()
endif()
target_compile_options(planloom_app PRIVATE -Oz)
target_compile_options(planloom_format PRIVATE -Oz)
# Only workers run these, in a module of their own that is fetched on first use.
foreach(target planloom_model planloom_list planloom_count)
  target_compile_options(${target} PRIVATE -O3 -msimd128)
endforeach()

find_program(NODE node REQUIRED)
set(PLANLOOM_SITE ${PROJECT_BINARY_DIR}/site CACHE PATH "Where the static site is written")
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)

set(fonts ${generated}/sans.ttf ${generated}/sans_bold.ttf ${generated}/serif.ttf)
add_custom_command(OUTPUT ${fonts}
                   COMMAND ${NODE} ${PROJECT_SOURCE_DIR}/tools/subset-fonts.mjs ${generated}
                   DEPENDS ${PROJECT_SOURCE_DIR}/tools/subset-fonts.mjs VERBATIM)

file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/lessons/*.txt)
planloom_embed(embedded ${fonts} ${shaders} ${lessons} ${PROJECT_SOURCE_DIR}/assets/papers/tables.tsv)

set(module_options -lembind --no-entry -sWASM_BIGINT -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sMALLOC=emmalloc)

function(planloom_web_library name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "" "FOLDERS;USES")
  list(TRANSFORM the_FOLDERS APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${the_FOLDERS})
  add_library(planloom_${name} STATIC ${sources})
  planloom_target(planloom_${name})
  target_link_libraries(planloom_${name} PUBLIC ${the_USES})
  target_compile_options(planloom_${name} PUBLIC -Oz) # drawing code is large and seldom hot
endfunction()

planloom_web_library(ui FOLDERS ui gl USES planloom_format planloom_embedded imgui)
planloom_web_library(view FOLDERS view USES planloom_ui planloom_app)

# Nothing is thrown through a view: the app catches its own errors. Clean-up code would only be dead weight.
target_compile_options(planloom_view PRIVATE -fignore-exceptions)

add_executable(app bind/page.cpp bind/page_bindings.cpp bind/page_state.cpp)
planloom_target(app)
target_link_libraries(app PRIVATE planloom_view)
target_link_options(app PRIVATE ${module_options} -Oz -flto -sENVIRONMENT=web -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
# Link-time optimisation keeps the first load under its limit.
foreach(target app planloom_view planloom_ui planloom_app imgui sdl2)
  target_compile_options(${target} PRIVATE -flto)
endforeach()

foreach(module engine studio)
  add_executable(${module} bind/${module}_bindings.cpp)
  planloom_target(${module})
  target_link_libraries(${module} PRIVATE planloom_${module})
  target_link_options(${module} PRIVATE ${module_options} -O2 -sENVIRONMENT=web,worker -sINITIAL_MEMORY=4MB)
endforeach()

add_executable(commands EXCLUDE_FROM_ALL bind/command_bindings.cpp)
planloom_target(commands)
target_link_libraries(commands PRIVATE planloom_commands)
target_link_options(commands PRIVATE ${module_options} -O2 -sENVIRONMENT=web,worker)
set_target_properties(app engine studio commands PROPERTIES SUFFIX .mjs)

add_custom_target(site ALL
                  COMMAND ${NODE} ${PROJECT_SOURCE_DIR}/tools/bundle-site.mjs ${CMAKE_CURRENT_BINARY_DIR} ${PLANLOOM_SITE}
                  DEPENDS app engine studio VERBATIM)
add_custom_target(npm_package
                  COMMAND ${NODE} ${PROJECT_SOURCE_DIR}/tools/bundle-package.mjs ${CMAKE_CURRENT_BINARY_DIR} ${PLANLOOM_SITE}/../npm
                  DEPENDS commands VERBATIM)
