#include "flame/support/bases.hpp"

#include <algorithm>
#include <numeric>

#include "flame/support/swaps.hpp"

namespace aocl::flame {

template <std::floating_point R>
void RotationQueue<R>::flush() {
  const std::span<const Sweep> sweeps(sweeps_.data, std::exchange(count_, 0));
  const Index steps = std::exchange(used_, 0);
  if (steps == 0 || bases_.matrices().empty()) return;
  Index first = sweeps[0].cols.first;
  Index end = first;
  for (const Sweep& sweep : sweeps) {
    first = smaller(first, sweep.cols.first);
    end = larger(end, sweep.cols.end());
  }
  const auto rotate = path_kernels<R>().rotate;
  for (const Matrix<R>& basis : bases_.matrices()) {
    change_in_strips(basis.columns({first, end - first}), false, 4 * steps,
                     [&](const Matrix<R>& strip) {
                       const RotationStep<R>* next = steps_.data;
                       for (const auto& [cols, backwards] : sweeps) {
                         const Matrix<R> swept = strip.columns({cols.first - first, cols.size});
                         rotate(backwards ? swept.mirrored() : swept, next);
                         next += cols.size - 1;
                       }
                     });
  }
}

template <std::floating_point R>
void find_order(const Vector<Index>& order, ConstVector<R> values) {
  std::iota(order.data, order.data + order.size, 0);
  std::sort(order.data, order.data + order.size, [&](Index i, Index j) {
    if (std::isnan(values[i]) != std::isnan(values[j])) return std::isnan(values[j]);
    return values[i] < values[j] || (!(values[j] < values[i]) && i < j);
  });
}

template <std::floating_point R>
void sort_with_columns(const Vector<R>& values, bool descending,
                       Exactly<std::initializer_list<Bases<R>>> followers) {
  // A copy, because no other thread may change what is being sorted.
  const ScratchVector<R> keys(values.size);
  const ScratchVector<Index> order(values.size);
  const ScratchVector<Pivot> pivots(values.size);
  for (Index i = 0; i < values.size; ++i) keys[i] = descending ? -values[i] : values[i];
  find_order<R>(order, keys);
  for (Index i = 0; i < values.size; ++i) values[i] = descending ? -keys[order[i]] : keys[order[i]];
  // A column that an earlier swap has moved is where that swap sent it.
  for (Index i = 0; i < values.size; ++i) {
    Index from = order[i];
    while (from < i) from = pivots[from] - 1;
    pivots[i] = static_cast<Pivot>(from + 1);
  }
  for (const Bases<R>& bases : followers) {
    for (const Matrix<R>& basis : bases.matrices()) swap_rows(basis.transposed(), {pivots});
  }
}

template <std::floating_point R>
Scratch sort_scratch(Index n) {
  return vector_scratch<R>(n) + vector_scratch<Index>(n) + vector_scratch<Pivot>(n);
}

template class RotationQueue<float>;
template class RotationQueue<double>;
AOCL_INSTANTIATE_FOR_REALS(find_order);
AOCL_INSTANTIATE_FOR_REALS(sort_with_columns);
AOCL_INSTANTIATE_FOR_REALS(sort_scratch);

}  // namespace aocl::flame
