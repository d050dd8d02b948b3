// A large matrix is cut into tiles. The rotations within a pair of them are gathered, and go
// through the rest of the matrix as one product.
#include "flame/hermitian/jacobi.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/rotation.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

/// Zeroes elements (p, q) and (q, p), unless they are negligible beside their diagonal elements.
template <Scalar T>
bool rotate_away(const Matrix<T>& a, const Matrix<T>& z, Index p, Index q) {
  using R = Real<T>;
  const R first = std::real(a(p, p));
  const R second = std::real(a(q, q));
  const R size = modulus(a(q, p));
  const R beside = std::sqrt(std::abs(first)) * std::sqrt(std::abs(second));
  if (size <= std::max(unit_roundoff<T> * beside, least_normal<T>)) return false;
  const R half = (second - first) / 2;
  const R tangent = size / (half + std::copysign(modulus(std::complex<R>(half, size)), half));
  const R c = 1 / std::sqrt(1 + tangent * tangent);
  const T s = a(q, p) / size * (-tangent * c);
  for (const Matrix<T>& m : {a, z}) {
    if (!m.empty()) rotate(column(m, p), column(m, q), c, s);
  }
  a(p, p) = first - tangent * size;
  a(q, q) = second + tangent * size;
  a(p, q) = a(q, p) = 0;
  for (Index i = 0; i < a.rows; ++i) {
    a(p, i) = conjugate(a(i, p));
    a(q, i) = conjugate(a(i, q));
  }
  return true;
}

/// Pairs each variable from `first` on with those before it and before `end`. Says whether any pair
/// needed a rotation.
template <Scalar T>
bool sweep_pairs(const Matrix<T>& a, const Matrix<T>& z, Index first, Index end) {
  bool has_rotated = false;
  for (Index p = a.rows - 1; p >= first; --p) {
    for (Index q = smaller(p, end) - 1; q >= 0; --q)
      has_rotated = rotate_away(a, z, p, q) || has_rotated;
  }
  return has_rotated;
}

/// Calls `use(in the matrix, in a block that has both)` for each of two ranges.
void for_both(Range first, Range second, const auto& use) {
  use(first, Range{0, first.size});
  use(second, Range{first.size, second.size});
}

template <class T>
Matrix<T> part_at(const Matrix<T>& a, Range rows, Range cols) {
  return a.block(rows.first, cols.first, rows.size, cols.size);
}

/// An empty `first` stands for the pairs within `second`.
template <Scalar T>
bool sweep_tiles(const Matrix<T>& a, const Matrix<T>& z, Range first, Range second) {
  const Index order = first.size + second.size;
  const ScratchMatrix<T> block(order, order);
  const ScratchMatrix<T> v(order, order);
  for_both(first, second, [&](Range cols, Range own_cols) {
    for_both(first, second, [&](Range rows, Range own_rows) {
      assign(part_at<T>(block, own_rows, own_cols), part_at(a, rows, cols));
    });
  });
  fill_with_diagonal(whole<T>(v), 0, 1);
  if (!sweep_pairs<T>(block, v, first.size, first.size == 0 ? order : first.size)) return false;
  transform_variables<T>(a, z, first, second, v, block);
  return true;
}

template <Scalar T>
bool sweep_matrix(const Matrix<T>& a, const Matrix<T>& z) {
  const Index n = a.rows;
  const Index width = panel_width(tuned::hermitian::jacobi_panel);
  if (n <= 3 * width) return sweep_pairs(a, z, 0, n);
  const auto tile_before = [&](Index end) {
    return Range{larger(end - width, 0), smaller(width, end)};
  };
  bool has_rotated = false;
  for (Range second = tile_before(n); second.size > 0; second = tile_before(second.first)) {
    has_rotated = sweep_tiles(a, z, {0, 0}, second) || has_rotated;
    for (Range first = tile_before(second.first); first.size > 0 && !cancelled();
         first = tile_before(first.first))
      has_rotated = sweep_tiles(a, z, first, second) || has_rotated;
  }
  return has_rotated;
}

}  // namespace

template <Scalar T>
void transform_variables(const Matrix<T>& a, const Matrix<T>& z, Range first, Range second,
                         ConstMatrix<T> v, ConstMatrix<T> block) {
  const ScratchMatrix<T> old(a.rows, v.rows);
  for (const Matrix<T>& m : {a, z}) {
    if (m.empty()) continue;
    for_both(first, second,
             [&](Range cols, Range own) { assign(old.columns(own), m.columns(cols)); });
    for_both(first, second,
             [&](Range cols, Range own) { set_product(m.columns(cols), old, v.columns(own)); });
  }
  for_both(first, second, [&](Range cols, Range own_cols) {
    for_both(first, second, [&](Range rows, Range own_rows) {
      assign(part_at(a, rows, cols), part_at(block, own_rows, own_cols));
    });
    for (const Range others :
         {Range{0, first.first}, Range{first.end(), second.first - first.end()},
          Range{second.end(), a.rows - second.end()}})
      assign(part_at(a, cols, others), adjoint(part_at(a, others, cols)));
  });
}

template <Scalar T>
bool diagonalize_by_jacobi(const Matrix<T>& a, const Matrix<T>& z) {
  for (int sweep = 0; sweep < 60 && !cancelled(); ++sweep) {
    if (!sweep_matrix(a, z)) return true;
  }
  return false;
}

AOCL_INSTANTIATE_FUNCTION(transform_variables);
AOCL_INSTANTIATE_FUNCTION(diagonalize_by_jacobi);

}  // namespace aocl::flame
