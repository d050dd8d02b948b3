cmake_minimum_required(VERSION 3.18)

file(READ package.json package_json)
string(REGEX MATCH "\"version\": \"([0-9.]+)" _ "${package_json}")
project(aocl VERSION ${CMAKE_MATCH_1} LANGUAGES CXX)

option(AOCL_THREADS "Share large calls among threads" ON)
option(AOCL_SHARED "Build shared libraries beside the static ones" ON)
set(AOCL_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
set(AOCL_NODE_INCLUDE "${CMAKE_JS_INC}" CACHE STRING "The folders of napi.h and node_api.h, for the addon")

# native/abi/layers/forward.hpp has a jump for these processors alone.
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|aarch64")
  set(AOCL_SHARED OFF)
endif()

if(NOT EXISTS ${PROJECT_SOURCE_DIR}/native/generated)
  message(FATAL_ERROR "native/generated is missing. Run `npm run build`, which generates it.")
endif()

include(cmake/compiler.cmake)
include(cmake/targets.cmake)
include(cmake/addon.cmake)

add_subdirectory(native)
if(TARGET aocl_static)
  include(cmake/install.cmake)
endif()

# Built on request, by `npm test`, `npm run accuracy` and `npm run bench`. The source that
# @aocl/core ships has only the first.
add_subdirectory(native/test EXCLUDE_FROM_ALL)
if(CMAKE_JS_VERSION)
  add_subdirectory(native/accuracy EXCLUDE_FROM_ALL)
  add_subdirectory(bench/native EXCLUDE_FROM_ALL)
endif()
