add_executable(libm_accuracy main.cpp subjects.cpp samples.cpp judge.cpp complex.cpp)
target_link_libraries(libm_accuracy PRIVATE aocl_core mpfr gmp)
set_target_properties(libm_accuracy PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
