// The distributions whose variates are vectors.
#include <bit>
#include <unordered_map>

#include "rng/kernels/kernels.hpp"
#include "rng/samplers/covariance.hpp"
#include "rng/samplers/gamma.hpp"
#include "rng/samplers/rejection.hpp"
#include "rng/samplers/tables.hpp"

namespace aocl::rng {
namespace {

/// A table holds the tag, whose last two digits are the version; the dimension; the rank; the
/// degrees of freedom, or 0; the mean; and the columns of the factor.
template <bool IsStudent>
constexpr double factor_table_tag = IsStudent ? 7301 : 7201;
constexpr Index factor_table_header = 4;
constexpr double most_dimensions = 1 << 24;

/// (m, df for Student's alone, mean, c, ldc)
template <bool IsStudent>
std::vector<double> factor_table(const Parameters& given) {
  constexpr int at = IsStudent ? 2 : 1;
  const double dimension = given.integer(0, 1, most_dimensions);
  const double df = IsStudent ? given.positive(1) : 0;
  const auto m = static_cast<Index>(dimension);
  const auto ldc = static_cast<Index>(given.integer(at + 2, dimension, 0x1p32));
  const Reals mean = given.array(at, 0, m);
  const Reals c = given.array(at + 1, 1, (m - 1) * ldc + m);
  std::vector<double> table{factor_table_tag<IsStudent>, dimension, 0, df};
  for (Index i = 0; i < m; ++i) {
    table.push_back(mean[i]);
    if (!std::isfinite(table.back())) fail_argument(at, "must be finite");
  }
  const std::vector<double> factor = covariance_factor(m, c, ldc, at + 1);
  table[2] = static_cast<double>(factor.size()) / dimension;
  table.insert(table.end(), factor.begin(), factor.end());
  return table;
}

/// mean + F z, with a draw for each dimension. Student's takes one more, to stretch F z by.
class Correlated : public Sampler {
 public:
  /// The sizes have been checked, and are not read from the table again.
  Correlated(Reals table, Index m, Index rank, double df)
      : Sampler({.width = m, .draws = df > 0 ? m + 1 : m}),
        rank_(rank),
        stretch_(df),
        mean_(m),
        columns_(round_up(m, factor_padding) * rank) {
    for (Index i = 0; i < m; ++i) mean_[i] = table[factor_table_header + i];
    for (Index j = 0; j < rank; ++j) {
      for (Index i = 0; i < m; ++i)
        columns_[j * round_up(m, factor_padding) + i] =
            table[factor_table_header + (j + 1) * m + i];
    }
  }

  void sample(Index count, Bits* bits, double* out) const override {
    const Index m = shape.width;
    const Index draws = shape.draws;
    const Normal normal = normal_;
    for (Bits* row = bits; row < bits + count * draws; row += draws) {
      for (Bits& draw : std::span(row, rank_)) draw = std::bit_cast<Bits>(normal(draw));
    }
    kernels().correlate({columns_.data(), m, rank_}, count, bits, draws, out);
    for (; count > 0; --count, bits += draws, out += m) {
      Supply more(bits[draws - 1]);
      const double stretch = draws > m ? stretch_(bits[m], more) : 1;
      for (Index i = 0; i < m; ++i) out[i] = mean_[i] + stretch * out[i];
    }
  }

