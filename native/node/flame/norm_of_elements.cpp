#include "node/flame/norm_of_elements.hpp"

#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/statistics/column_norms.hpp"
#include "generated/tuned/statistics.hpp"
#include "node/flame/matrices.hpp"

namespace aocl::node {
namespace {

using tuned::statistics::converted_elements;
using tuned::statistics::norm_lines;

/// Of each row of a matrix that has at most `norm_lines`.
template <Scalar T>
void norms_of_rows(double p, const array::View& a, double* norms) {
  if (a.holds<T>()) return flame::column_norms(array::matrix_of<const T>(a).transposed(), p, norms);
  const Index count = a.axes[0].size;
  const Index step = converted_elements / count;
  const flame::ScratchVector<double> of_block(count);
  for (Index first = 0; first == 0 || (first < a.axes[1].size && !cancelled()); first += step) {
    const array::Converted<T> block(part(a, 1, first, step));
    flame::column_norms(block.matrix().transposed(), p, first == 0 ? norms : of_block.data);
    for (Index i = 0; first > 0 && i < count; ++i)
      norms[i] = flame::joined_norm(norms[i], of_block[i], p);
  }
}

/// The same elements as a stack of single rows, which are as long as memory allows.
array::View as_rows(array::View x) {
  std::ranges::sort(x.axes, std::greater{}, [](array::Axis axis) { return std::abs(axis.stride); });
  array::Axes merged{{1, 0}};
  for (const array::Axis axis : x.axes) {
    if (axis.size == 1) continue;
    array::Axis& last = merged[merged.size() - 1];
    if (last.size == 1 || (axis.stride != 0 && last.stride == axis.size * axis.stride)) {
      last = {last.size * axis.size, axis.stride};
    } else {
      merged.push_back(axis);
    }
  }
  x.axes = merged;
  insert_axis(x, 1);
  return x;
}

}  // namespace

template <Scalar T>
double norm_of_elements(double p, const array::View& x) {
  double norm = p < 0 ? std::numeric_limits<double>::infinity() : 0;
  if (x.empty()) return norm;
  if (x.rank() == 1 && x.holds<T>()) {
    flame::column_norms(array::matrix_of<const T>(x), p, &norm);
  } else {
    const array::View rows = as_rows(x);
    const Index count = rows.size() / rows.axes[rows.rank() - 1].size;
    for (Index i = 0; i < count && !cancelled(); ++i) {
      double of_row = 0;
      norms_of_rows<T>(p, matrix_at(rows, i), &of_row);
      norm = i == 0 ? of_row : flame::joined_norm(norm, of_row, p);
    }
  }
  return p == 2 ? static_cast<Real<T>>(norm) : norm;
}

/// A task takes some rows of one matrix. Which those are depends on the shape and strides alone.
template <Scalar T>
void norms_along_last_axis(double p, const array::View& x, Real<T>* norms) {
  const Index rows = x.axes[x.rank() - 2].size;
  const Index length = x.axes[x.rank() - 1].size;
  const Index most = runs_along_rows(matrix_at(x, 0)) ? converted_elements / length
                     : x.holds<T>()                   ? norm_lines
                                                      : cache_line_bytes;
  const Index height = std::clamp<Index>(most, 1, norm_lines);
  const Index strips = ceil_div(rows, height);
  const Index tasks = count_of(outer_axes(x)) * strips;
  const Threads threads = threads_for_streaming(smaller(x.size(), Index{1} << 40) * bytes_of<T>);
  const Division division{tasks, 1, smaller(threads.most, tasks)};
  share_work(division.parts, threads, 0, [&](Index worker) {
    double found[norm_lines];
    for (Index task = division[worker].first, end = division[worker].end(); task < end; ++task) {
      const Index first = task % strips * height;
      const array::View strip = part(matrix_at(x, task / strips), 0, first, height);
      norms_of_rows<T>(p, strip, found);
      if (cancelled()) return;
      std::copy_n(found, strip.axes[0].size, norms + task / strips * rows + first);
    }
  });
}

AOCL_INSTANTIATE_FUNCTION(norm_of_elements);
AOCL_INSTANTIATE_FUNCTION(norms_along_last_axis);

}  // namespace aocl::node
