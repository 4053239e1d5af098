set(max_pool_size 7)

add_executable(wattwhen_module bindings.cpp)
set_target_properties(wattwhen_module PROPERTIES OUTPUT_NAME wattwhen-${WATTWHEN_MODULE} UNITY_BUILD OFF)
wattwhen_compile(wattwhen_module -Oz)
target_compile_definitions(wattwhen_module PRIVATE WATTWHEN_MAX_POOL_SIZE=${max_pool_size})
target_link_libraries(wattwhen_module PRIVATE wattwhen)
target_link_options(wattwhen_module PRIVATE
  -O3 --bind --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFILESYSTEM=0
  # No eval, so that the page's Content-Security-Policy can forbid it.
  -sDYNAMIC_EXECUTION=0)

if(WATTWHEN_MODULE STREQUAL "threads")
  # With an empty pool, Emscripten waits for ever for its last worker to load.
  target_link_options(wattwhen_module PRIVATE "-sPTHREAD_POOL_SIZE=Math.min(Module.poolSize||1,${max_pool_size})")
endif()
