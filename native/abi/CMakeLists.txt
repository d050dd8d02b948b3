# The libraries for C and Fortran, which spec/libraries.ts lists. They need an ELF linker.
set(generated ${PROJECT_SOURCE_DIR}/native/generated)
include_directories(${PROJECT_SOURCE_DIR}/native ${generated}/include)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

file(GLOB abi_sources CONFIGURE_DEPENDS *.cpp ${generated}/*_entries.cpp
  ${generated}/*/*_entries.cpp)
list(FILTER abi_sources EXCLUDE REGEX /xerbla.cpp$)
add_library(entries OBJECT ${abi_sources})
aocl_precompile(entries)

add_library(aocl_static STATIC xerbla.cpp $<TARGET_OBJECTS:entries> ${core_objects})
set_target_properties(aocl_static PROPERTIES OUTPUT_NAME aocl)
install(TARGETS aocl_static DESTINATION lib)

if(AOCL_SHARED)
  add_library(default_handlers OBJECT xerbla.cpp)
  foreach(handler xerbla_ cblas_xerbla LAPACKE_xerbla)
    target_compile_definitions(default_handlers PRIVATE ${handler}=aocl_private_${handler})
  endforeach()

  # With the version in its name, no layer can load the core of another release.
  add_library(shared_core SHARED layers/handlers.cpp)
  set_target_properties(shared_core PROPERTIES OUTPUT_NAME aocl-core SUFFIX .so.${PROJECT_VERSION})
  target_link_libraries(shared_core PRIVATE entries default_handlers aocl_core)
  aocl_export_only(shared_core ${CMAKE_CURRENT_SOURCE_DIR}/layers/core.map)
  install(TARGETS shared_core DESTINATION lib)
endif()

# A jump between libraries would add a quarter to the time of expf. So a layer with libm has its own
# entry points, and its own copy of the usual kernels for numbers, which have no state.
set(usual_kernels kernels_${AOCL_COMMONEST_TARGET})
set(libm_objects "$<FILTER:$<TARGET_OBJECTS:algorithms>,INCLUDE,/libm/errors[.]>"
  "$<FILTER:$<$<TARGET_EXISTS:${usual_kernels}>:$<TARGET_OBJECTS:${usual_kernels}>>,INCLUDE,/libm/kernels/[^/]*$>")
set_property(SOURCE ${generated}/libm_registers_32.cpp PROPERTY COMPILE_OPTIONS -mavx)
set_property(SOURCE ${generated}/libm_registers_64.cpp PROPERTY COMPILE_OPTIONS -mavx512f)

include(${PROJECT_SOURCE_DIR}/cmake/layers.cmake)
include(${generated}/libraries.cmake)
