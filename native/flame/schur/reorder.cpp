// Bai and Demmel's exchange. If T00 X - X T11 = T01, the columns of [-X; I] span the invariant
// subspace of T11, and the Q of their QR factorization brings that to the front.
#include "flame/schur/reorder.hpp"

#include "flame/accuracy/condition.hpp"
#include "flame/blas.hpp"
#include "flame/schur/bulge.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/column_major.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/small_system.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
void reflect_rows_along(const Matrix<T>& rows, const ReflectorStep<T>* path, Index count) {
  for (Index k = 0; k < count; ++k) reflect_rows(rows.block(k, 0, 3, rows.cols), path[k]);
}

/// One reflector for each column of [-X; I]. `d` has its largest element near 1.
template <Scalar T>
void find_exchange(const Matrix<T>& d, Index above, ReflectorStep<T>* path) {
  const auto [d00, d01, d10, d11] = d.quarters(above);
  const Index below = d11.rows;
  T memory[8]{};
  const Matrix<T> basis = column_major(memory, d.rows, below, 4);
  if (d.rows == 2) {
    basis(0, 0) = d01(0, 0);
    basis(1, 0) = d11(0, 0) - d00(0, 0);
  } else {
    SmallSystem<T, 4> system(above * below);
    add_left_product(system, 0, 0, operand(d00), below, 1);
    add_right_product(system, 0, 0, operand(d11), above, -1);
    copy<T>(d01, column_major(system.b, above, below, above));
    const Real<T> scale =
        system.solve(unit_roundoff<T> * unit_roundoff<T>, 1 / least_squarable<T>).scale;
    for (Index j = 0; j < below; ++j) {
      for (Index i = 0; i < above; ++i) basis(i, j) = -system.b[i + j * above];
      basis(above + j, j) = scale;
    }
  }
  for (Index k = 0; k < below; ++k) {
    T* x = memory + 5 * k;
    path[k] = reflector_step(x[0], x[1], x[2]);
    reflect_rows(basis.block(k, k + 1, 3, below), path[k]);
  }
}

}  // namespace

template <Scalar T>
bool exchange_blocks(const SchurWork<T>& work, Range upper_block, Index below) {
  using R = Real<T>;
  const Matrix<T>& t = work.h;
  const Range both{upper_block.first, upper_block.size + below};
  const Matrix<T> stored = square_at(t, both);
  const T first_value = stored(0, 0);
  const T last_value = stored(both.size - 1, both.size - 1);

  // A trial on a scaled copy shows whether the block under the diagonal comes out as 0.
  T memory[16]{};
  const Matrix<T> d = column_major(memory, both.size, both.size, 4);
  R largest = least_normal<T>;
  for (Index j = 0; j < d.cols; ++j) {
    for (Index i = 0; i < d.rows; ++i) {
      if (i <= j || (i == j + 1 && i != upper_block.size)) d(i, j) = stored(i, j);
      largest = std::max(largest, abs1(d(i, j)));
    }
  }
  const R unit = power_of_two_below(largest);
  for (T& element : memory) element /= unit;
  ReflectorStep<T> path[2];
  find_exchange(d, upper_block.size, path);
  const auto reflect_path = path_kernels<T>().reflect;
  reflect_rows_along(d, path, below);
  reflect_path(d, path, below);
  for (Index j = 0; j < below; ++j) {
    for (Index i = below; i < d.rows; ++i) {
      if (d.rows > 2 && !(abs1(d(i, j)) <= 20 * unit_roundoff<T> * (largest / unit))) return false;
      d(i, j) = 0;
    }
  }

  for (Index j = 0; j < d.cols; ++j) {
    // A complex form stores nothing under its diagonal.
    const Index rows = smaller(j + (ComplexScalar<T> ? 1 : 2), d.rows);
    for (Index i = 0; i < rows; ++i) stored(i, j) = d(i, j) * unit;
  }
  reflect_rows_along(t.block(both.first, both.end(), both.size, t.cols), path, below);
  reflect_path(t.block(0, both.first, both.first, both.size), path, below);
  if (!work.z.empty()) reflect_path(work.z.columns(both), path, below);
  below == 1 ? void(stored(0, 0) = last_value) : work.standardize_at(both.first);
  upper_block.size == 1 ? void(stored(below, below) = first_value)
                        : work.standardize_at(both.first + below);
  return true;
}

template <Scalar T>
bool move_eigenvalue(const Matrix<T>& t, const Matrix<T>& z, Index& from, Index& to) {
  const InColumnMajor<T> dense_t(t);
  const InColumnMajor<T> dense_z(z);
  return move_row<T>(dense_t, from, to, [&](Range upper_block, Index below) {
    return exchange_blocks<T>({dense_t, dense_z, true}, upper_block, below);
  });
}

template <Scalar T>
bool move_to_front(const Matrix<T>& t, const Matrix<T>& z, const Flag* chosen) {
  const InColumnMajor<T> dense_t(t);
  const InColumnMajor<T> dense_z(z);
  return move_chosen<T>(dense_t, chosen, [&](Range upper_block, Index below) {
    return exchange_blocks<T>({dense_t, dense_z, true}, upper_block, below);
  });
}

template <Scalar T>
Scratch reorder_scratch() {
  return InColumnMajor<T>::scratch();
}

/// The spectral projector is [I X; 0 0] for the X above, and its norm is the condition number.
template <Scalar T>
Real<T> cluster_condition(Matrix<const T> t, Index count) {
  const auto [t00, t01, t10, t11] = t.quarters(count);
  const ScratchMatrix<T> x(t01.rows, t01.cols);
  assign(x, t01);
  const Real<T> scale = solve_sylvester<T>(t00, as_it_is, -1, t11, as_it_is, x).scale;
  return scale / hypotenuse(scale, norm<T>(NormKind::frobenius, whole(x)));
}

template <Scalar T>
Real<T> subspace_separation(Matrix<const T> t, Index count) {
  const auto [t00, t01, t10, t11] = t.quarters(count);
  if (t01.empty()) return norm<T>(NormKind::one, {t, 1, t.cols});
  // Right-hand sides near the size of T keep the solutions in range.
  const Real<T> unit = std::sqrt(power_of_two_below(norm<T>(NormKind::largest, {t, 1, t.cols})));
  return unit / estimate_norm<T>(t01.rows * t01.cols, [&](const Matrix<T>& x, bool adjoint) {
           const Op op = as_it_is.adjoint_if(adjoint);
           rescale(whole(x), 1, unit);
           const auto outcome = solve_sylvester<T>(t00, op, -1, t11, op,
                                                   column_major(x.data, count, t01.cols, count));
           rescale(whole(x), outcome.scale, 1);
         });
}

template <Scalar T>
Scratch cluster_scratch(Index n, Index count) {
  const Scratch sylvester = blas_scratch(n, n);
  return (matrix_scratch<T>(count, n - count) + sylvester) |
         estimate_scratch<T>(count * (n - count), sylvester);
}

AOCL_INSTANTIATE_FUNCTION(exchange_blocks);
AOCL_INSTANTIATE_FUNCTION(move_eigenvalue);
AOCL_INSTANTIATE_FUNCTION(move_to_front);
AOCL_INSTANTIATE_FUNCTION(reorder_scratch);
AOCL_INSTANTIATE_FUNCTION(cluster_condition);
AOCL_INSTANTIATE_FUNCTION(subspace_separation);
AOCL_INSTANTIATE_FUNCTION(cluster_scratch);

}  // namespace aocl::flame
