# Eigen, nlohmann_json and Catch2 are headers only, so the host's copies serve WebAssembly too.

# Makes `folder` of the library that holds `header` visible to the build. It is linked into an include folder of its
# own, because -I/usr/include would hand the host's C library to Emscripten.
function(wattwhen_find_headers folder header debian_package)
  find_path(WATTWHEN_${folder}_PARENT ${folder}/${header}
    PATHS /usr/include /usr/local/include /opt/homebrew/include
    PATH_SUFFIXES eigen3
    NO_CMAKE_FIND_ROOT_PATH)
  if(NOT WATTWHEN_${folder}_PARENT)
    message(FATAL_ERROR "${folder}/${header} was not found. Install ${debian_package} (Debian's name for it), "
                        "or set WATTWHEN_${folder}_PARENT to the folder that holds ${folder}.")
  endif()
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/third_party)
  file(CREATE_LINK ${WATTWHEN_${folder}_PARENT}/${folder} ${PROJECT_BINARY_DIR}/third_party/${folder} SYMBOLIC)
endfunction()

wattwhen_find_headers(Eigen Core libeigen3-dev)
wattwhen_find_headers(nlohmann json.hpp nlohmann-json3-dev)
if(WATTWHEN_TESTS)
  wattwhen_find_headers(catch2 catch.hpp catch2)
endif()

if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
endif()
