// The vectors that an iteration on a real tridiagonal or bidiagonal matrix carries along.
#pragma once

#include <array>
#include <initializer_list>
#include <span>

#include "flame/kernels/paths.hpp"
#include "flame/scratch.hpp"
#include "flame/support/row_strips.hpp"
#include "generated/tuned/strips.hpp"

namespace aocl::flame {

/// Matrices whose columns all get the same real transformations. A complex one counts as its real
/// and imaginary parts, so the iterations are written for reals alone.
template <std::floating_point R>
class Bases {
 public:
  Bases() = default;

  template <Scalar... T>
  Bases(const Matrix<T>&... matrices) {
    (add(matrices), ...);
  }

  std::span<const Matrix<R>> matrices() const { return {matrices_.data(), count_}; }

 private:
  template <Scalar T>
  void add(const Matrix<T>& a) {
    if (a.empty()) return;
    Matrix<R> some = real_parts(a);
    if (ComplexScalar<T> && a.row_stride == 1) {
      some = column_major(some.data, 2 * a.rows, a.cols, some.col_stride);
    } else if (ComplexScalar<T>) {
      matrices_[count_++] = some;
      ++some.data;
    }
    matrices_[count_++] = some;
  }

  std::array<Matrix<R>, 4> matrices_;
  std::size_t count_ = 0;
};

/// Collects the sweeps of an iteration, so that many go through each strip of rows at once.
template <std::floating_point R>
class RotationQueue {
 public:
  RotationQueue(const Bases<R>& bases, Index cols)
      : bases_(bases), steps_(bases.matrices().empty() ? cols : depth * cols), sweeps_(8 * depth) {}

  /// Returns the place for the steps of a sweep through these columns.
  RotationStep<R>* add_sweep(Range cols, bool backwards) {
    if (used_ + cols.size > steps_.size || count_ == sweeps_.size) flush();
    sweeps_[count_++] = {cols, backwards};
    return steps_.data + std::exchange(used_, used_ + cols.size - 1);
  }

  void flush();

  static Scratch scratch(Index cols, bool has_bases) {
    return vector_scratch<RotationStep<R>>(has_bases ? depth * cols : cols) +
           vector_scratch<Sweep>(8 * depth) + strips_scratch<R>(has_bases ? cols : 0);
  }

 private:
  static constexpr Index depth = tuned::strips::queued_sweeps;

  struct Sweep {
    Range cols;
    bool backwards;
  };

  const Bases<R>& bases_;
  ScratchVector<RotationStep<R>> steps_;
  ScratchVector<Sweep> sweeps_;
  Index used_ = 0;
  Index count_ = 0;
};

/// The indices of some numbers from least to greatest, equal ones as they came and NaN last.
template <std::floating_point R>
void find_order(const Vector<Index>& order, ConstVector<R> values);

/// Sorts numbers, and the columns that go with them.
template <std::floating_point R>
void sort_with_columns(const Vector<R>& values, bool descending,
                       Exactly<std::initializer_list<Bases<R>>> followers);
template <std::floating_point R>
Scratch sort_scratch(Index n);

}  // namespace aocl::flame
