// The discrete distributions of one variable. The method depends on the parameters alone, never on
// how many draws a call asks for.
#include "rng/samplers/gamma.hpp"
#include "rng/samplers/rejection.hpp"
#include "rng/samplers/tables.hpp"

namespace aocl::rng {
namespace {

/// Up to here a table has a few hundred entries, and takes a microsecond or two to make.
bool is_narrow(const Support& support) { return support.variance <= 256; }

SamplerPointer poisson(const Parameters& given) {
  const Poisson counts = Poisson::read(given);
  if (is_narrow(counts.support())) return table_sampler(masses_of(counts));
  return by_block([large = LargePoisson(counts.mean)](Index count, Bits* bits, double* out) {
    first_kept(count, bits, out, large, [hat = large.hat()](Bits own) { return hat.quick(own); });
  });
}

SamplerPointer binomial(const Parameters& given) {
  const Binomial counts = Binomial::read(given);
  if (is_narrow(counts.support())) return table_sampler(masses_of(counts));
  const bool is_mirrored = counts.p > 0.5;
  const LargeBinomial large(is_mirrored ? Binomial{counts.trials, counts.q, counts.p} : counts);
  return by_block([=, peak = large.peak()](Index count, Bits* bits, double* out) {
    first_kept(
        count, bits, out, [=](Bits own) { return large(own, [&] { return peak; }); },
        [hat = large.hat()](Bits own) { return hat.quick(own); });
    for (Index i = 0; i < count && is_mirrored; ++i) out[i] = counts.trials - out[i];
  });
}

template <auto read>
SamplerPointer hypergeometric(const Parameters& given) {
  const Hypergeometric counts = read(given);
  if (is_narrow(counts.support())) return table_sampler(masses_of(counts));
  // The smallest cell of the table is drawn, since the mean of a large one is rounded too coarsely.
  const bool flips_marks = counts.marked > counts.unmarked();
  const bool flips_sample = 2 * counts.sample > counts.population;
  const Hypergeometric smallest{counts.population,
                                flips_sample ? counts.population - counts.sample : counts.sample,
                                flips_marks ? counts.unmarked() : counts.marked};
  return by_block([=, large = LargeHypergeometric(smallest)](Index count, Bits* bits, double* out) {
    large(count, bits, out);
    for (double& k : std::span(out, count)) {
      if (flips_sample) k = smallest.marked - k;
      if (flips_marks) k = counts.sample - k;
    }
  });
}

template <auto read>
SamplerPointer negative_binomial(const Parameters& given) {
  const NegativeBinomial counts = read(given);
  const Support support = counts.support();
  // With a tiny shape the variance is small however long the tail is.
  if (counts.shape == 0 || (is_narrow(support) && counts.scale <= 16))
    return table_sampler(masses_of(counts));
  return by_draw([=, gamma = Gamma(counts.shape)](Bits bits) {
    Supply more(bits);
    const double mean = std::min(counts.scale * gamma(bits, more), support.most);
    return std::min(one_poisson(mean, more.next()), support.most);
  });
}

/// The integer part of an exponential variate. AMD counts from 0, and NumPy from 1.
template <int First>
SamplerPointer geometric(const Parameters& given) {
  const double most = NegativeBinomial::read_geometric(given).support().most - 1;
  const double p = given.numbers[0];
  const double mean = p == 1 ? 0 : -1 / logarithm_of_one_plus(-p);
  return by_draw([=, standard = Exponential()](Bits bits) {
    return static_cast<double>(static_cast<Index>(std::min(mean * standard(bits), most)) + First);
  });
}

/// AMD includes the upper end, and NumPy does not.
template <int Excluded>
SamplerPointer discrete_uniform(const Parameters& given) {
  const double low = given.integer(0, -largest_count);
  const double high = given.integer(1, low + Excluded, largest_count + Excluded) - Excluded;
  given.require_held(0, low);
  given.require_held(1, high);
  const auto first = static_cast<Index>(low);
  const Bits range = static_cast<Index>(high) - first + 1;
  const auto exact = [=](Bits bits) {
    return static_cast<double>(first + static_cast<Index>(below(range, bits)));
  };
  if (range > UINT32_MAX) return by_draw(exact);
  return by_block(
      [=](Index count, Bits* bits, double* out) {
        for (Index i = 0; i < count;) {
          i += kernels().integers(count - i, bits + i, low, range, out + i);
          for (const Index end = smaller(i + kernels().width, count); i < end; ++i)
            out[i] = exact(bits[i]);
        }
      },
      {.is_top_byte = first == 0 && range == 256});
}

constexpr Law discrete[]{
    {LawId::binomial, binomial},
    {LawId::discreteuniform, discrete_uniform<0>},
    {LawId::integers, discrete_uniform<1>},
    {LawId::geometric, geometric<0>},
    {LawId::geometric_from_one, geometric<1>},
    {LawId::hypergeometric, hypergeometric<Hypergeometric::read>},
    {LawId::hypergeometric_of_good_and_bad, hypergeometric<Hypergeometric::read_good_and_bad>},
    {LawId::negativebinomial, negative_binomial<NegativeBinomial::read>},
    {LawId::negative_binomial_of_failures, negative_binomial<NegativeBinomial::read_failures>},
    {LawId::poisson, poisson},
};

}  // namespace

constinit const std::span<const Law> discrete_laws = discrete;

}  // namespace aocl::rng
