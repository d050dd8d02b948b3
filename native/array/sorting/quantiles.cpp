#include <limits>
#include <vector>

#include "array/sorting/lines.hpp"
#include "array/sorting/quicksort.hpp"
#include "array/sorting/sort.hpp"

namespace aocl::array {
namespace {

/// A place in a sorted line: an index, and how far that is towards the next.
struct Position {
  Index index;
  double fraction;
};

Position position_of(double q, Index n) {
  const double place = q * static_cast<double>(n - 1);
  const Index index = smaller(static_cast<Index>(place), n - 1);
  return {index, index == n - 1 ? 0 : place - static_cast<double>(index)};
}

/// From the nearer end, so that both ends are exact and the result never falls as t rises.
double between(double a, double b, double t) {
  if (a == b) return a;
  if (!std::isfinite(b - a)) return a * (1 - t) + b * t;
  return t < 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);
}

template <class T>
void quantiles_as(const View& a, AxisSet along, std::span<const double> q, const View& out) {
  const Axes line = merged_axes(a.axes, along);
  const Index n = View{nullptr, {}, line}.size();
  std::vector<Index> places;
  places.reserve(2 * q.size());
  for (const double each : q) {
    const auto [index, fraction] = position_of(each, n);
    places.push_back(index);
    if (fraction > 0) places.push_back(index + 1);
  }
  std::ranges::sort(places);

  View of_one_q{out.data, out.element, {}};
  for (int axis = 1; axis < out.rank(); ++axis) of_one_q.axes.push_back(out.axes[axis]);
  Batches batches({&a, &of_one_q}, along, n);
  const Index count = std::ssize(q);
  size_for_sorting(batches, larger(n, count), line[line.size() - 1].stride);
  const Index results_bytes = batches.size() * count * bytes_of<double>;
  const Quicksort<T> quicksort;

  const auto take_batch = [&](const Batches::Batch& batch, char* scratch) {
    auto* const results = reinterpret_cast<double*>(scratch);
    const View given = batches.view(batch, 0, line);
    const View keys = dense_like(given, reinterpret_cast<T*>(scratch + results_bytes));
    copy(given, keys);
    const bool has_no_nan = all_finite(keys);
    for (Index at = 0; at < batch.size; ++at) {
      T* x = static_cast<T*>(keys.data) + at * n;
      double* result = results + at * count;
      if (!has_no_nan && move_nans_to_end(x, n) < n) {
        std::fill_n(result, count, std::numeric_limits<double>::quiet_NaN());
        continue;
      }
      quicksort.select(x, n, places);
      for (const double each : q) {
        const auto [index, fraction] = position_of(each, n);
        *result++ = fraction > 0 ? between(x[index], x[index + 1], fraction) : x[index];
      }
    }
    const View to = batches.view(batch, 1, {out.axes[0]});
    copy(dense_like(to, results), to);
  };
  const double elements = static_cast<double>(batches.lines()) * static_cast<double>(n + count);
  batches.run(threads_for(elements * tuned::sorting::nanoseconds_per_selected),
              results_bytes + batches.size() * n * bytes_of<T>, take_batch);
}

}  // namespace

void quantiles(const View& a, AxisSet along, std::span<const double> q, const View& out) {
  if (out.empty()) return;
  (fits_float(a.element) ? quantiles_as<float> : quantiles_as<double>)(a, along, q, out);
}

}  // namespace aocl::array
