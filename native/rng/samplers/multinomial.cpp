#include "rng/kernels/kernels.hpp"
#include "rng/long_loops.hpp"
#include "rng/samplers/rejection.hpp"
#include "rng/samplers/tables.hpp"

namespace aocl::rng {
namespace {

/// (trials, probabilities, how many there are). Each count is binomial, given those before it.
SamplerPointer multinomial(const Parameters& given) {
  const double trials = given.integer(0, 0);
  given.require_held(0, trials);
  const auto k = static_cast<Index>(given.integer(2, 1));
  given.array(1, 0, k);
  /// The rarer of this category and all the later ones together.
  struct Split {
    bool counts_later;
    double p, q, log_q;
  };
  // From the last category to the first.
  std::vector<Split> splits;
  splits.reserve(k);
  const std::vector<double> probabilities = read_probabilities(given, 1, k);
  double later = 0;
  until_cancelled(k, [&](Index j) {
    const double own = probabilities[k - 1 - j];
    const double p = own + later > 0 ? std::min(own, later) / (own + later) : 0;
    splits.push_back({own > later, p, 1 - p, logarithm_of_one_plus(-p)});
    later += own;
  });
  throw_if_cancelled();
  return by_block(
      [trials, k, splits = std::move(splits)](Index count, Bits* bits, double* out) {
        // Category by category, so that the masses of zero can be had on vectors.
        double masses[draws_per_block];
        double left[draws_per_block];
        std::fill_n(left, count, trials);
        until_cancelled(k, [&](Index j) {
          const auto [counts_later, p, q, log_q] = splits[k - 1 - j];
          for (Index i = 0; i < count; ++i) masses[i] = left[i] * log_q;
          kernels().exponentials(count, masses);
          for (Index i = 0; i < count; ++i) {
            const double rarer =
                left[i] * p > 0 ? one_binomial({left[i], p, q}, masses[i], bits[i * k + j]) : 0;
            left[i] -= out[i * k + j] = counts_later ? left[i] - rarer : rarer;
          }
        });
      },
      {.width = k, .draws = k});
}

constexpr Law of_categories[]{{LawId::multinomial, multinomial}};

}  // namespace

constinit const std::span<const Law> category_laws = of_categories;

}  // namespace aocl::rng
