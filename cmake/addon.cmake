# aocl_add_addon(<name> <sources>...) builds <name>.node. It needs AOCL_NODE_INCLUDE.
function(aocl_add_addon name)
  add_library(${name}_node SHARED ${ARGN})
  set_target_properties(${name}_node PROPERTIES OUTPUT_NAME ${name} PREFIX "" SUFFIX .node)
  target_include_directories(${name}_node SYSTEM PRIVATE ${AOCL_NODE_INCLUDE})
  target_compile_definitions(${name}_node PRIVATE
    NAPI_VERSION=8
    NODE_ADDON_API_CPP_EXCEPTIONS
    NODE_ADDON_API_DISABLE_DEPRECATED
    # A worker can be terminated in the middle of a call, which must not end the process.
    NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
  aocl_export_only(${name}_node ${PROJECT_SOURCE_DIR}/native/node/exports.map)

  # Node-API's functions are in the program that loads the addon.
  if(APPLE)
    target_link_options(${name}_node PRIVATE LINKER:-undefined,dynamic_lookup)
  elseif(WIN32)
    set(imports ${CMAKE_CURRENT_BINARY_DIR}/libnode_api.a)
    execute_process(COMMAND ${CMAKE_DLLTOOL} -m i386:x86-64 -d ${AOCL_NODE_DEF} -l ${imports})
    target_link_libraries(${name}_node PRIVATE ${imports} -static)
  endif()
endfunction()

# Hidden visibility leaves the standard library's templates exported. A version script does not.
function(aocl_export_only library script)
  if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    target_link_options(${library} PRIVATE LINKER:--version-script=${script})
    set_target_properties(${library} PROPERTIES LINK_DEPENDS ${script})
  endif()
endfunction()
