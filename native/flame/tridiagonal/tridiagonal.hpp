// Eigenvalues and eigenvectors of a real symmetric tridiagonal matrix T. Values come in rising
// order.
#pragma once

#include "flame/divide_and_conquer/local_rows.hpp"
#include "flame/scratch.hpp"
#include "flame/support/bases.hpp"
#include "flame/support/two_diagonals.hpp"
#include "generated/enums/flame_selection_kind.hpp"

namespace aocl::flame {

/// The QR iteration. It replaces the diagonal by the eigenvalues, and multiplies the bases by the
/// eigenvectors. Returns how many elements beside the diagonal did not converge to 0.
template <std::floating_point R>
Index diagonalize_by_qr(const TwoDiagonals<R>& t, const Exactly<Bases<R>>& bases = {});
template <std::floating_point R>
Scratch tridiagonal_qr_scratch(Index n, bool has_bases);

/// Whether no row is so small, as in a graded matrix, that divide and conquer would lose digits
/// that other methods keep. False if any is not finite.
template <std::floating_point R>
bool has_even_rows(const TwoDiagonals<R>& t);

/// As the QR iteration, by whichever method is faster within panels of memory. `rows` counts the
/// real rows of the bases.
template <std::floating_point R>
Index diagonalize(const TwoDiagonals<R>& t, const Exactly<Bases<R>>& bases);
template <std::floating_point R>
Scratch diagonalize_scratch(Index n, Index rows);

/// Divide and conquer. Z must be 0, and gets the eigenvectors. False if that did not converge.
template <std::floating_point R>
bool diagonalize_by_halves(const TwoDiagonals<R>& t, const Exactly<LocalRows<R>>& z);
template <std::floating_point R>
Scratch tridiagonal_halves_scratch(Index n);

/// Which eigenvalues are wanted.
template <std::floating_point R>
struct Selection {
  using enum SelectionKind;
  SelectionKind kind = all;
  /// Those above `low` and at most `high`.
  R low = 0;
  R high = 0;
  Range indices{};
  /// An absolute error that is good enough. If it is not positive, that of one rounding in T.
  R tolerance = 0;
};

/// The places of the wanted eigenvalues among all. It takes no more memory than `bisect`.
template <std::floating_point R>
Range indices_of(const TwoDiagonals<const R>& t, const Selection<R>& wanted);

/// Where T falls apart into blocks, and the block of each eigenvalue, as LAPACK has them.
template <class P>
struct Splitting {
  /// Counted from 1.
  P* block_of;
  /// The row after each block.
  P* ends;
};

struct Bisected {
  Index values;
  Index blocks;
};

/// Bisection. The values rise within each block, and unless `by_block` throughout. There must be
/// room for as many as T has rows.
template <std::floating_point R>
Bisected bisect(const TwoDiagonals<const R>& t, const Selection<R>& wanted, bool by_block,
                R* values, const Splitting<Pivot>& splitting);
template <std::floating_point R>
Scratch bisect_scratch(Index n);

/// Inverse iteration, for values by block. Z must be 0. Lists the columns that did not converge,
/// counted from 1, and returns how many there are.
template <std::floating_point R>
Index find_vectors(const TwoDiagonals<const R>& t, const R* values,
                   const Splitting<const Pivot>& splitting, const Matrix<R>& z, Pivot* failures);
template <std::floating_point R>
Scratch find_vectors_scratch(Index n, Index cols);

}  // namespace aocl::flame
