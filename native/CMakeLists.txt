file(GLOB_RECURSE algorithm_sources CONFIGURE_DEPENDS core/*.cpp call/*.cpp blis/*.cpp flame/*.cpp
  fftw/*.cpp)
file(GLOB kernel_sources CONFIGURE_DEPENDS */kernels/*.cpp)
list(REMOVE_ITEM algorithm_sources ${kernel_sources})
file(GLOB abi_sources CONFIGURE_DEPENDS abi/*.cpp generated/*_entries.cpp)
file(GLOB node_sources CONFIGURE_DEPENDS node/*.cpp generated/*_bindings.cpp)

aocl_add_kernels(kernels ${kernel_sources})

# Everything that knows neither Node nor Fortran.
add_library(algorithms OBJECT ${algorithm_sources} generated/profiles.cpp generated/flame_calls.cpp)
target_include_directories(algorithms PRIVATE .)
# Most of these files take less time to compile than the standard headers take to read.
set(standard_headers
  <algorithm> <array> <atomic> <complex> <functional> <map> <memory> <optional> <span> <string> <vector>)
target_precompile_headers(algorithms PRIVATE ${standard_headers})
set(core_objects $<TARGET_OBJECTS:algorithms> ${kernels})
add_library(aocl_core STATIC ${core_objects})
target_include_directories(aocl_core PUBLIC .)
target_link_libraries(aocl_core PUBLIC Threads::Threads)

add_library(entries OBJECT ${abi_sources})
target_include_directories(entries PRIVATE . generated/include)
add_library(aocl SHARED $<TARGET_OBJECTS:entries>)
target_link_libraries(aocl PRIVATE aocl_core)
add_library(aocl_static STATIC $<TARGET_OBJECTS:entries> ${core_objects})
set_target_properties(aocl aocl_static PROPERTIES
  OUTPUT_NAME aocl
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
aocl_export_only(aocl ${CMAKE_CURRENT_SOURCE_DIR}/abi/exports.map)

if(CMAKE_JS_VERSION)
  aocl_add_addon(aocl ${node_sources})
  target_link_libraries(aocl_node PRIVATE aocl_core)
  target_precompile_headers(aocl_node PRIVATE ${standard_headers} <napi.h>)
endif()
