#include "blis/triangular_vector.hpp"

#include "blis/dense_vector.hpp"
#include "blis/kernels/vectors.hpp"
#include "blis/matrix_vector.hpp"
#include "core/arithmetic.hpp"
#include "core/settings.hpp"

namespace aocl::blis {
namespace {

/// Takes the stored columns of a diagonal block one at a time. A solve starts from the end of x
/// that depends on nothing else, and a product ends there.
template <bool Solve, Scalar T, class Axpy, class Dot>
AOCL_INLINE void column_by_column(const Band<const T>& a, Range block, T* x, const Axpy& axpy,
                                  const Dot& dot) {
  const bool ascending = (a.lower != a.transposed) == Solve;
  for (Index step = 0; step < block.size; ++step) {
    const Index j = ascending ? block.first + step : block.end() - 1 - step;
    const Index first = larger(a.off_diagonal(j).first, block.first);
    const Index size = smaller(a.off_diagonal(j).end(), block.end()) - first;
    const T* column = a.at(first, j);
    const auto with_diagonal = [&](T value) {
      if (a.unit) return value;
      const T diagonal = conjugate_if(a.conjugated, *a.at(j, j));
      return Solve ? quotient(value, diagonal) : times(value, diagonal);
    };
    if (a.transposed) {
      const T sum = dot(size, column, x + first, a.conjugated);
      x[j] = Solve ? with_diagonal(x[j] - sum) : with_diagonal(x[j]) + sum;
    } else {
      const T before = x[j];
      x[j] = with_diagonal(before);
      axpy(size, Solve ? -x[j] : before, column, x + first, a.conjugated);
    }
  }
}

/// Halving leaves nearly all the work to gemv, which reads several columns at once and has threads.
template <bool Solve, Scalar T>
void by_halves(const Band<const T>& a, Range block, T* x) {
  constexpr Index leaf = 8;
  if (block.size <= leaf) {
    const auto axpy = [](Index n, T alpha, const T* u, T* v, bool conjugate) {
      for (Index i = 0; i < n; ++i) v[i] += times(alpha, conjugate_if(conjugate, u[i]));
    };
    const auto dot = [](Index n, const T* u, const T* v, bool conjugate) {
      T sum{};
      for (Index i = 0; i < n; ++i) sum += times(conjugate_if(conjugate, u[i]), v[i]);
      return sum;
    };
    return column_by_column<Solve>(a, block, x, axpy, dot);
  }
  const Range head{block.first, round_up(block.size / 2, leaf)};
  const Range tail{head.end(), block.size - head.size};
  const Operand<T> stored{a.lower ? a.block(tail, head) : a.block(head, tail), a.conjugated};
  // One half of x depends on the other through that block.
  const auto [source, dependent] =
      a.lower != a.transposed ? std::pair{head, tail} : std::pair{tail, head};
  by_halves<Solve>(a, Solve ? source : dependent, x);
  add_product(T(Solve ? -1 : 1), a.transposed ? stored.transposed() : stored, x + source.first,
              x + dependent.first);
  by_halves<Solve>(a, Solve ? dependent : source, x);
}

template <bool Solve, Scalar T>
void apply(const Band<const T>& a, VectorView<T> x) {
  const DenseVector<T> dense(x);
  if (a.is_full_triangle()) return by_halves<Solve>(a, {0, x.size}, dense.data());
  const auto& kernels = kernels_for<VectorKernels<T>>(settings().target);
  column_by_column<Solve>(a, {0, x.size}, dense.data(), kernels.axpy, kernels.dot);
}

}  // namespace

template <Scalar T>
void solve_triangular_vector(const Band<const T>& a, VectorView<T> x) {
  apply<true>(a, x);
}

template <Scalar T>
void multiply_triangular_vector(const Band<const T>& a, VectorView<T> x) {
  apply<false>(a, x);
}

#define AOCL_INSTANTIATE(T)                                                   \
  template void solve_triangular_vector(const Band<const T>&, VectorView<T>); \
  template void multiply_triangular_vector(const Band<const T>&, VectorView<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)

}  // namespace aocl::blis
