// The one buffer in which a factor object keeps a stack of factorizations. See records.ts in
// @aocl/flame.
#pragma once

#include "flame/checked/unpack.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {

/// Each matrix has a record: its column-major factors, unless they have overwritten it, and then a
/// tail of so many elements for the rest.
class Records {
 public:
  Records(const ArrayArgument& records, const ArrayArgument& spent, Index rows, Index cols,
          Index tail)
      : records_(records), spent_(spent), rows_(rows), cols_(cols) {
    require(records.rank() >= 1 && records.element <= array::Element::complex128 && rows >= 0 &&
            cols >= 0);
    outer = outer_axes(records, 1);
    const auto [length, step] = records.axes[outer.size()];
    tail_at_ = length - tail;
    stride_ = cols == 0 ? rows : tail_at_ / cols;
    require(step == 1 && tail_at_ >= 0);
    if (!spent.is_given()) {
      require(stride_ >= rows);
      return;
    }
    const Sides sides(spent);
    require(
        sides.rows == rows && sides.cols == cols && spent.element == records.element &&
        std::ranges::equal(outer, outer_axes(spent), {}, &array::Axis::size, &array::Axis::size));
  }

  bool is_in_place() const { return spent_.is_given(); }

  /// In the type that they were made in.
  array::View factors(Index index) const {
    if (is_in_place()) return matrix_at(spent_, index);
    return {start_of(index), records_.element, {{rows_, 1}, {cols_, stride_}}};
  }

  /// All the factors, if they lie in the records.
  template <Scalar T>
  array::Stack<const T> stack() const {
    return {column_major(array::data_of<const T>(records_), rows_, cols_, stride_), outer};
  }

  std::byte* tail(Index index) const {
    return start_of(index) + tail_at_ * array::bytes_in(records_.element);
  }

  array::Axes outer;

 private:
  std::byte* start_of(Index index) const {
    Index offset = 0;
    for (int axis = outer.size() - 1; axis > 0; index /= outer[axis--].size)
      offset += index % outer[axis].size * outer[axis].stride;
    if (!outer.empty()) offset += index * outer[0].stride;
    return static_cast<std::byte*>(records_.data) + offset * array::bytes_in(records_.element);
  }

  const ArrayArgument& records_;
  const ArrayArgument& spent_;
  Index rows_;
  Index cols_;
  Index tail_at_;
  Index stride_;
};

/// Such a matrix, to compute with. What is not converted is the factors' own memory.
template <Scalar T>
Matrix<T> matrix_in(const array::Converted<T>& factors) {
  return array::matrix_of<T>(factors.view());
}

/// Orders go to vectors of integers as they are, and to matrices as permutations.
template <Scalar T>
class Permutations {
 public:
  Permutations(const array::View& out, const array::Axes& outer, Index n)
      : are_orders_(out.holds<Pivot>()) {
    Batch batch({nullptr, {}, outer}, 0);
    if (are_orders_) orders_ = batch.vectors<Pivot>(out, n);
    if (!are_orders_) matrices_ = batch.matrices<T>(out, n, n);
  }

  void write(Index index, const flame::Vector<const Pivot>& order) const {
    if (!are_orders_) return flame::make_permutation(order, matrices_[index]);
    std::copy_n(order.data, order.size, orders_[index].data);
  }

 private:
  bool are_orders_;
  VectorStack<Pivot> orders_{};
  array::Stack<T> matrices_{};
};

}  // namespace aocl::node
