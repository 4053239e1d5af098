# Without the fuzzer's sanitizer there is no main() to link to, but clang-tidy still needs to know how to compile it.
add_library(wattwhen_fuzz_objects OBJECT EXCLUDE_FROM_ALL request_fuzzer.cpp json_mutator.cpp)
wattwhen_compile(wattwhen_fuzz_objects -O1)

if(WATTWHEN_SANITIZE MATCHES fuzzer)
  # The mutator's own branches would pass for new coverage.
  target_compile_options(wattwhen_fuzz_objects PRIVATE -fno-sanitize=fuzzer-no-link)
  add_executable(wattwhen_fuzzer)
  set_target_properties(wattwhen_fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_link_libraries(wattwhen_fuzzer PRIVATE wattwhen wattwhen_fuzz_objects)
  target_link_options(wattwhen_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
