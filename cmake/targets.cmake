# Compiles kernels for each target of spec/targets.ts.

include(${PROJECT_SOURCE_DIR}/native/generated/targets.cmake)

# Instrumented kernels are slow to compile. Those that this CPU cannot run are left plain, and in
# the others the scopes of their thousands of unrolled temporaries go unchecked.
if(AOCL_SANITIZE)
  include(CheckCXXSourceRuns)
  foreach(target IN LISTS AOCL_TARGETS)
    set(features ${AOCL_FLAGS_${target}})
    list(FILTER features INCLUDE REGEX "^-m[a-z0-9]+$")
    list(TRANSFORM features REPLACE "^-m(.+)" "&& __builtin_cpu_supports(\"\\1\")")
    list(JOIN features " " features)
    check_cxx_source_runs("int main() { return !(true ${features}); }" AOCL_RUNS_${target})
    if(NOT AOCL_RUNS_${target})
      list(APPEND AOCL_FLAGS_${target} -fno-sanitize=all -Og -g0)
    endif()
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
      AOCL_TARGET=${target} AOCL_TARGET_HEADER="core/simd/${target}.hpp" ${AOCL_DEFINITIONS_${target}})
    list(APPEND objects $<TARGET_OBJECTS:${library}>)
  endforeach()
  set(${name} ${objects} PARENT_SCOPE)
endfunction()
