# What `cmake --install` puts under a prefix beside the libraries. That prefix is all of @aocl/sdk,
# and can be moved.
include(CMakePackageConfigHelpers)

set(runtime_libraries "-lstdc++ -lm -ldl -pthread")
if(NOT AOCL_SHARED)
  set(public_libraries ${runtime_libraries})
endif()
install(DIRECTORY native/generated/include/ DESTINATION include)

configure_file(cmake/aocl.pc.in aocl.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/aocl.pc DESTINATION lib/pkgconfig)

# A program keeps working in every later release.
write_basic_package_version_file(aocl-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/aocl-config.cmake ${PROJECT_BINARY_DIR}/aocl-config-version.cmake
  DESTINATION lib/cmake/aocl)
