file(GLOB algorithm_sources CONFIGURE_DEPENDS core/*.cpp call/*.cpp blis/*.cpp)
file(GLOB kernel_sources CONFIGURE_DEPENDS blis/kernels/*.cpp)
file(GLOB abi_sources CONFIGURE_DEPENDS abi/*.cpp generated/*_entries.cpp)
file(GLOB node_sources CONFIGURE_DEPENDS node/*.cpp generated/*_bindings.cpp)

aocl_add_kernels(kernels ${kernel_sources})

# Everything that knows neither Node nor Fortran.
add_library(aocl_core STATIC ${algorithm_sources} generated/profiles.cpp ${kernels})
target_include_directories(aocl_core PUBLIC .)
target_link_libraries(aocl_core PUBLIC Threads::Threads)

add_library(aocl SHARED ${abi_sources})
target_include_directories(aocl PUBLIC generated/include)
target_link_libraries(aocl PRIVATE aocl_core)
set_target_properties(aocl PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
aocl_export_only(aocl ${CMAKE_CURRENT_SOURCE_DIR}/abi/exports.map)

if(CMAKE_JS_VERSION)
  aocl_add_addon(aocl ${node_sources})
  target_link_libraries(aocl_node PRIVATE aocl_core)
endif()
