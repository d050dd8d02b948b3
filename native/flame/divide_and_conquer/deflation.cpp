#include "flame/divide_and_conquer/deflation.hpp"

#include <algorithm>

#include "flame/support/bases.hpp"

namespace aocl::flame {

template <std::floating_point R>
bool MergeDeflation<R>::sort_poles(double largest_weight) {
  const double largest =
      std::max<double>(largest_weight, std::abs(d_[blis::index_of_largest<R>(d_)]));
  unit_ = power_of_two_below(largest);
  for (Index j = 0; j < d_.size; ++j) poles_[j] = d_[j] / unit_;
  find_order<double>(order_, poles_);
  return largest > 0;
}

template <std::floating_point R>
ColumnRotation<R> MergeDeflation<R>::move_weight(Index from, Index to) const {
  const double length = std::sqrt(abs2(z_[from]) + abs2(z_[to]));
  const auto c = static_cast<R>(std::exchange(z_[to], length) / length);
  return {static_cast<Pivot>(from), static_cast<Pivot>(to), c, static_cast<R>(z_[from] / length)};
}

template <std::floating_point R>
void MergeDeflation<R>::of_symmetric(double rho, Rotate rotate) {
  constexpr double negligible = 8 * unit_roundoff<R>;
  sort_poles(rho);
  rho_ = rho / unit_;
  for (Index i = 0; i < d_.size; ++i) {
    const Index k = order_[i];
    if (rho_ * std::abs(z_[k]) <= negligible) continue;
    if (count_ > 0) {
      const Index j = order_[count_ - 1];
      const double gap_per_weight = (poles_[k] - poles_[j]) / (abs2(z_[j]) + abs2(z_[k]));
      // That is what the rotation leaves beside the diagonal.
      if (std::abs(gap_per_weight * z_[j] * z_[k]) <= negligible) {
        d_[j] = static_cast<R>((poles_[j] + gap_per_weight * abs2(z_[j])) * unit_);
        poles_[k] -= gap_per_weight * abs2(z_[j]);
        rotate(move_weight(j, k));
        --count_;
      }
    }
    order_[count_++] = k;
  }
}

template <std::floating_point R>
void MergeDeflation<R>::of_bidiagonal(Index middle, Rotate rotate) {
  constexpr double negligible = 4 * unit_roundoff<R>;
  // The equation needs something in place of a 0. It is far under any cutoff for the rank.
  constexpr double nearly_zero = unit_roundoff<R> / 64;
  squared_ = true;
  if (!sort_poles(std::abs(z_[blis::index_of_largest<double>(z_)]))) return;
  for (Index j = 0; j < d_.size; ++j) z_[j] /= unit_;
  if (std::abs(z_[middle]) < nearly_zero) z_[middle] = nearly_zero;
  Index* place = std::find(order_.data, order_.data + d_.size, middle);
  std::rotate(order_.data, place, place + 1);
  count_ = 1;
  for (Index i = 1; i < d_.size; ++i) {
    const Index k = order_[i];
    if (std::abs(z_[k]) <= negligible) continue;
    poles_[k] = std::max(poles_[k], nearly_zero);
    if (count_ > 1 && poles_[k] - poles_[order_[count_ - 1]] <= negligible)
      rotate(move_weight(order_[--count_], k));
    order_[count_++] = k;
  }
}

template <std::floating_point R>
SecularEquation MergeDeflation<R>::equation(double* poles, double* z) const {
  for (Index i = 0; i < count_; ++i) {
    poles[i] = poles_[order_[i]];
    z[i] = z_[order_[i]];
  }
  return {count_, poles, z, rho_, squared_};
}

template class MergeDeflation<float>;
template class MergeDeflation<double>;

}  // namespace aocl::flame
