// Reordering the eigenvalues of a generalized Schur form, by exchanging neighbours.
#include "flame/schur/reorder.hpp"

#include "flame/pencil/qz.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {
namespace {

/// Calls `move(a, exchange)` on the pencil with dense columns, away from overflow and underflow.
template <Scalar T, class Move>
bool reorder(const Pencil<T>& pencil, const Move& move) {
  const DensePencil<T> memory(pencil);
  const Pencil<T> dense = memory;
  const Banded<T> form{dense.a, ComplexScalar<T> ? 0 : 1, dense.a.cols};
  const SafeScale<T> scale_of_a(form, least_squarable<T>);
  const SafeScale<T> scale_of_b(upper_part(dense.b), least_squarable<T>);
  const bool moved = move(dense.a, [&](Range upper_block, Index below) {
    // The iteration puts each block in standard form.
    return exchange_in_pencil(dense, upper_block, below) &&
           iterate_qz(dense, {upper_block.first, below}, true) == 0 &&
           iterate_qz(dense, {upper_block.first + below, upper_block.size}, true) == 0;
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
  return InColumnMajor<T>::scratch() | iterate_qz_scratch<T>(n);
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
