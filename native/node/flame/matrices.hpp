// How the operations on systems and fits take their matrices, and go through stacks of them.
#pragma once

#include "array/converted.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/checked/system.hpp"
#include "flame/streamed/block_reader.hpp"
#include "node/array_argument.hpp"

namespace aocl::node {

using flame::Finding;
using flame::Matrix;
using flame::Pivot;
using flame::Recipe;
using flame::Structure;
using flame::Verdict;

/// Of the last two axes. Strides of 0 can make a matrix so large that its bytes cannot be counted,
/// and then this throws std::bad_alloc.
struct Sides {
  explicit Sides(const array::View& a);

  Index rows;
  Index cols;
};

/// The axes before the last `inner`.
array::Axes outer_axes(const array::View& a, int inner = 2);

/// How many matrices such axes hold. Throws std::bad_alloc if they cannot be counted.
Index count_of(const array::Axes& outer);

/// The start of a result that is dense and row-major, and has these sizes.
template <class T>
T* dense_result(const array::View& out, const array::Axes& sizes) {
  require(out.rank() == sizes.size());
  Index stride = 1;
  for (int axis = sizes.size() - 1; axis >= 0; stride *= sizes[axis--].size) {
    const auto [size, step] = out.axes[axis];
    require(size == sizes[axis].size && (step == stride || size == 1 || out.empty()));
    if (out.empty()) stride = 0;
  }
  return array::data_of<T>(out);
}

/// Whether the body may work in the memory of `a`.
template <Scalar T>
bool is_spent(const ArrayArgument& spent, const ArrayArgument& a) {
  return spent.is_given() && a.holds<T>() && (a.empty() || require_same_or_apart(spent, a));
}

/// The triangles of a symmetric matrix must agree to half the digits that it was given in.
double symmetry_tolerance(const array::View& a);

/// A result whose first members are a verdict.
template <class Result, class... More>
Result reporting(const Verdict& verdict, More&&... more) {
  return {
      verdict.finding,      verdict.matrix,       verdict.place.row, verdict.place.col,
      verdict.opposite.row, verdict.opposite.col, verdict.condition, std::forward<More>(more)...};
}

/// For a vector b, its solutions are columns too.
inline array::View as_matrices(array::View view, const array::View& b) {
  if (b.rank() == 1) insert_axis(view, 0);
  return view;
}

inline bool runs_along_rows(const array::View& a) {
  return std::abs(a.axes[1].stride) < std::abs(a.axes[0].stride);
}

/// Copies a matrix of any element type that converts to T.
template <Scalar T>
void load(const Matrix<T>& to, const array::View& from) {
  if (!from.holds<T>()) return array::copy(from, array::view_of(to));
  flame::assign(to, array::matrix_of<const T>(from));
}

/// A matrix of any element type, for algorithms that convert it a block at a time.
template <Scalar T>
class ConvertedBlocks {
 public:
  explicit ConvertedBlocks(const array::View& a) : a_(a) {}

  void operator()(Index i, Index j, const Matrix<T>& to) const {
    load(to, part(part(a_, 0, i, to.rows), 1, j, to.cols));
  }

  flame::StreamedMatrix<T> streamed() const { return {*this, runs_along_rows(a_)}; }

 private:
  array::View a_;
};

/// The matrices of a stack in type T. Those of another type are converted one at a time.
template <Scalar T>
class MatricesIn {
 public:
  explicit MatricesIn(const array::View& a) : view_(a) {
    if (a.holds<T>()) stack_ = array::stack_of<const T>(a);
  }

  /// Has the shape of each, and says whether they have a dense direction.
  Matrix<const T> like() const {
    const auto [rows, cols] = Sides(view_);
    return view_.holds<T>() ? stack_.first : column_major<const T>(nullptr, rows, cols, rows);
  }

  Verdict with(Index index, const auto& use) const {
    if (view_.holds<T>()) return use(stack_[index]);
    return use(array::Converted<T>(matrix_at(view_, index)).matrix());
  }

 private:
  const array::View& view_;
  array::Stack<const T> stack_;
};

/// Where a result is computed: in `out`, or in workspace if a failure must leave that as it was.
template <Scalar T>
class StagedResult {
 public:
  StagedResult(const array::View& out, bool keeps_out) : out_(out), view_(out) {
    if (!keeps_out) return;
    memory_.emplace(array::dense_bytes<T>(out));
    view_ = array::view_of(memory_->as<T>(), array::dense_axes(out));
  }

  const array::View& view() const { return view_; }

  void deliver() const {
    if (!memory_ || cancelled()) return;
    if (out_.rank() > 2) return array::copy(view_, out_);
    flame::assign(array::matrix_of<T>(out_), array::matrix_of<const T>(view_));
  }

 private:
  const array::View& out_;
  array::View view_;
  std::optional<Workspace> memory_;
};

/// Calls `task` for ranges that cover so many matrices, and returns the first failure. Threads take
/// whole matrices if they are small. Each costs as much as a factorization and a solve for so many
/// `others`, times `cost`.
Verdict share_matrices(Index count, Index rows, Index cols, Index others,
                       FunctionRef<Verdict(Range)> task, Index cost = 1);

/// Calls `body(index)` until one fails. It numbers a failure that is not a solution's.
Verdict first_failure(Range range, const auto& body) {
  for (Index index = range.first; index < range.end() && !cancelled(); ++index) {
    Verdict verdict = body(index);
    if (verdict.is_sound()) continue;
    if (verdict.matrix < 0) verdict.matrix = index;
    return verdict;
  }
  return {};
}

/// Factors each matrix of a stack in workspace, and calls `use(index, system)`.
template <Scalar T>
Verdict for_each_factored(const Recipe& recipe, const array::View& a, Index others,
                          const auto& use) {
  const Sides sides(a);
  const MatricesIn<T> matrices(a);
  return share_matrices(count_of(outer_axes(a)), sides.rows, sides.cols, others, [&](Range range) {
    const flame::FactorSpace<T> space(recipe, matrices.like());
    return first_failure(range, [&](Index index) {
      return matrices.with(index, [&](const Matrix<const T>& matrix) {
        return flame::with_factors<T>(
            recipe, matrix, space.place_for(recipe, matrix),
            [&](const flame::Checked<T>& system) { return use(index, system); });
      });
    });
  });
}

}  // namespace aocl::node
