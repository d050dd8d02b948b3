// The problems of one call: one for each place in the outer axes of its results. Inputs are
// broadcast to those axes.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "node/binding.hpp"
#include "node/flame/matrices.hpp"

namespace aocl::node {

/// The vectors of a stack, as columns.
template <class T>
struct VectorStack {
  array::Stack<T> columns;

  flame::Vector<T> operator[](Index index) const { return column(columns[index], 0); }
};

/// One number for each problem.
template <class T>
struct NumberStack {
  array::Stack<T> corners;

  T& operator[](Index index) const { return *corners[index].data; }
};

class Batch {
 public:
  /// The last `inner` axes of this array belong to one problem.
  Batch(const array::View& like, int inner);

  const array::Axes& outer() const { return outer_; }
  Index count() const { return count_; }
  bool is_stack() const { return !outer_.empty(); }

  // Each of these throws unless a result has the outer axes, and this shape within them.

  template <class T>
  array::Stack<T> matrices(const array::View& out, Index rows, Index cols) {
    require_result(out, {rows, cols});
    return array::stack_of<T>(out);
  }

  /// They are empty if the argument was left out.
  template <class T>
  array::Stack<T> matrices_if_given(const ArrayArgument& out, Index rows, Index cols) {
    return out.is_given() ? matrices<T>(out, rows, cols) : array::Stack<T>{};
  }

  /// They must be dense.
  template <class T>
  VectorStack<T> vectors(const array::View& out, Index length) {
    require_result(out, {length});
    require(length <= 1 || out.axes[out.rank() - 1].stride == 1);
    return {{column_major(array::data_of<T>(out), length, 1, length), outer_axes(out, 1)}};
  }

  /// A single problem may leave out the array, and its number then goes to `single`.
  template <class T>
  NumberStack<T> numbers(const ArrayArgument& out, T& single) {
    require_result(out, {});
    return {{column_major(out.is_given() ? array::data_of<T>(out) : &single, 1, 1, 1), out.axes}};
  }

  /// Which of the matrices in these outer axes a problem has. Throws unless they broadcast.
  Index index_in(const array::Axes& own, Index index) const;

  /// Solves the problems, and gives the first failure. If they are small, threads
  /// share them. Nothing is done unless some result above has elements.
  Verdict for_each(Index rows, Index cols, FunctionRef<Verdict(Index)> solve) const;

  /// For results whose size only solving tells: the first problem is solved before all others.
  Verdict for_first_and_rest(Index rows, Index cols, FunctionRef<Verdict(Index)> solve) const;

 private:
  void require_result(const array::View& out, std::initializer_list<Index> inner);
  Verdict share_from(Index first, Index rows, Index cols, FunctionRef<Verdict(Index)> solve) const;

  array::Axes outer_;
  Index count_;
  bool has_results_ = false;
};

/// The matrix that each problem has of an input, in any element type. It is empty if the input was
/// left out.
class InputStack {
 public:
  /// With an `inner` of 1 it has vectors, which are seen as columns.
  InputStack(const ArrayArgument& argument, const Batch& batch, int inner = 2);

  array::View operator[](Index index) const { return matrix_at(view_, index); }

  bool is_given() const { return argument_.is_given(); }
  /// Whether it was left out, or else is square and of this order.
  bool fits(Index order) const { return !is_given() || (rows == order && cols == order); }

  /// Throws if an element is NaN or infinite; but first std::bad_alloc, if there is no room for
  /// copies of a matrix with so many bytes for each element.
  void require_finite(Index bytes) const;

  Index rows = 0;
  Index cols = 0;

 private:
  const ArrayArgument& argument_;
  array::View view_;
};

/// The algorithms destroy their matrices and want dense columns, so they work on copies.
template <Scalar T>
class WorkingCopy : public flame::ScratchMatrix<T> {
 public:
  WorkingCopy(const InputStack& inputs, Index index)
      : flame::ScratchMatrix<T>(inputs.rows, inputs.cols) {
    if (!this->empty()) load<T>(*this, inputs[index]);
  }

  /// Room for a result.
  explicit WorkingCopy(const Matrix<T>& like) : flame::ScratchMatrix<T>(like.rows, like.cols) {}

  bool is_finite() const { return flame::is_finite<T>(flame::whole<T>(*this)); }

  void store_in(const Matrix<T>& out) const {
    if (!this->empty() && !cancelled()) flame::assign(out, *this);
  }

  /// Stores a result that has been found, unless it has overflowed.
  Verdict deliver(Finding finding, const Matrix<T>& out) const {
    if (finding != Finding::sound || cancelled()) return {finding};
    if (!is_finite()) return {Finding::overflow};
    store_in(out);
    return {};
  }
};

/// Where a batch computes the matrices for `out`. A single one is written only once it is sound.
template <Scalar T>
class BatchResult {
 public:
  BatchResult(Batch& batch, const auto& call, Index rows, Index cols)
      : staged_(call.out, call.keeps_out && batch.is_stack()),
        matrices_(batch.matrices<T>(staged_.view(), rows, cols)) {}

  Matrix<T> operator[](Index index) const { return matrices_[index]; }

  template <class Result>
  Result deliver(const Verdict& verdict) const {
    if (verdict.is_sound()) staged_.deliver();
    return {verdict.finding, verdict.matrix};
  }

 private:
  StagedResult<T> staged_;
  array::Stack<T> matrices_;
};

template <Scalar T>
bool is_finite_vector(const flame::Vector<T>& x) {
  return flame::is_finite<T>(flame::whole(x.as_column()));
}

/// Room for so many row-major matrices, whose shape or type only the body knows.
template <Scalar T>
array::Stack<T> stack_in_bytes(Bytes& bytes, Index count, Index rows, Index cols) {
  bytes.resize(array::dense_bytes<T>({nullptr, {}, {{count, 0}, {rows, 0}, {cols, 0}}}));
  return {{reinterpret_cast<T*>(bytes.data()), rows, cols, cols, 1}, {{count, rows * cols}}};
}

}  // namespace aocl::node
