#include "node/flame/batch.hpp"

#include "generated/tuned/functions.hpp"

namespace aocl::node {

Batch::Batch(const array::View& like, int inner)
    : outer_(outer_axes(like, inner)), count_(count_of(outer_)) {}

void Batch::require_result(const array::View& out, std::initializer_list<Index> inner) {
  require(out.rank() == outer_.size() + static_cast<int>(inner.size()));
  for (int axis = 0; axis < out.rank(); ++axis) {
    const int within = axis - outer_.size();
    require(out.axes[axis].size == (within < 0 ? outer_[axis].size : inner.begin()[within]));
  }
  has_results_ = has_results_ || !out.empty();
}

Index Batch::index_in(const array::Axes& own, Index index) const {
  require(own.size() <= outer_.size());
  Index found = 0;
  Index step = 1;
  for (int back = 1; back <= own.size(); ++back) {
    const Index size = own[own.size() - back].size;
    const Index all = outer_[outer_.size() - back].size;
    require(size == 1 || size == all);
    found += index % size * step;
    step *= size;
    index /= all;
  }
  return found;
}

Verdict Batch::share_from(Index first, Index rows, Index cols,
                          FunctionRef<Verdict(Index)> solve) const {
  const auto task = [&](Range range) {
    return first_failure({first + range.first, range.size}, solve);
  };
  return share_matrices(count_ - first, rows, cols, 0, task, tuned::functions::relative_cost);
}

Verdict Batch::for_each(Index rows, Index cols, FunctionRef<Verdict(Index)> solve) const {
  return has_results_ ? share_from(0, rows, cols, solve) : Verdict{};
}

Verdict Batch::for_first_and_rest(Index rows, Index cols, FunctionRef<Verdict(Index)> solve) const {
  const Verdict verdict = first_failure({0, smaller(count_, 1)}, solve);
  return verdict.is_sound() && count_ > 1 ? share_from(1, rows, cols, solve) : verdict;
}

InputStack::InputStack(const ArrayArgument& argument, const Batch& batch, int inner)
    : argument_(argument), view_(argument) {
  if (!is_given()) return;
  if (inner == 1) insert_axis(view_, 0);
  const Sides sides(view_);
  rows = sides.rows;
  cols = sides.cols;
  if (view_.rank() == 2) return;
  require(batch.outer().size() + 2 <= array::Axes::capacity);
  array::View like{nullptr, {}, batch.outer()};
  for (const Index size : {rows, cols}) like.axes.push_back({size, 0});
  broadcast_stack(view_, like);
}

void InputStack::require_finite(Index bytes) const {
  if (!is_given() || argument_.empty()) return;
  const Reservation room(rows * cols * bytes);
  node::require_finite(argument_);
}

}  // namespace aocl::node
