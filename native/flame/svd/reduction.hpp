// The first step of the SVD drivers: A = Q B Pᴴ.
#pragma once

#include "flame/blas.hpp"
#include "flame/svd/svd.hpp"
#include "flame/two_stage/two_stage.hpp"

namespace aocl::flame {

/// For two stages, A must not be wide, and must have more columns than their band.
template <Scalar T>
struct BidiagonalReduction {
  BidiagonalReduction(const Matrix<T>& given, const Vector<Real<T>>& values,
                      Stages chosen = Stages::one)
      : a(given),
        stages(chosen),
        taus(values.size, 2),
        e(values.size - 1),
        b{values, e},
        chased{{kept(a.cols, stages), width, false}, {kept(a.cols, stages), width, true}} {
    if (stages == Stages::one) {
      bidiagonalize(a, b, column(taus, 0), column(taus, 1));
      return;
    }
    const bool keeps = stages == Stages::two_for_vectors;
    reduce_to_upper_band(a, width, column(taus, 0), column(taus, 1));
    bidiagonalize_band<T>(Banded<T>{a.top(a.cols), 0, width}, b, keeps ? &chased[0] : nullptr,
                          keeps ? &chased[1] : nullptr);
  }

  /// C := Q C or, `by_rows`, conj(P) C.
  void apply(bool by_rows, const Matrix<T>& c) const {
    const Vector<T> tau = column(taus, by_rows ? 1 : 0);
    if (stages == Stages::one)
      return apply_bidiagonalizer<T>(a, tau, by_rows, by_rows ? a.rows : a.cols, {by_rows, false},
                                     c);
    // Any further columns of U are still those of the identity.
    chased[by_rows ? 1 : 0].apply(c.block(0, 0, a.cols, a.cols));
    const Index shift = by_rows ? width : 0;
    apply_reflectors<T>({by_rows ? a.from(0, shift).transposed() : a, tau.head(a.cols - shift)},
                        as_it_is, c.from(shift, 0));
  }

  /// After one stage. `into` may be the corner of A.
  void expand(bool by_rows, const Matrix<T>& into) const {
    if (into.empty()) return;
    const Matrix<T> vectors = by_rows ? a.top(b.size()) : a.left(b.size());
    if (into.data != a.data) assign(into.block(0, 0, vectors.rows, vectors.cols), vectors);
    expand_bidiagonalizer<T>(into, column(taus, by_rows ? 1 : 0), by_rows,
                             by_rows ? a.rows : a.cols);
  }

  /// Of the reduction, and of `next` while it lasts.
  static Scratch scratch(Index rows, Index cols, const Scratch& next, Stages stages = Stages::one) {
    const Index n = smaller(rows, cols);
    const Index band = intermediate_width<T>();
    const Scratch reflectors = ChaseReflectors<T>::scratch(kept(n, stages), band);
    Scratch steps = bidiagonalize_scratch<T>(rows, cols) | next;
    if (stages != Stages::one)
      steps = steps | to_upper_band_scratch<T>(rows, cols, band) | chase_scratch<T>(n, band) |
              ChaseReflectors<T>::apply_scratch(kept(n, stages), band);
    return matrix_scratch<T>(n, 2) + vector_scratch<Real<T>>(n) + reflectors + reflectors + steps;
  }

  /// The order of the second stage's reflectors, if they are kept.
  static Index kept(Index n, Stages stages) { return stages == Stages::two_for_vectors ? n : 0; }

  Matrix<T> a;
  Stages stages;
  Index width = intermediate_width<T>();
  ScratchMatrix<T> taus;
  ScratchVector<Real<T>> e;
  TwoDiagonals<Real<T>> b;
  /// Of Q and of conj(P).
  ChaseReflectors<T> chased[2];
};

}  // namespace aocl::flame
