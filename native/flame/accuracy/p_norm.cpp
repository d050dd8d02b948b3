#include "flame/accuracy/p_norm.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/support/norms.hpp"

namespace aocl::flame {

template <Scalar T>
double p_norm(const Vector<const T>& x, double p) {
  using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;
  if (p == 1) {
    if (const double sum = sum_of_moduli(x); !std::isinf(sum)) return sum;
  }
  const auto for_each_size = [&](const auto& body) {
    for (Index i = 0; i < x.size && (i % 65536 != 0 || !cancelled()); ++i)
      body(modulus(Wide{x[i]}));
  };
  double sum = 0;
  if (p == 0 || p == 1) {
    for_each_size([&](double size) { sum += p == 1 || size == 0 ? size : 1; });
    return sum;
  }
  // Relative to the element that weighs most, no power overflows.
  const double sign = p > 0 ? 1 : -1;
  double extreme = p > 0 ? 0 : -std::numeric_limits<double>::infinity();
  for_each_size([&](double size) { extreme = greater_or_nan(extreme, sign * size); });
  extreme = std::abs(extreme);
  if (std::isinf(p) || extreme == 0 || !std::isfinite(extreme)) return extreme;
  // For p near 0, a ratio that is out of range can have a power that counts.
  for_each_size([&](double size) {
    const double ratio = size / extreme;
    sum += std::isnormal(ratio) || std::abs(p) >= 1 ? std::pow(ratio, p)
                                                    : std::pow(size, p) / std::pow(extreme, p);
  });
  // Likewise the root may be out of range when the result is not.
  const double root = std::pow(sum, 1 / p);
  if (std::isnormal(root)) return extreme * root;
  const double quarter = std::pow(sum, 0.25 / p);
  return extreme * quarter * quarter * quarter * quarter;
}

AOCL_INSTANTIATE_FUNCTION(p_norm);

}  // namespace aocl::flame
