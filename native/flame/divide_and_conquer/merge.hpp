// The step that joins two solved halves of a tridiagonal or bidiagonal problem. In their bases,
// what is left is a diagonal matrix that a vector z disturbs.
//
// Columns whose z is negligible, or can be made so by a rotation, are done. The others are
// multiplied by the eigenvectors of a secular equation. Those are never stored, but made from O(n)
// numbers as they are needed, so nothing here takes more than a few panels of memory.
#pragma once

#include "core/function_ref.hpp"
#include "flame/divide_and_conquer/deflation.hpp"
#include "flame/divide_and_conquer/local_rows.hpp"
#include "flame/divide_and_conquer/secular.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

template <std::floating_point R>
class Merge {
 public:
  /// The halves of a basis that a column has elements in.
  enum Halves : std::uint8_t { top = 1, bottom = 2 };

  /// For D + ρ z zᵀ with ρ >= 0 and |z| = 1. The columns before `split` are those of the top half.
  void solve_symmetric(const Vector<R>& d, Index split, double rho, const LocalRows<R>& q);

  /// For D with z as its row `split`, where d[split] = 0. That column of U is the unit vector, and
  /// that of V may be in both halves.
  void solve_bidiagonal(const Vector<R>& d, Index split, const LocalRows<R>& u,
                        const LocalRows<R>& v);

  explicit Merge(Index n)
      : z(n), halves_(n), kept_(n), d_(n), z_(n), roots_(n), weights_(n), scales_(n) {}

  static Scratch scratch(Index n);

  /// The caller fills this in first.
  ScratchVector<double> z;

 private:
  void mark_halves(Index split);
  void rotate_away(const ColumnRotation<R>& rotation, std::initializer_list<Matrix<R>> bases);
  /// Solves the secular equation of the kept columns, and puts their values in d.
  void find_values(const MergeDeflation<R>& deflation, const Vector<R>& d);
  /// Scales the vectors w / (D - λ) to length 1, given the square of one more element.
  void normalize(double extra);
  void transform(const Matrix<R>& top_rows, const Matrix<R>& bottom_rows) const;
  void transform_strip(const Matrix<R>& strip, Halves half) const;

  // For each column:
  ScratchVector<std::uint8_t> halves_;
  // For each column that is not done, by rising pole:
  ScratchVector<Index> kept_;
  ScratchVector<double> d_;
  ScratchVector<double> z_;
  ScratchVector<PointNearPole> roots_;
  ScratchVector<double> weights_;
  ScratchVector<double> scales_;
  Index count_ = 0;
};

/// Halves [0, n) until no part exceeds `leaf`, and calls `solve(part)` for each. Then it calls
/// `join(part, split)` for each that was halved, after its halves. `gap` indices at each split
/// belong to neither half. With `in_turn`, no two calls run at once.
void divide_and_conquer(Index n, Index leaf, Index gap, Index helper_bytes, bool in_turn,
                        FunctionRef<void(Range)> solve, FunctionRef<void(Range, Index)> join);

}  // namespace aocl::flame
