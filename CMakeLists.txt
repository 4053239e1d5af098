cmake_minimum_required(VERSION 3.21)
project(wattwhen VERSION 1.0.0 DESCRIPTION "What to buy for a house, and when" LANGUAGES CXX)

option(WATTWHEN_TESTS "Build the core's tests" ${PROJECT_IS_TOP_LEVEL})
option(WATTWHEN_UNITY "Compile each folder as one file: quicker from scratch, slower after an edit" ${EMSCRIPTEN})

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD ${WATTWHEN_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

include(scripts/cmake/dependencies.cmake)
include(scripts/cmake/core.cmake)

file(GLOB cli_sources CONFIGURE_DEPENDS core/cli/*.cpp)
if(cli_sources)
add_executable(wattwhen_cli ${cli_sources})
set_target_properties(wattwhen_cli PROPERTIES OUTPUT_NAME wattwhen)
target_link_libraries(wattwhen_cli PRIVATE wattwhen)
wattwhen_compile(wattwhen_cli -O1)
endif()

if(WATTWHEN_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
