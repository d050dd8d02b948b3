// Rotations of neighbouring rows or columns, each one place on from the last, that wait to go
// through a matrix together.
#pragma once

#include "flame/kernels/paths.hpp"
#include "flame/scratch.hpp"
#include "flame/support/rotation.hpp"

namespace aocl::flame {

/// Its matrices have dense columns. Rotation k is for lines k and k + 1.
template <Scalar T>
class RotationPath {
 public:
  /// A path that runs `backwards` takes the last rotation first.
  RotationPath(Index length, bool backwards)
      : steps_(length), conjugates_(ComplexScalar<T> ? length : 0), backwards_(backwards) {}

  /// (line k, line k + 1) := (c x + s y, c y - conj(s) x)
  void set(Index k, Real<T> c, T s) const {
    const Index place = backwards_ ? steps_.size - 1 - k : k;
    steps_[place] = {c, backwards_ ? -conjugate(s) : s};
    if (ComplexScalar<T>) conjugates_[place] = {c, conjugate(steps_[place].s)};
  }

  /// Applies the rotations `which` to the rows of A.
  void rotate_rows(const Matrix<T>& a, Range which) const {
    if (a.empty() || which.size == 0) return;
    const Matrix<T> rows = a.block(which.first, 0, which.size + 1, a.cols);
    kernels_.rotate_rows(backwards_ ? rows.upside_down() : rows, first_of(steps_, which));
  }

  void rotate_columns(const Matrix<T>& a, Range which, bool conjugated = false) const {
    if (a.empty() || which.size == 0) return;
    const Matrix<T> cols = a.columns({which.first, which.size + 1});
    kernels_.rotate(backwards_ ? cols.mirrored() : cols,
                    first_of(ComplexScalar<T> && conjugated ? conjugates_ : steps_, which));
  }

  static Scratch scratch(Index length) {
    return vector_scratch<RotationStep<T>>(length) +
           vector_scratch<RotationStep<T>>(ComplexScalar<T> ? length : 0);
  }

 private:
  const RotationStep<T>* first_of(const Vector<RotationStep<T>>& steps, Range which) const {
    return steps.data + (backwards_ ? steps.size - which.end() : which.first);
  }

  ScratchVector<RotationStep<T>> steps_;
  ScratchVector<RotationStep<T>> conjugates_;
  bool backwards_;
  const PathKernels<T>& kernels_ = path_kernels<T>();
};

/// Rotations of rows of a pencil, and the rotations of columns that mend its B after them.
template <Scalar T>
struct PencilPath {
  PencilPath(Index length, bool backwards) : rows(length, backwards), cols(length, backwards) {}

  /// As `Rotator` takes them.
  void set(Index k, const Rotation<T>& of_rows, const Rotation<T>& of_cols) const {
    rows.set(k, of_rows.c, of_rows.s);
    cols.set(k, of_cols.c, -conjugate(of_cols.s));
  }

  static Scratch scratch(Index length) {
    return RotationPath<T>::scratch(length) + RotationPath<T>::scratch(length);
  }

  RotationPath<T> rows;
  RotationPath<T> cols;
};

}  // namespace aocl::flame
