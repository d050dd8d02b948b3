#include "flame/least_squares/row_weights.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/accuracy/sizes.hpp"
#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/checks.hpp"
#include "generated/tuned/systems.hpp"

namespace aocl::flame {

using tuned::systems::strip_rows;

template <Scalar T>
RowWeights<T>::RowWeights(const Matrix<const T>& a, const Matrix<T>& copy)
    : a_(a), largest_(a.cols) {
  fill(whole(largest_.as_column()), 0);
  for (Index top = 0; top < a.rows && !cancelled(); top += strip_rows) {
    Matrix<const T> strip = a.from(top, 0).top(strip_rows);
    if (!copy.empty()) {
      // The first strip may fault in all the huge pages of the copy, which takes long.
      constexpr Index width = tuned::checks::copied_columns;
      for (Index j = 0; j < a.cols; j += width) {
        if (cancelled()) return;
        assign(copy.block(top, j, strip_rows, width), strip.columns({j, width}));
      }
      strip = copy.from(top, 0).top(strip_rows);
    }
    Sizes<T> sizes(strip.rows, a.cols);
    sizes.measure(whole(strip));
    for (Index j = 0; j < a.cols; ++j) largest_[j] = std::max(largest_[j], sizes.cols.largest[j]);
    lightest_ = std::min(lightest_, sizes.rows.least());
    heaviest_ = std::max(heaviest_, sizes.cols.greatest());
  }
}

template <Scalar T>
bool RowWeights<T>::are_uneven() const {
  return lightest_ * balanced_spread < heaviest_;
}

template <Scalar T>
bool RowWeights<T>::leave_an_unknown_out() const {
  using R = Real<T>;
  const auto is_light = [&](R size) { return size > 0 && size * balanced_spread < heaviest_; };
  if (!are_uneven() || std::none_of(largest_.data, largest_.data + a_.cols, is_light)) return false;
  // The largest element of each column, if each counts as much as its row weighs.
  const ScratchVector<R> weighted(a_.cols);
  fill(whole(weighted.as_column()), 0);
  for (Index top = 0; top < a_.rows && !cancelled(); top += strip_rows) {
    const Matrix<const T> strip = a_.from(top, 0).top(strip_rows);
    Sizes<T> sizes(strip.rows, a_.cols);
    sizes.measure(whole(strip));
    const ScratchVector<R> weights(strip.rows);
    for (Index i = 0; i < strip.rows; ++i) weights[i] = sizes.rows.largest[i] / heaviest_;
    sizes.measure(whole(strip), weights.data);
    bool is_settled = true;
    for (Index j = 0; j < a_.cols; ++j) {
      weighted[j] = std::max(weighted[j], sizes.cols.largest[j]);
      is_settled = is_settled && weighted[j] * balanced_spread >= largest_[j];
    }
    if (is_settled) return false;
  }
  return true;
}

#define AOCL_INSTANTIATE(T) template class RowWeights<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
