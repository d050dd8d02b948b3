// A matrix as a caller gives it, on its way through both steps of `checked.hpp`.
#pragma once

#include "core/function_ref.hpp"
#include "flame/checked/checked.hpp"
#include "generated/enums/flame_read_part.hpp"

namespace aocl::flame {

/// How the matrices of a call are to be read and judged.
struct Recipe {
  Structure structure = Structure::general;
  /// Of a symmetric kind or a triangle.
  ReadPart part = ReadPart::whole;
  /// How far the triangles of a whole symmetric matrix may differ.
  double symmetry_tolerance = 0;
  bool has_unit_diagonal = false;
  /// The diagonals of a band, on each side of the main one.
  Index below = 0;
  Index above = 0;
  /// A band is given with a row for each diagonal, the highest first.
  bool by_diagonals = false;

  bool checks_finite = true;
  bool checks_condition = true;
  /// The factors take the place of the matrix.
  bool in_place = false;
  /// The user gets the factors, and may ask anything of them later.
  bool is_kept = false;

  /// An upper triangle is factored as the lower one of the transpose.
  template <class T>
  Matrix<T> oriented(const Matrix<T>& a) const {
    return part == ReadPart::upper ? a.transposed() : a;
  }

  /// The elements that count.
  template <class T>
  Banded<T> read_part(const Matrix<T>& a) const {
    if (by_diagonals) return from_diagonals(a, below);
    if (structure == Structure::band) return {a, below, above};
    const Banded<T> all = whole(a);
    const Index on_diagonal = has_unit_diagonal ? -1 : 0;
    return {a, part == ReadPart::upper ? on_diagonal : all.below,
            part == ReadPart::lower ? on_diagonal : all.above};
  }
};

/// What a call has to tell its user.
struct Verdict {
  Finding finding = Finding::sound;
  /// Which of a stack, once that is known. For a solution that fails, it counts the solutions.
  Index matrix = -1;
  Place place{};
  /// If neither triangle is all zeros, `place` is under the diagonal and this is over it.
  Place opposite{};
  double condition = 0;
  /// Of a pencil: B is at fault, and not A.
  bool is_of_b = false;

  bool is_sound() const { return finding == Finding::sound; }
};

/// Whether all outside the band or the triangle is 0. If the recipe names no triangle, it gets the
/// one that is not.
template <Scalar T>
Verdict check_zeros(Recipe& recipe, const Matrix<const T>& a);

/// Workspace for the factors of one matrix at a time.
template <Scalar T>
class FactorSpace {
 public:
  /// For matrices like this one, of which only the shape and the strides count.
  FactorSpace(const Recipe& recipe, const Matrix<const T>& like);

  Factored<T> place_for(const Recipe& recipe, const Matrix<const T>& a) const;

 private:
  bool is_needed_;
  ScratchMatrix<T> full_;
  /// Without gaps, and with room for the diagonals that pivoting adds.
  ScratchVector<T> band_;
  ScratchVector<Pivot> pivots_;
};

template <Scalar T>
using FactorUse = FunctionRef<Verdict(const Checked<T>&)>;

/// Factors A into `place`, and if need be again after scaling. Unless the input itself is wrong, it
/// returns what `use` makes of the factors, which may be singular.
template <Scalar T>
Verdict with_factors(const Recipe& recipe, const Matrix<const T>& a, const Factored<T>& place,
                     Exactly<FactorUse<T>> use);

/// Whether a matrix with this report has an inverse.
inline Verdict check_regular(const Report& report, bool checks_condition) {
  const Finding finding = report.finding();
  if (finding == Finding::sound || (finding == Finding::ill_conditioned && !checks_condition))
    return {};
  return {.finding = finding,
          .place = {0, static_cast<Index>(report.column)},
          .condition = report.condition};
}

}  // namespace aocl::flame
