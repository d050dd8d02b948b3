aocl_add_kernels(bench_kernels map_kernel.cpp peak_kernel.cpp)
aocl_add_addon(bench addon.cpp ${bench_kernels})
target_link_libraries(bench_node PRIVATE aocl_core ${CMAKE_DL_LIBS})
# Not build/Release, where prebuildify would take it for the product.
set_target_properties(bench_node PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# `npm run bench:serial`
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_executable(serial_share ../serial/main.cpp ../serial/machine.cpp ../serial/pool.cpp)
  target_link_libraries(serial_share PRIVATE aocl_core)
  target_link_options(serial_share PRIVATE
    LINKER:--wrap=_ZN4aocl11current_cpuEv,--wrap=_ZN4aocl16host_l3_scheduleEv)
  set_target_properties(serial_share PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()
