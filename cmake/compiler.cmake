# Flags for every native file.

# Kernels use GNU vector extensions, and GCC for Windows does not align the stack for AVX.
if(MSVC OR (WIN32 AND NOT CMAKE_CXX_COMPILER_ID STREQUAL Clang))
  message(FATAL_ERROR "On Windows, build with the Clang of MSYS2's CLANG64 or of llvm-mingw.")
endif()

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
# Kernels unroll and vectorise themselves, so -O3 only adds size and build time.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(
  -Wall -Wextra
  # Notes about the ABI of GCC 4.3.
  -Wno-psabi
  # A product and a sum are fused where the source says so and nowhere else. Otherwise an edge
  # tile could round differently from a whole one.
  -ffp-contract=off
  # Left on, it merges the copies of a view's fields into wide loads, which stall behind the narrow
  # stores that wrote them. That doubles the cost of a small call.
  -fno-tree-slp-vectorize
  # Nothing reads errno, and without it a square root is one instruction.
  -fno-math-errno
  -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)

# Kernel tables are templates that each target defines in a file of its own.
add_compile_options($<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-undefined-var-template>)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_compile_options(-fno-plt)
  # The pool's threads outlive whoever loaded the library, so its code must stay mapped.
  string(APPEND CMAKE_SHARED_LINKER_FLAGS " -Wl,-z,nodelete")
endif()

if(AOCL_SANITIZE)
  add_compile_options(-fsanitize=${AOCL_SANITIZE} -fno-sanitize-recover=all -g1)
  # Checks as calls, and without those that ASan's own cover, take a quarter less time to compile.
  add_compile_options(-fno-sanitize=null,vptr,object-size
    $<$<CXX_COMPILER_ID:GNU>:--param=asan-instrumentation-with-call-threshold=0>)
  # These fire on files that are joined, and on instrumented code.
  add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage;-Wno-maybe-uninitialized>")
  # Instrumented kernels take many minutes to compile at -O2.
  set(CMAKE_CXX_FLAGS_RELEASE -O1)
  add_link_options(-fsanitize=${AOCL_SANITIZE})
endif()

# With paths relative to the checkout, a copy of it elsewhere finds the same objects in the cache.
find_program(AOCL_CCACHE ccache)
if(AOCL_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
    CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
    CCACHE_PCH_EXTSUM=1 ${AOCL_CCACHE})
endif()

# aocl_precompile(<target> [<header>...]) precompiles the standard headers, which take longer to read
# than most files take to compile. The result differs between checkouts, so ccache is given a
# description of it to go by.
function(aocl_precompile target)
  set(headers <algorithm> <array> <atomic> <complex> <functional> <map> <memory> <optional> <span>
    <string> <vector> ${ARGN})
  target_precompile_headers(${target} PRIVATE ${headers})
  set(description ${CMAKE_CXX_COMPILER_VERSION} ${headers})
  foreach(folder IN LISTS AOCL_NODE_INCLUDE)
    file(GLOB files ${folder}/*.h)
    foreach(file IN LISTS files)
      file(SHA256 ${file} digest)
      list(APPEND description ${digest})
    endforeach()
  endforeach()
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/cmake_pch.hxx.gch.sum "${description}")
endfunction()

find_package(Threads REQUIRED)
