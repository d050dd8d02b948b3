// Moving a matrix away from overflow and underflow for the time of a computation.
#pragma once

#include <algorithm>

#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <Scalar T>
class ComfortableScale {
  using R = Real<T>;

 public:
  /// Scales A if its largest element is not between `least` and its reciprocal.
  explicit ComfortableScale(const Banded<T>& a, R least = least_comfortable<T>)
      : original_(norm<T>(NormKind::largest, a)), scaled_(original_) {
    if (original_ > 0 && std::isfinite(original_))
      scaled_ = std::clamp(original_, least, 1 / least);
    apply(a);
  }

  bool is_zero() const { return original_ == 0; }

  template <Scalar U>
  void apply(const Banded<U>& part) const {
    if (scaled_ < original_ || scaled_ > original_) rescale(part, original_, scaled_);
  }
  template <Scalar U>
  void undo(const Banded<U>& part) const {
    if (scaled_ < original_ || scaled_ > original_) rescale(part, scaled_, original_);
  }

 private:
  R original_;
  R scaled_;
};

}  // namespace aocl::flame
