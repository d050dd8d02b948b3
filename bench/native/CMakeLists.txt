aocl_add_kernels(peak_kernels peak_kernel.cpp)
aocl_add_addon(bench addon.cpp ${peak_kernels})
target_link_libraries(bench_node PRIVATE aocl_core ${CMAKE_DL_LIBS})
# Not build/Release, where prebuildify would take it for the product.
set_target_properties(bench_node PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
