#include "array/sorting/sort.hpp"

#include "array/sorting/lines.hpp"
#include "array/sorting/ranking.hpp"

namespace aocl::array {
namespace {

double nanoseconds_to_sort(Index n) {
  return static_cast<double>(n) * tuned::sorting::nanoseconds_per_sorted;
}

/// Sorts the rows of a matrix with one in each lane, unless some element is not finite.
template <class T>
bool sort_side_by_side(const Quicksort<T>& quicksort, const View& from, const View& to, T* buffer) {
  const Index lines = from.axes[0].size;
  const Index n = from.axes[1].size;
  const Index columns = round_up(lines, column_unit);
  const View keys = view_of(buffer, {{lines, 1}, {n, columns}});
  for (Index end = columns; end <= n * columns; end += columns)
    std::fill_n(buffer + end - column_unit, column_unit, 0);
  copy(from, keys);
  if (!all_finite(view_of(buffer, {{n * columns, 1}}))) return false;
  quicksort.sort_each_column(buffer, n, columns);
  copy(keys, to);
  return true;
}

template <class T>
void sort_as(const View& a, int axis, const View& out) {
  const Index n = a.axes[axis].size;
  const bool sorts_in_out = out.holds<T>() && out.axes[axis].stride == 1;
  Batches batches({&a, &out}, only(axis), n);
  size_for_sorting(batches, n, sorts_in_out ? a.axes[axis].stride : out.axes[axis].stride);
  const auto threads = divide_threads(batches, nanoseconds_to_sort(n));
  const Quicksort<T> quicksort;
  const bool are_short =
      n <= tuned::sorting::side_by_side && batches.size() >= tuned::sorting::least_side_by_side;
  const Index buffered_lines = are_short      ? round_up(batches.size(), column_unit)
                               : sorts_in_out ? 0
                                              : batches.size();
  const auto sort_batch = [&](const Batches::Batch& batch, char* scratch) {
    const View to = batches.view(batch, 1, {out.axes[axis]});
    const View from = batches.view(batch, 0, {a.axes[axis]});
    if (are_short && sort_side_by_side(quicksort, from, to, reinterpret_cast<T*>(scratch))) return;
    const View keys = sorts_in_out ? to : dense_like(to, reinterpret_cast<T*>(scratch));
    copy(from, keys);
    const bool has_no_nan = all_finite(keys);
    for (Index line = 0; line < batch.size; ++line) {
      T* x = static_cast<T*>(keys.data) + line * keys.axes[0].stride;
      quicksort.sort(x, has_no_nan ? n : move_nans_to_end(x, n), threads.second);
    }
    if (!sorts_in_out) copy(keys, to);
  };
  batches.run(threads.first, buffered_lines * n * bytes_of<T>, sort_batch);
}

/// Either output may be null.
template <class T>
void rank_as(const View& a, int axis, bool falls, const View* indices, const View* values) {
  const View& some_output = indices != nullptr ? *indices : *values;
  const Index n = a.axes[axis].size;
  const Index k = some_output.axes[axis].size;
  Batches batches({&a, &some_output, values != nullptr ? values : indices}, only(axis), n);
  size_for_sorting(batches, n, a.axes[axis].stride);
  const auto threads = divide_threads(
      batches,
      nanoseconds_to_sort(k) + static_cast<double>(n) * tuned::sorting::nanoseconds_per_screened);
  const Ranking<T> ranking(n, k, falls);

  const bool reads_in_place = a.holds<T>() && a.axes[axis].stride == 1;
  const Index lines_bytes = reads_in_place ? 0 : batches.size() * n * bytes_of<T>;
  const Index values_bytes = values == nullptr ? 0 : batches.size() * k * bytes_of<T>;
  const Index own_bytes = round_up(lines_bytes + values_bytes, cache_line_bytes);

  const auto rank_batch = [&](const Batches::Batch& batch, char* scratch) {
    const View given = batches.view(batch, 0, {a.axes[axis]});
    const View lines = reads_in_place ? given : dense_like(given, reinterpret_cast<T*>(scratch));
    if (!reads_in_place) copy(given, lines);
    T* const chosen = reinterpret_cast<T*>(scratch + lines_bytes);
    for (Index line = 0; line < batch.size; ++line) {
      const T* x = static_cast<const T*>(lines.data) + line * lines.axes[0].stride;
      const auto order = ranking.run(x, scratch + own_bytes, threads.second);
      if (cancelled()) return;
      if (indices != nullptr) {
        auto* to = reinterpret_cast<std::int32_t*>(batch.starts[1]) + line * batches.stride(1);
        const Index stride = indices->axes[axis].stride;
        for_each_index(k, [&](Index i) { to[i * stride] = static_cast<std::int32_t>(order[i]); });
      }
      if (values != nullptr)
        for_each_index(k, [&](Index i) { chosen[line * k + i] = x[order[i]]; });
    }
    if (values == nullptr) return;
    const View to = batches.view(batch, 2, {values->axes[axis]});
    copy(dense_like(to, chosen), to);
  };
  batches.run(threads.first, own_bytes + ranking.scratch_bytes(), rank_batch);
}

}  // namespace

void sort(const View& a, int axis, const View& out) {
  if (a.empty()) return;
  if (is_complex(a.element)) return rank_as<Complex128>(a, axis, false, nullptr, &out);
  if (a.holds<std::int32_t>()) return sort_as<std::int32_t>(a, axis, out);
  (fits_float(a.element) ? sort_as<float> : sort_as<double>)(a, axis, out);
}

void rank(const View& a, int axis, bool falls, const View& indices, const View* values) {
  if (indices.empty()) return;
  if (is_complex(a.element)) return rank_as<Complex128>(a, axis, falls, &indices, values);
  (fits_float(a.element) ? rank_as<float> : rank_as<double>)(a, axis, falls, &indices, values);
}

}  // namespace aocl::array
