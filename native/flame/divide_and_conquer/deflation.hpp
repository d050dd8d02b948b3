// The first half of a merge: setting aside the columns whose z is negligible, or can be made so by
// a rotation with a column of nearly the same pole (Dongarra and Sorensen).
#pragma once

#include "core/function_ref.hpp"
#include "flame/divide_and_conquer/secular.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

/// (column `to`, column `from`) := (c to + s from, c from - s to)
template <std::floating_point R>
struct ColumnRotation {
  Pivot from;
  Pivot to;
  R c;
  R s;
};

template <std::floating_point R>
class MergeDeflation {
 public:
  using Rotate = FunctionRef<void(const ColumnRotation<R>&)>;

  /// The values of the columns that are set aside stay in d. z is overwritten.
  MergeDeflation(const Vector<R>& d, const Vector<double>& z)
      : d_(d), z_(z), poles_(d.size), order_(d.size) {}

  /// For D + ρ z zᵀ with ρ >= 0 and |z| = 1.
  void of_symmetric(double rho, Rotate rotate);
  /// For D with z as its row `middle`, where d[middle] = 0. That column is the first that is kept.
  void of_bidiagonal(Index middle, Rotate rotate);

  /// By rising pole.
  Vector<const Index> kept() const { return order_.head(count_); }
  /// The equation of those, in a unit of its own. It points to the two arrays, which it fills.
  SecularEquation equation(double* poles, double* z) const;
  /// The eigenvalue or singular value that a root of that equation stands for.
  R value_of(const PointNearPole& root) const {
    const auto [origin, offset, squared] = root;
    return static_cast<R>((squared ? std::sqrt(abs2(origin) + offset) : origin + offset) * unit_);
  }

  static Scratch scratch(Index n) { return vector_scratch<double>(n) + vector_scratch<Index>(n); }

 private:
  /// False if all is 0.
  bool sort_poles(double largest_weight);
  ColumnRotation<R> move_weight(Index from, Index to) const;

  Vector<R> d_;
  Vector<double> z_;
  ScratchVector<double> poles_;
  ScratchVector<Index> order_;
  Index count_ = 0;
  double unit_ = 1;
  double rho_ = 1;
  bool squared_ = false;
};

}  // namespace aocl::flame
