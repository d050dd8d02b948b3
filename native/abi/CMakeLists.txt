# libaocl and libamdlibm. Their version scripts and aliases need an ELF linker.
set(generated ${PROJECT_SOURCE_DIR}/native/generated)
file(GLOB abi_sources CONFIGURE_DEPENDS *.cpp ${generated}/*_entries.cpp)

add_library(entries OBJECT ${abi_sources})
add_library(libm_entries OBJECT ${generated}/libm_scalars.cpp)
target_compile_options(libm_entries PRIVATE -falign-functions=32)
set(libm_aliases ${generated}/libm_scalars.ld)
if(avx2 IN_LIST AOCL_TARGETS)
  target_sources(libm_entries PRIVATE ${generated}/libm_registers_16.cpp
    ${generated}/libm_registers_32.cpp ${generated}/libm_registers_64.cpp)
  set_source_files_properties(${generated}/libm_registers_32.cpp PROPERTIES COMPILE_OPTIONS -mavx)
  set_source_files_properties(${generated}/libm_registers_64.cpp PROPERTIES COMPILE_OPTIONS -mavx512f)
  list(APPEND libm_aliases ${generated}/libm_registers.ld)
endif()
foreach(library entries libm_entries)
  target_include_directories(${library} PRIVATE ${PROJECT_SOURCE_DIR}/native ${generated}/include)
endforeach()
set(entry_objects $<TARGET_OBJECTS:entries> $<TARGET_OBJECTS:libm_entries>)

set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

add_library(aocl_static STATIC ${entry_objects} ${core_objects})
set_target_properties(aocl_static PROPERTIES OUTPUT_NAME aocl)

if(AOCL_SHARED)
  add_library(aocl SHARED ${entry_objects})
  target_link_libraries(aocl PRIVATE aocl_core)
  aocl_export_only(aocl ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)

  # libm's entry points alone. Linker scripts give them the names of the C library too.
  add_library(amdlibm SHARED $<TARGET_OBJECTS:libm_entries>)
  target_link_libraries(amdlibm PRIVATE aocl_core ${libm_aliases})
  aocl_export_only(amdlibm ${CMAKE_CURRENT_SOURCE_DIR}/libm_exports.map)
endif()
