#include "accuracy/samples.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <random>

namespace aocl::accuracy {
namespace {

template <class R>
class Sampler {
  using Limits = std::numeric_limits<R>;

 public:
  Sampler(const Subject& subject, std::uint64_t seed) : subject_(subject), bits_(seed) {}

  R first() {
    const double reach = sizeof(R) == 4 ? subject_.reach.first : subject_.reach.second;
    if (!subject_.zeros.empty() && bits_() % 4 == 0)
      return near(subject_.zeros[bits_() % subject_.zeros.size()]);
    switch (bits_() % 8) {
      case 0: return any();
      case 1: return static_cast<R>(sign() * std::exp2(between(-Limits::digits - 4, 50)));
      case 2: return static_cast<R>(between(-reach, reach));
      case 3: return static_cast<R>(between(-2, 2));
      case 4: return static_cast<R>(sign() * reach * std::exp2(between(-8, 0)));
      case 5: return near(sign() * (bits_() % 2 == 0 ? 1 : std::ldexp(1.0, edge_exponent())));
      default: {
        // Half of these go on far beyond the reach, as angles do.
        const double most =
            bits_() % 2 == 0 ? reach / static_cast<double>(subject_.period) : 0x1p42;
        return near(sign() * subject_.period * std::round(std::pow(most, between(0, 1))));
      }
    }
  }

  R second(R x) {
    if (bits_() % 8 == 0) return any();
    if (subject_.partner == Partner::similar) {
      const double binades = bits_() % 4 == 0 ? 2 * Limits::digits : 3;
      return static_cast<R>(sign() * x * std::exp2(between(-binades, binades)));
    }
    // Results cover the whole range, and go a little beyond it.
    const double binades = between(-1, 1) * (Limits::max_exponent + Limits::digits);
    const double y = bits_() % 4 == 0 ? between(-10, 10) : binades / std::log2(std::abs(double{x}));
    return static_cast<R>(x < 0 && bits_() % 8 != 0 ? std::round(y) : y);
  }

 private:
  double between(double from, double to) {
    return from + (to - from) * static_cast<double>(bits_() >> 11) * 0x1p-53;
  }
  double sign() { return bits_() % 2 == 0 ? 1 : -1; }

  R any() {
    using Word = std::conditional_t<sizeof(R) == 4, std::uint32_t, std::uint64_t>;
    return std::bit_cast<R>(static_cast<Word>(bits_()));
  }

  /// Among the subnormals, or just short of overflow.
  int edge_exponent() {
    const auto step = static_cast<int>(bits_() % (2 * Limits::digits));
    return bits_() % 2 == 0 ? Limits::min_exponent - Limits::digits + step
                            : Limits::max_exponent - 1 - step / 16;
  }

  /// Each distance from the last place up to an eighth is as likely.
  R near(long double place) {
    return static_cast<R>(place * (1.0L + sign() * std::exp2(between(-Limits::digits - 8, -3))));
  }

  const Subject& subject_;
  std::mt19937_64 bits_;
};

}  // namespace

template <class R>
void draw_samples(const Subject& subject, std::uint64_t seed, std::span<R> x, std::span<R> y) {
  Sampler<R> sampler(subject, seed);
  for (std::size_t i = 0; i < x.size(); ++i) {
    x[i] = sampler.first();
    y[i] = subject.partner == Partner::none ? 0 : sampler.second(x[i]);
  }
}

AOCL_INSTANTIATE_FOR_REALS(draw_samples);

}  // namespace aocl::accuracy
