#include "flame/kernels/squares.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T>
[[gnu::flatten]] void add_squares_by_columns(const flame::Matrix<const T>& a, double* sums) {
  const Index width = a.cols * parts<T>;
  for (Index i = 0; i < a.rows; ++i) {
    const Real<T>* x = reals(a.data + i * a.row_stride);
    Index j = 0;
    for (; j + lanes<double> <= width; j += lanes<double>) {
      Vector<double> v;
      if constexpr (sizeof(Real<T>) == 4) {
        v = load_widened(x + j);
      } else {
        v = load(x + j);
      }
      store(sums + j, multiply_add(v, v, load(sums + j)));
    }
    for (; j < width; ++j) sums[j] += double{x[j]} * x[j];
  }
}

template <Scalar T>
constexpr flame::SquareKernels<T> make(flame::SquareKernels<T> /*type*/) {
  return {add_squares_by_columns<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::SquareKernels, make)
