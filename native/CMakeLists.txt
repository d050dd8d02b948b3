file(GLOB_RECURSE algorithm_sources CONFIGURE_DEPENDS core/*.cpp call/*.cpp blis/*.cpp flame/*.cpp
  fftw/*.cpp libm/*.cpp rng/*.cpp scalapack/*.cpp secrng/*.cpp)
file(GLOB kernel_sources CONFIGURE_DEPENDS */kernels/*.cpp)
list(REMOVE_ITEM algorithm_sources ${kernel_sources})
file(GLOB abi_sources CONFIGURE_DEPENDS abi/*.cpp generated/*_entries.cpp)
file(GLOB node_sources CONFIGURE_DEPENDS node/*.cpp generated/*_bindings.cpp)

aocl_add_kernels(kernels ${kernel_sources})

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Scheduling interleaves the two chains of a loop, which is worth up to a fifth.
  file(GLOB libm_kernels libm/kernels/*.cpp)
  set_source_files_properties(${libm_kernels} PROPERTIES COMPILE_OPTIONS
    "-fschedule-insns;-fsched-pressure;-falign-functions=64")
endif()

# Everything that knows neither Node nor Fortran.
add_library(algorithms OBJECT ${algorithm_sources} generated/profiles.cpp generated/flame_calls.cpp)
target_include_directories(algorithms PRIVATE .)
# Most of these files take less time to compile than the standard headers take to read.
set(standard_headers
  <algorithm> <array> <atomic> <complex> <functional> <map> <memory> <optional> <span> <string> <vector>)
target_precompile_headers(algorithms PRIVATE ${standard_headers})
# Sanitizers make each instance of a template slow to compile, and the files of a folder share many.
if(AOCL_SANITIZE)
  set_target_properties(algorithms PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS algorithm_sources)
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${CMAKE_CURRENT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endif()
set(core_objects $<TARGET_OBJECTS:algorithms> ${kernels})
add_library(aocl_core STATIC ${core_objects})
target_include_directories(aocl_core PUBLIC .)
target_link_libraries(aocl_core PUBLIC Threads::Threads ${CMAKE_DL_LIBS})

add_library(entries OBJECT ${abi_sources})
add_library(libm_entries OBJECT generated/libm_scalars.cpp)
target_compile_options(libm_entries PRIVATE -falign-functions=32)
set(libm_aliases ${CMAKE_CURRENT_SOURCE_DIR}/generated/libm_scalars.ld)
if(avx2 IN_LIST AOCL_TARGETS)
  target_sources(libm_entries PRIVATE generated/libm_registers_16.cpp
    generated/libm_registers_32.cpp generated/libm_registers_64.cpp)
  set_source_files_properties(generated/libm_registers_32.cpp PROPERTIES COMPILE_OPTIONS -mavx)
  set_source_files_properties(generated/libm_registers_64.cpp PROPERTIES COMPILE_OPTIONS -mavx512f)
  list(APPEND libm_aliases ${CMAKE_CURRENT_SOURCE_DIR}/generated/libm_registers.ld)
endif()
foreach(library entries libm_entries)
  target_include_directories(${library} PRIVATE . generated/include)
endforeach()
set(entry_objects $<TARGET_OBJECTS:entries> $<TARGET_OBJECTS:libm_entries>)

add_library(aocl SHARED ${entry_objects})
target_link_libraries(aocl PRIVATE aocl_core)
add_library(aocl_static STATIC ${entry_objects} ${core_objects})
set_target_properties(aocl aocl_static PROPERTIES OUTPUT_NAME aocl)

# libm's entry points alone. Linker scripts give them the names of the C library too.
add_library(amdlibm SHARED $<TARGET_OBJECTS:libm_entries>)
target_link_libraries(amdlibm PRIVATE aocl_core ${libm_aliases})

set_target_properties(aocl aocl_static amdlibm PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
aocl_export_only(aocl ${CMAKE_CURRENT_SOURCE_DIR}/abi/exports.map)
aocl_export_only(amdlibm ${CMAKE_CURRENT_SOURCE_DIR}/abi/libm_exports.map)

if(CMAKE_JS_VERSION)
  aocl_add_addon(aocl ${node_sources})
  target_link_libraries(aocl_node PRIVATE aocl_core)
  target_precompile_headers(aocl_node PRIVATE ${standard_headers} <napi.h>)
endif()
