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
  explicit RotationPath(Index length)
      : steps_(length), conjugates_(ComplexScalar<T> ? length : 0) {}

  /// (line k, line k + 1) := (c x + s y, c y - conj(s) x)
  void set(Index k, Real<T> c, T s) const {
    steps_[k] = {c, s};
    if (ComplexScalar<T>) conjugates_[k] = {c, conjugate(s)};
  }

  /// Applies the rotations `which` to the rows of A.
  void rotate_rows(const Matrix<T>& a, Range which) const {
    if (a.empty() || which.size == 0) return;
    kernels_.rotate_rows(a.block(which.first, 0, which.size + 1, a.cols), &steps_[which.first]);
  }

  void rotate_columns(const Matrix<T>& a, Range which, bool conjugated = false) const {
    if (a.empty() || which.size == 0) return;
    kernels_.rotate(a.columns({which.first, which.size + 1}),
                    &(ComplexScalar<T> && conjugated ? conjugates_ : steps_)[which.first]);
  }

  static Scratch scratch(Index length) {
    return vector_scratch<RotationStep<T>>(length) +
           vector_scratch<RotationStep<T>>(ComplexScalar<T> ? length : 0);
  }

 private:
  ScratchVector<RotationStep<T>> steps_;
  ScratchVector<RotationStep<T>> conjugates_;
  const PathKernels<T>& kernels_ = path_kernels<T>();
};

/// Rotations of rows of a pencil, and the rotations of columns that mend its B after them.
template <Scalar T>
struct PencilPath {
  explicit PencilPath(Index length) : rows(length), cols(length) {}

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
