// The parts of the QZ iteration. Everything here needs dense columns.
#pragma once

#include "flame/pencil/rotator.hpp"
#include "flame/schur/chain.hpp"
#include "flame/schur/deflation.hpp"

namespace aocl::flame {

/// Shifts are quotients, and may need more range than single precision has.
template <Scalar T>
using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;

/// What the elements of a pencil are measured against. Its windows are judged by the same.
template <std::floating_point R>
struct PencilScales {
  R size_of_a;
  /// An element on the diagonal of B that is no larger counts as 0.
  R noise_in_b;
  /// Powers of two, so that the bits of an eigenvalue do not depend on the rest of the matrices.
  double unit_of_a;
  double unit_of_b;
  /// B is graded by columns, and must stay so.
  bool is_exact;
};

/// A pencil on its way to Schur form. Its shifts are in the units of its scales.
template <Scalar T>
struct QzWork : Rotator<T> {
  PencilScales<Real<T>> scales;

  Wide<T> in_a(Index i, Index j) const {
    return static_cast<Wide<T>>(this->a(i, j)) / scales.unit_of_a;
  }
  Wide<T> in_b(Index i, Index j) const {
    return static_cast<Wide<T>>(this->b(i, j)) / scales.unit_of_b;
  }

  /// The 2 x 2 block at row j of A times the inverse of that of B, by columns.
  std::array<Wide<T>, 4> quotient_at(Index j) const {
    const Wide<T> top = quotient(in_a(j, j), in_b(j, j));
    const Wide<T> under = quotient(in_a(j + 1, j), in_b(j, j));
    return {top, under, quotient(in_a(j, j + 1) - top * in_b(j, j + 1), in_b(j + 1, j + 1)),
            quotient(in_a(j + 1, j + 1) - under * in_b(j, j + 1), in_b(j + 1, j + 1))};
  }

  /// Whether there is no infinite eigenvalue to be seen in these rows.
  bool is_finite_in(Range rows) const {
    for (Index j = rows.first; j < rows.end(); ++j) {
      if (!(modulus(this->b(j, j)) > scales.noise_in_b)) return false;
    }
    return true;
  }
};

/// The QZ iteration on some rows of a pencil, which are apart from the rest. Unless B `is_exact`,
/// what is negligible beside its norm counts as 0. Returns as `reduce_to_generalized_schur`.
template <Scalar T>
Index iterate_qz(const Pencil<T>& pencil, Range active, bool wants_form, bool is_exact = false);
template <Scalar T>
Index iterate_scaled_qz(const Pencil<T>& pencil, Range active, bool wants_form,
                        const PencilScales<Real<T>>& scales);
/// Of either.
template <Scalar T>
Scratch iterate_qz_scratch(Index n);

/// Up to this order, one bulge at a time is faster.
Index small_pencil_order();

/// Early deflation on an unreduced block, and unless that found much, a sweep with many shifts.
template <Scalar T>
void take_multishift_turn(const QzWork<T>& work, Range block);
template <Scalar T>
Scratch multishift_turn_scratch(Index n);

/// As `deflate_early`. It leaves out the shifts that are infinite.
template <Scalar T>
Deflation deflate_pencil_early(const QzWork<T>& work, Range block, Index size, Complex128* shifts);
template <Scalar T>
Scratch pencil_deflation_scratch(Index n, Index size);

/// As `exchange_blocks`. B stays triangular, but the blocks are not left in standard form.
template <Scalar T>
bool exchange_in_pencil(const Pencil<T>& pencil, Range upper_block, Index below);

}  // namespace aocl::flame
