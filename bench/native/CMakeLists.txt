aocl_add_kernels(bench_kernels map_kernel.cpp peak_kernel.cpp)
aocl_add_addon(bench addon.cpp ${bench_kernels})
target_link_libraries(bench_node PRIVATE aocl_core ${CMAKE_DL_LIBS})
# Not build/Release, where prebuildify would take it for the product.
set_target_properties(bench_node PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
