# The instruction sets that kernels are compiled for. See native/core/target.hpp.

set(AOCL_TARGETS portable)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  list(APPEND AOCL_TARGETS avx2 avx512)
  set(AOCL_FLAGS_avx2 -mavx2 -mfma -mtune=znver2)
  set(AOCL_FLAGS_avx512 ${AOCL_FLAGS_avx2} -mavx512f -mavx512dq -mavx512bw -mavx512vl)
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
