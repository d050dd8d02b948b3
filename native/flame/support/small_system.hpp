// The few equations that couple two blocks of a Schur form. They may be singular, and their
// solution may be out of range, and an answer is needed all the same.
#pragma once

#include <algorithm>
#include <tuple>

#include "flame/views.hpp"

namespace aocl::flame {

/// A power of two of at most 1 that brings `size / pivot` down to `limit`.
template <std::floating_point R>
R scale_for_quotient(R size, R pivot, R limit) {
  if (!(size / limit > pivot) || !std::isfinite(size)) return 1;
  return std::ldexp(R{1}, std::ilogb(pivot) + std::ilogb(limit) - std::ilogb(size) - 1);
}

template <Scalar T, int Most>
struct SmallSystem {
  using R = Real<T>;

  struct Outcome {
    /// The right-hand side has been multiplied by this.
    R scale;
    /// A pivot had to be raised.
    bool perturbed;
  };

  explicit SmallSystem(Index order) : n(static_cast<int>(order)) {}

  /// Replaces b by x, with complete pivoting. No pivot is let below `least_pivot`, which is
  /// positive, and no element of x above about `limit`.
  Outcome solve(R least_pivot, R limit) {
    Outcome outcome{1, false};
    int exchanged[Most];
    for (int k = 0; k < n; ++k) {
      int p = k;
      int q = k;
      for (int i = k; i < n; ++i) {
        for (int j = k; j < n; ++j) {
          if (abs1(a[i][j]) > abs1(a[p][q])) std::tie(p, q) = std::pair{i, j};
        }
      }
      std::swap(a[k], a[p]);
      std::swap(b[k], b[p]);
      for (int i = 0; i < n; ++i) std::swap(a[i][k], a[i][q]);
      exchanged[k] = q;
      if (!(abs1(a[k][k]) >= least_pivot)) {
        a[k][k] = least_pivot;
        outcome.perturbed = true;
      }
      for (int i = k + 1; i < n; ++i) {
        const T multiplier = quotient(a[i][k], a[k][k]);
        for (int j = k + 1; j < n; ++j) a[i][j] -= times(multiplier, a[k][j]);
        b[i] -= times(multiplier, b[k]);
      }
    }
    // No element of a row of U exceeds its pivot, so substitution at most doubles x at each step.
    for (int k = 0; k < n; ++k) {
      outcome.scale = std::min(outcome.scale,
                               scale_for_quotient(abs1(b[k]), abs1(a[k][k]), limit / (1 << Most)));
    }
    for (int k = n - 1; k >= 0; --k) {
      b[k] = quotient(b[k] * outcome.scale, a[k][k]);
      for (int j = k + 1; j < n; ++j) b[k] -= times(quotient(a[k][j], a[k][k]), b[j]);
    }
    for (int k = n - 1; k >= 0; --k) std::swap(b[k], b[exchanged[k]]);
    return outcome;
  }

  int n;
  T a[Most][Most]{};
  T b[Most]{};
};

/// Adds `factor` A X, for an X with so many columns, to the equations from `first_equation` on,
/// where the elements of X, column by column, are the unknowns from `first_unknown` on.
template <Scalar T, int Most>
void add_left_product(SmallSystem<T, Most>& system, Index first_equation, Index first_unknown,
                      const Operand<T>& a, Index cols, Real<T> factor) {
  for (Index j = 0; j < cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) {
      for (Index l = 0; l < a.rows; ++l) {
        system.a[first_equation + i + j * a.rows][first_unknown + l + j * a.rows] +=
            factor * conjugate_if(a.conjugated, a(i, l));
      }
    }
  }
}

/// The same for `factor` X B.
template <Scalar T, int Most>
void add_right_product(SmallSystem<T, Most>& system, Index first_equation, Index first_unknown,
                       const Operand<T>& b, Index rows, Real<T> factor) {
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < b.rows; ++j) {
      for (Index l = 0; l < b.rows; ++l) {
        system.a[first_equation + i + j * rows][first_unknown + i + l * rows] +=
            factor * conjugate_if(b.conjugated, b(l, j));
      }
    }
  }
}

}  // namespace aocl::flame
