# The instruction sets that kernels are compiled for. See native/core/target.hpp.

set(AOCL_TARGETS portable)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  list(APPEND AOCL_TARGETS avx2 avx512)
  set(AOCL_FLAGS_avx2 -mavx2 -mfma -mtune=znver2)
  set(AOCL_FLAGS_avx512 ${AOCL_FLAGS_avx2} -mavx512f -mavx512dq -mavx512bw -mavx512vl)
endif()

# Instrumented kernels are slow to compile. Those that this CPU cannot run are left plain, and in
# the others the scopes of their thousands of unrolled temporaries go unchecked.
if(AOCL_SANITIZE)
  include(CheckCXXSourceRuns)
  check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx512f\"); }" AOCL_RUNS_AVX512)
  if(NOT AOCL_RUNS_AVX512)
    list(APPEND AOCL_FLAGS_avx512 -fno-sanitize=all -Og -g0)
  endif()
  foreach(target IN LISTS AOCL_TARGETS)
    list(APPEND AOCL_FLAGS_${target} -fno-sanitize-address-use-after-scope)
  endforeach()
endif()

# aocl_add_kernels(<name> <sources>...) compiles the sources once for each target, and sets
# <name> to the object files.
function(aocl_add_kernels name)
  set(objects)
  foreach(target IN LISTS AOCL_TARGETS)
    set(library ${name}_${target})
    add_library(${library} OBJECT ${ARGN})
    target_include_directories(${library} PRIVATE ${PROJECT_SOURCE_DIR}/native)
    target_compile_options(${library} PRIVATE ${AOCL_FLAGS_${target}} -falign-loops=64)
    target_compile_definitions(${library} PRIVATE
      AOCL_TARGET=${target} AOCL_TARGET_HEADER="core/simd/${target}.hpp")
    list(APPEND objects $<TARGET_OBJECTS:${library}>)
  endforeach()
  set(${name} ${objects} PARENT_SCOPE)
endfunction()
