cmake_minimum_required(VERSION 3.22)
project(zipwood LANGUAGES CXX)

option(ZIPWOOD_SANITIZE "Build the tests and the fuzzer with Clang's address and undefined-behaviour sanitizers" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

# The host's other headers must stay off Emscripten's include path, so Boost is reached through a link of its own.
find_path(ZIPWOOD_BOOST_DIR boost/unordered/unordered_flat_map.hpp
  PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH
  DOC "The folder that holds boost/, version 1.81 or later")
if(NOT ZIPWOOD_BOOST_DIR)
  message(FATAL_ERROR "Boost 1.81 or later was not found. Install its headers, or set ZIPWOOD_BOOST_DIR.")
endif()
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
file(CREATE_LINK ${ZIPWOOD_BOOST_DIR}/boost ${CMAKE_BINARY_DIR}/include/boost SYMBOLIC COPY_ON_ERROR)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS engine/limits.json)
file(READ engine/limits.json limits)
foreach(name seconds megabytes inputWords nesting)
  string(JSON value GET ${limits} ${name})
  string(APPEND limit_macros "#define ZIPWOOD_LIMIT_${name} ${value}\n")
endforeach()
file(CONFIGURE OUTPUT include/zipwood_limits.hpp CONTENT "${limit_macros}")

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
  add_link_options(-fwasm-exceptions)
elseif(ZIPWOOD_SANITIZE)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "ZIPWOOD_SANITIZE needs Clang, for libFuzzer. Set CMAKE_CXX_COMPILER.")
  endif()
  # The checks left out would guard every use of a pointer, which is slow to compile; the address sanitizer watches those.
  set(sanitizers -fsanitize=address,undefined -fno-sanitize=null,alignment,object-size,pointer-overflow,vptr,function)
  add_compile_options(${sanitizers} -fno-sanitize-recover=all -O1 -gline-tables-only "SHELL:-mllvm -fast-isel"
    -fsanitize-coverage=inline-8bit-counters,pc-table)
  add_compile_definitions(_GLIBCXX_ASSERTIONS ZIPWOOD_SANITIZE)
  add_link_options(${sanitizers})
endif()

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
list(FILTER engine_sources EXCLUDE REGEX "/engine/bindings/")
add_library(zipwood_engine STATIC ${engine_sources})
target_include_directories(zipwood_engine PUBLIC engine)
target_include_directories(zipwood_engine SYSTEM PUBLIC ${CMAKE_BINARY_DIR}/include)

if(EMSCRIPTEN)
  # A first visit downloads the module, so only the code that the benchmark leans on is compiled for speed.
  set(size_options -Oz -sINLINING_LIMIT=0)
  set(small_sources ${engine_sources})
  list(FILTER small_sources EXCLUDE REGEX "/engine/(core|forest|parse|transfer|analysis|passes)/")
  list(FILTER small_sources EXCLUDE REGEX "/notation/(lexer|syntax|read|read_grammar|rule_list|packed_checks)[.]cpp")
  list(FILTER small_sources EXCLUDE REGEX "/(report/json|exercise/layers)[.]cpp")
  set_source_files_properties(${small_sources} PROPERTIES COMPILE_OPTIONS "${size_options}")
  add_subdirectory(engine/bindings)
else()
  enable_testing()
  if(ZIPWOOD_SANITIZE)
    target_precompile_headers(zipwood_engine PRIVATE <algorithm> <chrono> <cmath> <functional> <map> <memory> <optional>
      <random> <set> <span> <string> <variant> <vector> <boost/multiprecision/cpp_int.hpp>
      <boost/unordered/unordered_flat_map.hpp> <boost/unordered/unordered_flat_set.hpp>)
  endif()
  add_subdirectory(tests/engine)
  add_subdirectory(tests/fuzz)
endif()
