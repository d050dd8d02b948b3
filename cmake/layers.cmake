# What native/generated/libraries.cmake calls. spec/libraries.ts tells what the arguments mean.

# Sets <name> to the path of a file in the build folder, which changes only when its text does.
function(aocl_write name file text)
  set(path ${CMAKE_CURRENT_BINARY_DIR}/layers/${file})
  file(CONFIGURE OUTPUT ${path} CONTENT "${text}\n" @ONLY)
  set(${name} ${path} PARENT_SCOPE)
endfunction()

# Sets <name> to the items, each on a line of its own, and matched and replaced as given.
function(aocl_lines name pattern replacement)
  list(TRANSFORM ARGN REPLACE "^${pattern}$" "${replacement}")
  list(JOIN ARGN ";\n" text)
  set(${name} "${text};\n" PARENT_SCOPE)
endfunction()

# Defines the interface library interface_<name>, which brings all that a layer needs for it.
function(aocl_add_interface name)
  cmake_parse_arguments(arg "X64_ONLY;IN_ARCHIVE" "" "FORWARDS;ALIASES;SOURCES" ${ARGN})
  if(arg_X64_ONLY AND NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    return()
  endif()
  add_library(interface_${name} INTERFACE)

  if(arg_SOURCES)
    list(TRANSFORM arg_SOURCES PREPEND ${PROJECT_SOURCE_DIR}/native/)
    add_library(${name}_sources OBJECT ${arg_SOURCES})
    target_compile_options(${name}_sources PRIVATE -falign-functions=32)
    target_sources(interface_${name} INTERFACE $<TARGET_OBJECTS:${name}_sources> ${${name}_objects})
    if(arg_IN_ARCHIVE)
      target_sources(aocl_static PRIVATE $<TARGET_OBJECTS:${name}_sources>)
    endif()
  endif()

  if(arg_ALIASES)
    aocl_lines(aliases "(.+)=(.+)" "EXTERN(\\2) \\1 = \\2" ${arg_ALIASES})
    aocl_write(script ${name}_aliases.ld "${aliases}")
    target_link_libraries(interface_${name} INTERFACE ${script})
    set(${name}_aliases "${aliases}" PARENT_SCOPE)
  endif()

  if(arg_FORWARDS AND AOCL_SHARED)
    aocl_lines(jumps "(.+)" "AOCL_FORWARD(\\1)" ${arg_FORWARDS})
    aocl_write(source ${name}.cpp "#include \"abi/layers/forward.hpp\"\n${jumps}")
    add_library(${name}_jumps OBJECT ${source})
    target_sources(interface_${name} INTERFACE $<TARGET_OBJECTS:${name}_jumps>)

    # The error handlers have their private names already.
    list(FILTER arg_FORWARDS EXCLUDE REGEX "xerbla_?$")
    aocl_lines(private_names "(.+)" "aocl_private_\\1 = \\1" ${arg_FORWARDS})
    aocl_write(script ${name}_private.ld "${private_names}")
    target_link_libraries(shared_core PRIVATE ${script})
  endif()
endfunction()

function(aocl_add_layer file)
  cmake_parse_arguments(arg "" "ARCHIVE" "INTERFACES;NEEDS" ${ARGN})
  set(interfaces)
  set(aliases)
  foreach(name IN LISTS arg_INTERFACES)
    if(TARGET interface_${name})
      list(APPEND interfaces interface_${name})
      string(APPEND aliases "${${name}_aliases}")
    endif()
  endforeach()
  if(NOT interfaces)
    return()
  endif()

  if(arg_ARCHIVE)
    aocl_write(script ${arg_ARCHIVE} "/* A linker script. libaocl.a, beside it, has the code. */
${aliases}INPUT(libaocl.a -lstdc++ -lm -ldl -lpthread)")
    install(FILES ${script} DESTINATION lib)
  endif()
  if(NOT AOCL_SHARED)
    return()
  endif()

  get_filename_component(folder lib/${file} DIRECTORY)
  get_filename_component(name ${file} NAME)
  file(RELATIVE_PATH to_core /${folder} /lib)
  string(MAKE_C_IDENTIFIER ${file} layer)
  add_library(${layer} SHARED)
  set_target_properties(${layer} PROPERTIES PREFIX "" OUTPUT_NAME ${name} SUFFIX ""
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder} LINKER_LANGUAGE CXX
    LINK_DEPENDS_NO_SHARED ON BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN")
  if(to_core)
    set_property(TARGET ${layer} APPEND PROPERTY INSTALL_RPATH "$ORIGIN/..")
  endif()
  list(TRANSFORM arg_NEEDS REPLACE "[^A-Za-z0-9]" _)
  target_link_libraries(${layer} PRIVATE ${interfaces} shared_core ${arg_NEEDS})
  target_link_options(${layer} PRIVATE LINKER:--gc-sections,--no-as-needed)
  # With `defs`, code that reaches for the core's state does not link, so it cannot get a second copy.
  if(NOT AOCL_SANITIZE)
    target_link_options(${layer} PRIVATE LINKER:-z,defs)
  endif()
  aocl_export_only(${layer} ${CMAKE_CURRENT_SOURCE_DIR}/layers/exports.map)
  install(TARGETS ${layer} DESTINATION ${folder})
endfunction()
