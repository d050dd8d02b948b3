file(GLOB_RECURSE algorithm_sources CONFIGURE_DEPENDS core/*.cpp array/*.cpp call/*.cpp blis/*.cpp flame/*.cpp
  fftw/*.cpp libm/*.cpp rng/*.cpp scalapack/*.cpp secrng/*.cpp generated/*_calls.cpp)
file(GLOB kernel_sources CONFIGURE_DEPENDS */kernels/*.cpp)
list(REMOVE_ITEM algorithm_sources ${kernel_sources})
file(GLOB_RECURSE node_sources CONFIGURE_DEPENDS node/*.cpp generated/*_bindings.cpp)

aocl_add_kernels(kernels ${kernel_sources})

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Scheduling interleaves the two chains of a loop, which is worth up to a fifth.
  file(GLOB libm_kernels libm/kernels/*.cpp)
  set_source_files_properties(${libm_kernels} PROPERTIES COMPILE_OPTIONS
    "-fschedule-insns;-fsched-pressure;-falign-functions=64")
endif()

# Everything that knows neither Node nor Fortran.
add_library(algorithms OBJECT ${algorithm_sources} generated/profiles.cpp)
target_include_directories(algorithms PRIVATE .)
aocl_precompile(algorithms)
# The source in @aocl/core has simdjson as an archive.
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/generated/simdjson.tar.xz)
  file(ARCHIVE_EXTRACT INPUT ${CMAKE_CURRENT_SOURCE_DIR}/generated/simdjson.tar.xz DESTINATION ${CMAKE_CURRENT_BINARY_DIR}/generated)
  set_property(SOURCE core/settings/json.cpp PROPERTY INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR})
endif()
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
if(NOT AOCL_THREADS)
  set_source_files_properties(core/settings/settings.cpp PROPERTIES COMPILE_DEFINITIONS AOCL_WITHOUT_THREADS)
endif()
set(core_objects $<TARGET_OBJECTS:algorithms> ${kernels})
add_library(aocl_core STATIC ${core_objects})
target_include_directories(aocl_core PUBLIC .)
target_link_libraries(aocl_core PUBLIC Threads::Threads ${CMAKE_DL_LIBS} $<$<PLATFORM_ID:Windows>:bcrypt>)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_subdirectory(abi)
endif()

if(AOCL_NODE_INCLUDE)
  aocl_add_addon(aocl ${node_sources})
  target_link_libraries(aocl_node PRIVATE aocl_core)
  target_compile_definitions(aocl_node PRIVATE AOCL_VERSION="${PROJECT_VERSION}")
  aocl_precompile(aocl_node <napi.h>)
endif()
