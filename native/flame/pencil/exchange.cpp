// Kågström's exchange. If A00 R - L A11 = A01 and B00 R - L B11 = B01, the columns of [-R; I] span
// the right deflating subspace of the second block, and those of [-L; I] the left one. So do their
// images under A and under B, and which of the three is accurate depends on the pencil. A trial
// decides.
#include <algorithm>

#include "flame/pencil/qz.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/small_system.hpp"

namespace aocl::flame {
namespace {

/// Up to 4 x 4, with zeros around it.
template <Scalar T>
struct SmallMatrix {
  Index rows;
  Index cols;
  T elements[16]{};

  Matrix<T> view() { return column_major(elements, rows, cols, 4); }
};

/// One reflector for each column of a subspace.
template <Scalar T>
struct SubspacePath {
  explicit SubspacePath(SmallMatrix<T> basis) : count(basis.cols) {
    T* x = basis.elements;
    // The first reflector does not reach the fourth row.
    if (x[3] != T{0}) rotate_few(x + 4, x, 1, 4, rotation_for(x[7], x[3]));
    steps[0] = reflector_step(x[0], x[1], x[2]);
    if (count == 1) return;
    reflect_each<3>(x + 4, 1, 0, 1, conjugate_of(steps[0]));
    steps[1] = reflector_step(x[5], x[6], x[7]);
  }

  void apply_to_rows(const Matrix<T>& m) const {
    for (Index k = 0; k < count; ++k) reflect_rows(m.block(k, 0, 3, m.cols), steps[k]);
  }
  void apply_to_columns(const Matrix<T>& m) const { path_kernels<T>().reflect(m, steps, count); }

  Index count;
  ReflectorStep<T> steps[2]{};
};

/// The elements down to so many diagonals under the main one, with a Frobenius norm of 1.
template <Scalar T>
SmallMatrix<T> normalized(const Matrix<T>& m, Index below) {
  SmallMatrix<T> result{m.rows, m.cols};
  Real<T> largest = least_normal<T>;
  for (Index j = 0; j < m.cols; ++j) {
    for (Index i = 0; i < smaller(j + below + 1, m.rows); ++i)
      largest = std::max(largest, abs1(result.view()(i, j) = m(i, j)));
  }
  Real<T> squares = 0;
  for (T& element : result.elements) squares += abs2(element /= largest);
  const Real<T> factor = squares > 0 ? 1 / std::sqrt(squares) : 1;
  for (T& element : result.elements) element *= factor;
  return result;
}

/// Multiples of [R; -I] and [L; -I].
template <Scalar T>
std::array<SmallMatrix<T>, 2> deflating_subspaces(std::array<SmallMatrix<T>, 2>& pair, Index above,
                                                  Index below) {
  const Index size = above * below;
  SmallSystem<T, 8> system(2 * size);
  for (const Index which : {0, 1}) {
    const auto [m00, m01, m10, m11] = pair[which].view().quarters(above);
    add_left_product(system, which * size, 0, operand(m00), below, 1);
    add_right_product(system, which * size, size, operand(m11), above, -1);
    copy<T>(m01, column_major(system.b + which * size, above, below, above));
  }
  const Real<T> scale =
      system.solve(unit_roundoff<T> * unit_roundoff<T>, 1 / least_squarable<T>).scale;
  std::array<SmallMatrix<T>, 2> bases{{{above + below, below}, {above + below, below}}};
  for (const Index which : {0, 1}) {
    const Matrix<T> basis = bases[which].view();
    copy<T>(column_major(system.b + which * size, above, below, above), basis.top(above));
    for (Index j = 0; j < below; ++j) basis(above + j, j) = -scale;
  }
  return bases;
}

/// The square of the size of the blocks that should come out as 0.
template <Scalar T>
Real<T> error_of_exchange(std::array<SmallMatrix<T>, 2> images, const SubspacePath<T>& left) {
  Real<T> error = 0;
  for (SmallMatrix<T>& image : images) {
    const Matrix<T> m = image.view();
    left.apply_to_rows(m);
    Real<T> squares = 0;
    for (Index j = 0; j < m.cols; ++j) {
      for (Index i = m.cols; i < m.rows; ++i) squares += abs2(m(i, j));
    }
    error = greater_or_nan(error, squares);
  }
  return error;
}

}  // namespace

template <Scalar T>
bool exchange_in_pencil(const Pencil<T>& pencil, Range upper_block, Index below) {
  constexpr Real<T> rounding = unit_roundoff<T> * unit_roundoff<T>;
  const Range both{upper_block.first, upper_block.size + below};
  std::array images{normalized(square_at(pencil.a, both), 1),
                    normalized(square_at(pencil.b, both), 0)};
  const auto bases = deflating_subspaces(images, upper_block.size, below);
  const SubspacePath<T> right(bases[0]);
  for (SmallMatrix<T>& image : images) {
    right.apply_to_columns(image.view());
    image.cols = below;
  }
  SubspacePath<T> left(bases[1]);
  Real<T> error = error_of_exchange(images, left);
  for (const SmallMatrix<T>& image : images) {
    if (error <= rounding) break;
    const SubspacePath<T> trial(image);
    if (const Real<T> its = error_of_exchange(images, trial); its < error) {
      error = its;
      left = trial;
    }
  }
  if (!(error <= 40 * 40 * rounding)) return false;

  for (const Matrix<T>& m : {pencil.a, pencil.b}) {
    right.apply_to_columns(m.block(0, both.first, both.end(), both.size));
    left.apply_to_rows(m.block(both.first, both.first, both.size, m.cols));
    for (Index j = both.first; j < both.first + below; ++j)
      std::fill_n(&m(both.first + below, j), upper_block.size, T{0});
  }
  if (!pencil.q.empty()) left.apply_to_columns(pencil.q.columns(both));
  if (!pencil.z.empty()) right.apply_to_columns(pencil.z.columns(both));
  const Rotator<T> rotator{pencil, {0, pencil.a.rows}};
  for (const Range block :
       {Range{both.first, below}, Range{both.first + below, upper_block.size}}) {
    if (block.size == 2) rotator.zero_by_rows(pencil.b, block.first, block.first, block.first);
  }
  return true;
}

AOCL_INSTANTIATE_FUNCTION(exchange_in_pencil);

}  // namespace aocl::flame
