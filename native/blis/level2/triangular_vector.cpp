#include "blis/level2/triangular_vector.hpp"

#include "blis/kernels/vectors.hpp"
#include "blis/level2/dense_vector.hpp"
#include "blis/level2/matrix_vector.hpp"
#include "core/arithmetic.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::blis {
namespace {

/// Whether the work runs from the start of x to its end. A solve starts from the end that depends
/// on nothing else, and a product ends there.
template <bool Solve, class T>
bool is_ascending(const Band<T>& a) {
  return (a.lower != a.transposed) == Solve;
}

/// For band and packed storage.
template <bool Solve, Scalar T>
void column_by_column(const Band<const T>& a, T* x) {
  const auto& kernels = kernels_for<VectorKernels<T>>(settings().target);
  for (Index step = 0; step < a.cols; ++step) {
    const Index j = is_ascending<Solve>(a) ? step : a.cols - 1 - step;
    const auto [first, size] = a.off_diagonal(j);
    const auto with_diagonal = [&](T value) {
      if (a.unit) return value;
      const T diagonal = conjugate_if(a.conjugated, *a.at(j, j));
      return Solve ? quotient(value, diagonal) : times(value, diagonal);
    };
    if (a.transposed) {
      const T sum = kernels.dot(size, a.at(first, j), x + first, a.conjugated);
      x[j] = Solve ? with_diagonal(x[j] - sum) : with_diagonal(x[j]) + sum;
    } else {
      const T before = x[j];
      x[j] = with_diagonal(before);
      kernels.axpy(size, Solve ? -x[j] : before, a.at(first, j), x + first, a.conjugated);
    }
  }
}

/// As many columns as gemv's kernel takes at a pass.
template <Scalar T>
constexpr int slab = 8 / parts<T>;

/// A diagonal block of at most one slab, unrolled in registers.
template <bool Solve, Scalar T>
AOCL_INLINE void in_registers(const Band<const T>& a, Range block, T* x) {
  // An upper triangle is a lower one in reverse order.
  const bool reversed = a.lower == a.transposed;
  const Index start = reversed ? block.end() - 1 : block.first;
  const Index direction = reversed ? -1 : 1;
  const MatrixView<const T> stored{a.at(start, start), block.size, block.size, direction,
                                   direction * a.step};
  const MatrixView<const T> lower = a.transposed ? stored.transposed() : stored;
  const VectorView<T> part{x + start, block.size, direction};

  T known[slab<T>];
#pragma GCC unroll 8
  for (int i = 0; i < slab<T>; ++i) {
    if (i == block.size) return;
    known[i] = part[i];
    const T diagonal = a.unit ? T{1} : conjugate_if(a.conjugated, lower(i, i));
    T value = Solve || a.unit ? known[i] : times(known[i], diagonal);
#pragma GCC unroll 8
    for (int j = 0; j < i; ++j) {
      const T term = times(conjugate_if(a.conjugated, lower(i, j)), known[j]);
      value += Solve ? -term : term;
    }
    // A reciprocal does not wait for the values before it, as a division would.
    if (Solve && !a.unit)
      value = has_safe_reciprocal(diagonal) ? times(value, reciprocal(diagonal)) : value / diagonal;
    if (Solve) known[i] = value;
    part[i] = value;
  }
}

/// Adds to, or for a solve takes from, one part of x what the other part contributes to it. The
/// stored columns `cols` couple them with the stored rows `rows`.
template <bool Solve, Scalar T>
AOCL_INLINE void couple(const Band<const T>& a, Range rows, Range cols, T* x) {
  if (rows.size == 0) return;
  Operand<T> stored{a.block(rows, cols), a.conjugated};
  add_product(T(Solve ? -1 : 1), a.transposed ? stored.transposed() : stored,
              x + (a.transposed ? rows : cols).first, x + (a.transposed ? cols : rows).first);
}

/// For full storage. Gemv does nearly all the work: a slab of columns at a time, or in a large
/// triangle enough of them for threads.
template <bool Solve, Scalar T>
void by_blocks(const Band<const T>& a, Range whole, T* x) {
  const Index width = whole.size <= tuned::level2::most_order_without_panels
                          ? slab<T>
                          : tuned::level2::triangle_panel;
  const Index blocks = ceil_div(whole.size, width);
  for (Index step = 0; step < blocks; ++step) {
    const Index first = whole.first + (is_ascending<Solve>(a) ? step : blocks - 1 - step) * width;
    const Range cols{first, smaller(width, whole.end() - first)};
    const Range rows = a.lower ? Range{cols.end(), whole.end() - cols.end()}
                               : Range{whole.first, first - whole.first};
    if (a.transposed == Solve) couple<Solve>(a, rows, cols, x);
    width == slab<T> ? in_registers<Solve>(a, cols, x) : by_blocks<Solve>(a, cols, x);
    if (a.transposed != Solve) couple<Solve>(a, rows, cols, x);
  }
}

template <bool Solve, Scalar T>
void apply(const Band<const T>& a, const VectorView<T>& x) {
  const DenseVector<T> dense(x);
  if (a.is_full_triangle()) return by_blocks<Solve>(a, {0, x.size}, dense.data());
  column_by_column<Solve>(a, dense.data());
}

}  // namespace

template <Scalar T>
void solve_triangular_vector(const Band<const T>& a, const VectorView<T>& x) {
  apply<true>(a, x);
}

template <Scalar T>
void multiply_triangular_vector(const Band<const T>& a, const VectorView<T>& x) {
  apply<false>(a, x);
}

#define AOCL_INSTANTIATE(T)                                                          \
  template void solve_triangular_vector(const Band<const T>&, const VectorView<T>&); \
  template void multiply_triangular_vector(const Band<const T>&, const VectorView<T>&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
