set(max_pool_size 7)

add_library(wattwhen_bindings OBJECT bindings.cpp block_cache.cpp)
set_source_files_properties(block_cache.cpp PROPERTIES COMPILE_OPTIONS -O3)
set_target_properties(wattwhen_bindings PROPERTIES UNITY_BUILD OFF)
wattwhen_compile(wattwhen_bindings -Oz)
target_compile_definitions(wattwhen_bindings PRIVATE WATTWHEN_MAX_POOL_SIZE=${max_pool_size})

# wattwhen_add_module(TARGET FILE_NAME SOURCE...)
function(wattwhen_add_module target name)
  add_executable(${target} ${ARGN})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} UNITY_BUILD OFF)
  wattwhen_compile(${target} -Oz)
  target_link_libraries(${target} PRIVATE wattwhen_bindings wattwhen)
  target_link_options(${target} PRIVATE
    -O2 --bind --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFILESYSTEM=0
    # Browsers compile a function when it is first called, and again once it is hot. Merged ones make both slow.
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=30
    # No eval, so that the page's Content-Security-Policy can forbid it.
    -sDYNAMIC_EXECUTION=0)
  if(WATTWHEN_MODULE STREQUAL "threads")
    # With an empty pool, Emscripten waits for ever for its last worker to load.
    target_link_options(${target} PRIVATE "-sPTHREAD_POOL_SIZE=Math.min(Module.poolSize||1,${max_pool_size})")
  endif()
endfunction()

wattwhen_add_module(wattwhen_module wattwhen-${WATTWHEN_MODULE})
wattwhen_add_module(wattwhen_home_module wattwhen-home-${WATTWHEN_MODULE} home_only.cpp)
