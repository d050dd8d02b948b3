// Kågström's exchange. If A00 R - L A11 = A01 and B00 R - L B11 = B01, the columns of [-R; I] span
// the right deflating subspace of the second block, and those of [-L; I] the left one. So do their
// images under A and under B, and which of the three is accurate depends on the pencil. A trial
// decides.
#include "flame/schur/reorder.hpp"

#include "flame/pencil/rotator.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"
#include "flame/support/safe_scale.hpp"
#include "flame/support/small_system.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
struct SmallMatrix : Matrix<T> {
  explicit SmallMatrix(Index order) : Matrix<T>(column_major(memory, order, order, 4)) {}
  SmallMatrix(const SmallMatrix&) = delete;
  SmallMatrix& operator=(const SmallMatrix&) = delete;

  /// Replaces the matrix by an orthogonal one whose first columns span what those span now.
  void orthogonalize(Index count) {
    T tau[2];
    factor_qr<T>(this->left(count), {tau, count, 1});
    expand_reflectors<T>(*this, {tau, count, 1}, qr_form);
  }

  T memory[16]{};
};

template <Scalar T>
class Exchange {
  using R = Real<T>;

 public:
  Exchange(const Pencil<T>& pencil, Range upper_block, Index below)
      : q(upper_block.size + below),
        z(q.rows),
        scaled_{SmallMatrix<T>(q.rows), SmallMatrix<T>(q.rows)},
        below_(below) {
    const Range both{upper_block.first, q.rows};
    copy_part<T>({square_at(pencil.a, both), 1, 4}, scaled_[0]);
    copy_part<T>(upper_part(square_at(pencil.b, both)), scaled_[1]);
    for (const Matrix<T>& m : scaled_)
      rescale(whole(m), std::max(norm<T>(NormKind::frobenius, whole(m)), least_normal<T>), 1);

    SmallMatrix<T> trial(q.rows);
    find_subspaces(upper_block.size, trial);
    z.orthogonalize(below);
    for (int source = 0; source <= 2; ++source) {
      if (source > 0) set_product(trial.left(below), scaled_[source - 1], z.left(below));
      trial.orthogonalize(below);
      if (const R error = error_with(trial); error < error_) {
        error_ = error;
        assign<T>(q, trial);
      }
    }
  }

  bool is_stable() const { return error_ <= 40 * unit_roundoff<T>; }

  SmallMatrix<T> q;
  SmallMatrix<T> z;

 private:
  void find_subspaces(Index above, const Matrix<T>& left) const {
    const Index size = above * below_;
    SmallSystem<T, 8> system(2 * size);
    for (const Index which : {0, 1}) {
      const auto [m00, m01, m10, m11] = scaled_[which].quarters(above);
      add_left_product(system, which * size, 0, operand(m00), below_, 1);
      add_right_product(system, which * size, size, operand(m11), above, -1);
      copy<T>(m01, column_major(system.b + which * size, above, below_, above));
    }
    const R scale = system.solve(unit_roundoff<T> * unit_roundoff<T>, 1 / least_squarable<T>).scale;
    for (const Index which : {0, 1}) {
      const Matrix<T>& basis = which == 0 ? z : left;
      copy<T>(column_major(system.b + which * size, above, below_, above),
              basis.block(0, 0, above, below_));
      for (Index j = 0; j < below_; ++j) basis(above + j, j) = -scale;
    }
  }

  /// The size of the blocks that should come out as 0.
  R error_with(const Matrix<T>& left) const {
    R error = 0;
    SmallMatrix<T> image(q.rows);
    SmallMatrix<T> corner(q.rows);
    const Matrix<T> dropped = corner.block(0, 0, q.rows - below_, below_);
    for (const Matrix<T>& m : scaled_) {
      set_product(image.left(below_), m, z.left(below_));
      set_product(dropped, adjoint(left.from(0, below_)), image.left(below_));
      error = greater_or_nan(error, norm<T>(NormKind::frobenius, whole(dropped)));
    }
    return error;
  }

  SmallMatrix<T> scaled_[2];
  Index below_;
  R error_ = std::numeric_limits<R>::infinity();
};

template <Scalar T>
bool exchange_in_pencil(const Pencil<T>& pencil, Range upper_block, Index below) {
  const Exchange<T> exchange(pencil, upper_block, below);
  if (!exchange.is_stable()) return false;
  const Range both{upper_block.first, upper_block.size + below};
  const Matrix<T> q = exchange.q;
  const Matrix<T> z = exchange.z;
  for (const Matrix<T>& m : {pencil.a, pencil.b}) {
    multiply_in_place(m.block(both.first, both.first, both.size, m.cols).transposed(),
                      operand(q).conjugate());
    multiply_in_place(m.block(0, both.first, both.end(), both.size), z);
    fill(whole(square_at(m, both).from(below, 0).left(below)), 0);
  }
  if (!pencil.q.empty()) multiply_in_place(pencil.q.columns(both), q);
  if (!pencil.z.empty()) multiply_in_place(pencil.z.columns(both), z);
  bool converged = true;
  for (const Range block :
       {Range{both.first, below}, Range{both.first + below, upper_block.size}}) {
    if (block.size == 2)
      Rotator<T>{pencil, {0, pencil.a.rows}}.zero_by_rows(pencil.b, block.first, block.first,
                                                          block.first);
    converged = iterate_qz(pencil, block, true) == 0 && converged;
  }
  return converged;
}

/// Calls `move(a, exchange)` on the pencil with dense columns, away from overflow and underflow.
template <Scalar T, class Move>
bool reorder(const Pencil<T>& pencil, const Move& move) {
  const DensePencil<T> memory(pencil);
  const Pencil<T> dense = memory;
  const Banded<T> form{dense.a, ComplexScalar<T> ? 0 : 1, dense.a.cols};
  const SafeScale<T> scale_of_a(form, least_squarable<T>);
  const SafeScale<T> scale_of_b(upper_part(dense.b), least_squarable<T>);
  const bool moved = move(dense.a, [&](Range upper_block, Index below) {
    return exchange_in_pencil(dense, upper_block, below);
  });
  scale_of_a.undo(form);
  scale_of_b.undo(upper_part(dense.b));
  return moved;
}

}  // namespace

template <Scalar T>
bool move_to_front_of_pencil(const Pencil<T>& pencil, const Flag* chosen) {
  return reorder(pencil, [&](const Matrix<T>& a, const auto& exchange) {
    return move_chosen(a, chosen, exchange);
  });
}

template <Scalar T>
Scratch reorder_pencil_scratch(Index n) {
  return InColumnMajor<T>::scratch() | qr_scratch<T>(4, 2) | reflectors_scratch<T>(4, 2, 4) |
         multiply_in_place_scratch<T>(n, 4);
}

template <Scalar T>
bool move_eigenvalue_of_pencil(const Pencil<T>& pencil, Index& from, Index& to) {
  return reorder(pencil, [&](const Matrix<T>& a, const auto& exchange) {
    return move_row(a, from, to, exchange);
  });
}

AOCL_INSTANTIATE_FUNCTION(move_eigenvalue_of_pencil);
AOCL_INSTANTIATE_FUNCTION(move_to_front_of_pencil);
AOCL_INSTANTIATE_FUNCTION(reorder_pencil_scratch);

}  // namespace aocl::flame
