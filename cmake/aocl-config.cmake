# find_package(aocl) defines aocl::static, and aocl::aocl, which is the shared library if there is one.
if(TARGET aocl::aocl)
  return()
endif()
get_filename_component(_aocl_root "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

add_library(aocl::static STATIC IMPORTED)
set_target_properties(aocl::static PROPERTIES
  IMPORTED_LOCATION "${_aocl_root}/lib/libaocl.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_aocl_root}/include"
  INTERFACE_LINK_LIBRARIES "stdc++;m;dl;-pthread")

if(EXISTS "${_aocl_root}/lib/libaocl.so")
  add_library(aocl::aocl SHARED IMPORTED)
  set_target_properties(aocl::aocl PROPERTIES
    IMPORTED_LOCATION "${_aocl_root}/lib/libaocl.so"
    INTERFACE_INCLUDE_DIRECTORIES "${_aocl_root}/include")
else()
  add_library(aocl::aocl ALIAS aocl::static)
endif()