 private:
  Index rank_;
  Normal normal_;
  StudentFactor stretch_;
  std::vector<double> mean_;
  std::vector<double> columns_;
};

template <bool IsStudent>
SamplerPointer correlated(const Parameters& given) {
  const std::vector<double> table = factor_table<IsStudent>(given);
  return std::make_unique<Correlated>(Reals{table.data()}, table[1], table[2], table[3]);
}

template <bool IsStudent>
SamplerPointer correlated_from_table(const Parameters& given) {
  const Reals table = given.array(0, 0, factor_table_header);
  const auto [dimension, columns, df] = std::array{table[1], table[2], table[3]};
  if (!(table[0] == factor_table_tag<IsStudent> && dimension >= 1 && dimension <= most_dimensions &&
        columns >= 0 && columns <= dimension &&
        (IsStudent ? df > 0 && std::isfinite(df) : df == 0))) {
    fail_argument(0, "is no table of this distribution in version 1 of the format");
  }
  const auto m = static_cast<Index>(dimension);
  const auto rank = static_cast<Index>(columns);
  given.array(0, 0, factor_table_header + (rank + 1) * m);
  return std::make_unique<Correlated>(table, m, rank, df);
}

/// (trials, probabilities, how many there are). Each count is binomial, given those before it.
SamplerPointer multinomial(const Parameters& given) {
  const double trials = given.integer(0, 0);
  given.require_held(0, trials);
  const auto k = static_cast<Index>(given.integer(2, 1));
  const std::vector<double> probabilities = read_probabilities(given, 1, k);
  /// The rarer of this category and all the later ones together.
  struct Split {
    bool counts_later;
    double p, q, log_q;
  };
  std::vector<Split> splits(k);
  double later = 0;
  for (Index j = k - 1; j >= 0; --j) {
    const double own = probabilities[j];
    const double p = own + later > 0 ? std::min(own, later) / (own + later) : 0;
    splits[j] = {own > later, p, 1 - p, logarithm_of_one_plus(-p)};
    later += own;
  }
  return by_block(
      [trials, splits = std::move(splits)](Index count, Bits* bits, double* out) {
        // Category by category, so that the masses of zero can be had on vectors.
        const Index width = std::ssize(splits);
        double masses[draws_per_block];
        double left[draws_per_block];
        std::fill_n(left, count, trials);
        for (const auto& [counts_later, p, q, log_q] : splits) {
          for (Index i = 0; i < count; ++i) masses[i] = left[i] * log_q;
          kernels().exponentials(count, masses);
          for (Index i = 0; i < count; ++i) {
            const double rarer =
                left[i] * p > 0 ? one_binomial({left[i], p, q}, masses[i], bits[i * width]) : 0;
            left[i] -= out[i * width] = counts_later ? left[i] - rarer : rarer;
          }
          ++bits;
          ++out;
        }
      },
      {.width = k, .draws = k});
}

/// Fisher and Yates, from the front. `moved(j)` is what stands in place j, less j, and 0 at first.
void arrange(Index n, std::span<const Bits> bits, double* out, const auto& moved) {
  for (Index i = 0; i < std::ssize(bits); ++i) {
    const Index j = i + static_cast<Index>(below(n - i, bits[i]));
    out[i] = static_cast<double>(j + moved(j));
    const Index displaced = i + moved(i);
    moved(j) = displaced - j;
  }
}

/// (n, count): so many different integers under n, in any order with equal probability.
SamplerPointer arrangement(const Parameters& given) {
  const auto n = static_cast<Index>(given.integer(0, 0));
  const auto width = static_cast<Index>(given.integer(1, 0, given.numbers[0]));
  return by_block(
      [=](Index count, Bits* bits, double* out) {
        for (; count > 0; --count, bits += width, out += width) {
          const bool is_dense = n / 16 <= width;
          std::vector<Index> dense(is_dense ? n : 0);
          std::unordered_map<Index, Index> sparse;
          arrange(n, std::span(bits, width), out,
                  [&](Index j) -> Index& { return is_dense ? dense[j] : sparse[j]; });
        }
      },
      {.width = width, .draws = width});
}

/// (n, probabilities, count). Item i rings after an exponential time of rate p[i], and the first to
/// ring are taken (Efraimidis and Spirakis, 2006).
SamplerPointer weighted_arrangement(const Parameters& given) {
  const auto n = static_cast<Index>(given.integer(0, 1));
  std::vector<double> rates = read_probabilities(given, 1, n);
  const auto possible = static_cast<double>(n - std::ranges::count(rates, 0));
  const auto width = static_cast<Index>(given.integer(2, 0, possible));
  return by_block(
      [=, rates = std::move(rates), standard = Exponential()](Index count, Bits* bits,
                                                              double* out) {
        for (; count > 0; --count, bits += n) {
          std::vector<std::pair<double, Index>> times;
          for (Index i = 0; i < n; ++i) {
            if (rates[i] > 0) times.emplace_back(standard(bits[i]) / rates[i], i);
          }
          std::partial_sort(times.begin(), times.begin() + width, times.end());
          for (Index i = 0; i < width; ++i) *out++ = static_cast<double>(times[i].second);
        }
      },
      {.width = width, .draws = n});
}

constexpr Law of_vectors[]{
    {"multinormal", correlated<false>},
    {"multistudentst", correlated<true>},
    {"multinormalr", correlated_from_table<false>},
    {"multistudentstr", correlated_from_table<true>},
    {"multinormalreference", nullptr, factor_table<false>},
    {"multistudentstreference", nullptr, factor_table<true>},
    {"multinomial", multinomial},
    {"arrangement", arrangement},
    {"weighted arrangement", weighted_arrangement},
};

}  // namespace

constinit const std::span<const Law> vector_laws = of_vectors;

}  // namespace aocl::rng
