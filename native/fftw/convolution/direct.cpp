#include "fftw/convolution/direct.hpp"

#include "fftw/memory.hpp"
#include "generated/tuned/convolution.hpp"

namespace aocl::fftw {
namespace {

/// Between two looks at whether the call is cancelled.
constexpr Index terms_at_once = Index{1} << 24;

/// The outputs that have a term for each element of the shorter of two rows.
Range outputs_with_all_taps(Range a, Range b) {
  return {a.first + b.first + smaller(a.size, b.size) - 1, std::abs(a.size - b.size) + 1};
}

template <Scalar T>
Plane<T> plane_of(const Patch<const T>& patch, const Point& corner) {
  const std::size_t rank = patch.box.size();
  if (rank == 1) return {patch.data, {0, 1}, patch.box[0], 0};
  return {patch.at(corner), patch.box[rank - 2], patch.box[rank - 1], patch.strides[rank - 2]};
}

}  // namespace

template <Scalar T>
void add_row_of_sums(const Plane<T>& a, const Plane<T>& b, Index row, Range cols, T* sums) {
  if (a.cols.size < b.cols.size) return add_row_of_sums(b, a, row, cols, sums);
  const auto add_sums = row_kernels<T>().add_sums;
  const Range i = common(b.rows, differences_of({row, 1}, a.rows));
  const T* x = a.data + (row - i.first - a.rows.first) * a.pitch;
  const T* h = b.data + (i.first - b.rows.first) * b.pitch;
  const Index end = smaller(cols.end(), outputs_with_all_taps(a.cols, b.cols).end());
  Index unchecked = 0;
  for (Index k = cols.first; k < cols.end();) {
    const Range j = common(b.cols, differences_of({k, 1}, a.cols));
    const Index terms = i.size * j.size;
    const Index count =
        j.size < b.cols.size ? 1 : smaller(end - k, round_up(terms_at_once / terms + 1, 128));
    add_sums(count,
             {i.size, j.size, parts_of(x + (k - j.first - a.cols.first)), a.pitch * parts<T>,
              parts_of(h + (j.first - b.cols.first)), b.pitch * parts<T>},
             parts_of(sums + (k - cols.first)));
    k += count;
    unchecked += count * terms;
    if (unchecked < terms_at_once) continue;
    stop_if_cancelled();
    unchecked = 0;
  }
}

template <Scalar T>
void sum_short_line(std::span<const T> x, std::span<const T> h, Range outputs, T* sums) {
  // Whole vectors of outputs on any target.
  constexpr Index group = 32;
  const auto add_sums = row_kernels<T>().add_sums;
  const Index n = std::ssize(x);
  const Index room = n + 2 * group + round_up(outputs.size, group);
  const Scratch<Real<T>> memory(room * parts<T>);
  std::fill_n(memory.data(), room * parts<T>, 0);
  T* padded = reinterpret_cast<T*>(memory.data()) + group;
  T* groups = padded + n + group;
  std::ranges::copy(x, padded);
  for (Index done = 0; done < outputs.size; done += group) {
    const Index k = outputs.first + done;
    const Range j = common({0, std::ssize(h)}, differences_of({k, group}, {0, n}));
    add_sums(group, {1, j.size, parts_of(padded + k - j.first), 0, parts_of(&h[j.first]), 0},
             parts_of(groups + done));
  }
  std::copy_n(groups, outputs.size, sums);
}

template <Scalar T>
void add_direct_sums(const Tile<T>& tile, const Outputs& outputs, const Patch<T>& sums) {
  const std::size_t last = tile.rank() - 1;
  const std::size_t outer = last == 0 ? 0 : last - 1;
  // Its rows are the planes of b in which an output has terms.
  Box planes(outer + 1, {0, 1});
  Point i = corner_of(tile.a.box);
  Point j = corner_of(tile.b.box);
  outputs.for_each_run([&](const OutputRun& run) {
    for (std::size_t axis = 0; axis < outer; ++axis)
      planes[axis] = tile.terms_along(axis, run.start[axis]);
    for_each_row(planes, [&](const Point& plane) {
      stop_if_cancelled();
      for (std::size_t axis = 0; axis < outer; ++axis) {
        j[axis] = plane[axis];
        i[axis] = run.start[axis] - j[axis];
      }
      add_row_of_sums(plane_of(tile.a, i), plane_of(tile.b, j), last == 0 ? 0 : run.start[outer],
                      {run.start[last], run.size}, sums.at(run.start));
    });
  });
}

/// Neighbours that have all the taps share vectors. Any other output goes alone.
template <Scalar T>
double cost_of_direct_sums(const Tile<T>& tile, const Outputs& outputs) {
  constexpr double of_term = parts<T> * sizeof(T) / 8.0;
  namespace costs = tuned::convolution;
  const std::size_t last = tile.rank() - 1;
  const Range full = outputs_with_all_taps(tile.a.box[last], tile.b.box[last]);
  double cost = 0;
  outputs.for_each_run([&](const OutputRun& run) {
    const Index k = run.start[last];
    const auto taps_at = [&](Index i) { return tile.terms_along(last, k + i).size; };
    const auto taps =
        static_cast<double>(taps_at(0) + taps_at(run.size / 2) + taps_at(run.size - 1)) / 3;
    const auto rows = static_cast<double>(tile.rows_of_terms(run.start));
    const Index together = common({k, run.size}, full).size / 4 * 4;
    cost +=
        static_cast<double>(together) * rows * taps * of_term +
        static_cast<double>(run.size - together) *
            (costs::output_alone + rows * (costs::row_alone + costs::term_alone * taps * of_term));
  });
  return cost;
}

AOCL_INSTANTIATE_FUNCTION(add_row_of_sums);
AOCL_INSTANTIATE_FUNCTION(sum_short_line);
AOCL_INSTANTIATE_FUNCTION(add_direct_sums);
AOCL_INSTANTIATE_FUNCTION(cost_of_direct_sums);

}  // namespace aocl::fftw
