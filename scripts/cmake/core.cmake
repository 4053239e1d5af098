# The library: one group of objects for each folder of core/, so that each has its own optimisation and unity file.

# The settings that all of the project's C++ shares. `optimisation` holds in every build type but Debug.
function(wattwhen_compile target optimisation)
  # Instrumented code takes several times as long to optimise.
  if(WATTWHEN_SANITIZE AND optimisation STREQUAL "-O3")
    set(optimisation -O1)
  elseif(WATTWHEN_SANITIZE MATCHES "fuzzer")
    set(optimisation -O0)
  endif()
  target_compile_features(${target} PRIVATE cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/core)
  target_include_directories(${target} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/third_party)
  # Eigen's vector code would add up in another order on each instruction set.
  target_compile_definitions(${target} PRIVATE EIGEN_DONT_VECTORIZE EIGEN_NO_IO EIGEN_NO_DEBUG EIGEN_MPL2_ONLY)
  # WebAssembly has no fused multiply-add, and native results are to agree with it.
  target_compile_options(${target} PRIVATE -Wall -Wextra -ffp-contract=off -fno-math-errno
                                           $<$<NOT:$<CONFIG:Debug>>:${optimisation}>)
endfunction()

set(rules_file ${PROJECT_SOURCE_DIR}/public/rules/germany.json)
set(rules_source ${PROJECT_BINARY_DIR}/generated/built_in_rules.cpp)
add_custom_command(OUTPUT ${rules_source}
  COMMAND ${CMAKE_COMMAND} -DINPUT=${rules_file} -DOUTPUT=${rules_source} -P ${CMAKE_CURRENT_LIST_DIR}/embed_rules.cmake
  DEPENDS ${rules_file} ${CMAKE_CURRENT_LIST_DIR}/embed_rules.cmake
  COMMENT "Embedding the rules file"
  VERBATIM)

add_library(wattwhen STATIC ${rules_source})
add_library(wattwhen::wattwhen ALIAS wattwhen)
wattwhen_compile(wattwhen -O1)
set_target_properties(wattwhen PROPERTIES UNITY_BUILD OFF)
target_compile_features(wattwhen INTERFACE cxx_std_17)

# Users of the library see one header, as <wattwhen/engine.h>, whether it is installed or a subproject.
configure_file(core/api/engine.h include/wattwhen/engine.h COPYONLY)
target_include_directories(wattwhen INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
if(NOT EMSCRIPTEN)
  target_link_libraries(wattwhen PUBLIC Threads::Threads)
endif()

function(wattwhen_add_folder folder optimisation)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/${folder}/*.cpp)
  add_library(wattwhen_${folder} OBJECT ${sources})
  wattwhen_compile(wattwhen_${folder} ${optimisation})
  target_compile_definitions(wattwhen_${folder} PRIVATE WATTWHEN_VERSION="${PROJECT_VERSION}")
  target_sources(wattwhen PRIVATE $<TARGET_OBJECTS:wattwhen_${folder}>)
endfunction()

foreach(folder numerics market project valuation energy)
  wattwhen_add_folder(${folder} -O3)
  if(EMSCRIPTEN)
    # The hot loops are as fast with little inlining, and the browser has less to fetch and compile.
    target_compile_options(wattwhen_${folder} PRIVATE "SHELL:-mllvm -inline-threshold=25" "SHELL:-mllvm -inlinehint-threshold=100")
  endif()
endforeach()

# These run once for each request: the download's size and the build's time count for more than their speed.
foreach(folder home backtest json rules api)
  wattwhen_add_folder(${folder} $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-O1>)
endforeach()
set_source_files_properties(core/api/analysis_list.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
