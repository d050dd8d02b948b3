// What the ways of sorting share: dense copies of lines, and the choice of batches and threads.
#pragma once

#include <cmath>

#include "array/batches.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "array/scan.hpp"
#include "generated/tuned/sorting.hpp"

namespace aocl::array {

/// Whether float holds every value of this type.
constexpr bool fits_float(Element element) {
  return element == Element::float32 || bytes_in(element) <= 2;
}

/// Lines that cross the order of memory go several at a time, and so use all of a cache line.
inline void size_for_sorting(Batches& batches, Index length, Index stride) {
  namespace sizes = tuned::sorting;
  const Index crossing = smaller(sizes::crossing_lines, sizes::most_batch / length);
  batches.set_size(larger(sizes::batch / length, std::abs(stride) > 1 ? crossing : 1));
}

/// The threads for all batches, and those within one line. One of the two is a single thread.
inline std::pair<Threads, Threads> divide_threads(const Batches& batches, double ns_per_line) {
  const Threads all = threads_for(ns_per_line * static_cast<double>(batches.lines()));
  if (batches.count() >= all.most) return {all, {1}};
  return {{1}, threads_for(ns_per_line)};
}

/// A row-major array of this shape.
template <class T>
View dense_like(const View& view, T* data) {
  return row_major(data, element_of<T>, view.axes);
}

/// Returns the number of the others.
template <class T>
Index move_nans_to_end(T* x, Index n) {
  Index others = n;
  for_each_index(n, [&](Index back) {
    if (std::isnan(x[n - 1 - back])) std::swap(x[n - 1 - back], x[--others]);
  });
  return others;
}

}  // namespace aocl::array
