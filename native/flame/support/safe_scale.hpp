// Moving a matrix away from overflow and underflow for the time of a computation.
#pragma once

#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <Scalar T>
class SafeScale {
  using R = Real<T>;

 public:
  /// Scales A by a power of two if its largest element is not between `least` and its reciprocal.
  explicit SafeScale(const Banded<T>& a, R least = least_safe<T>)
      : largest_(norm<T>(NormKind::largest, a)) {
    if (largest_ > 0 && (largest_ < least || largest_ > 1 / least) && std::isfinite(largest_))
      factor_ = (largest_ < least ? least : 1 / least) / power_of_two_below(largest_);
    apply(a);
  }

  bool is_zero() const { return largest_ == 0; }

  template <Scalar U>
  void apply(const Banded<U>& part) const {
    if (factor_ != 1) rescale(part, 1, factor_);
  }
  template <Scalar U>
  void undo(const Banded<U>& part) const {
    if (factor_ != 1) rescale(part, factor_, 1);
  }

 private:
  R largest_;
  R factor_ = 1;
};

}  // namespace aocl::flame
