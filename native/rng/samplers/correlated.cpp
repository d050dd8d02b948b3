// The normal and t distributions of several variables.
#include <bit>

#include "rng/covariance/covariance.hpp"
#include "rng/long_loops.hpp"
#include "rng/samplers/gamma.hpp"

namespace aocl::rng {
namespace {

using tuned::draws::long_variates_per_block;

constexpr double most_dimensions = 1 << 24;

struct Ellipsoid {
  std::vector<double> mean;
  Factor factor;
  /// 0 for the normal distribution.
  double df;
};

/// mean + F z, with a draw for each dimension. Student's takes one more, to stretch F z by.
class Correlated : public Sampler {
 public:
  explicit Correlated(Ellipsoid given)
      : Sampler({.width = std::ssize(given.mean),
                 .draws = std::ssize(given.mean) + static_cast<Index>(given.df > 0)}),
        mean_(std::move(given.mean)),
        factor_(std::move(given.factor)),
        stretch_(given.df) {}

  /// `out` first holds -z, and F z then takes the place of the draws that made it.
  void sample(Index count, Bits* bits, double* out) const override {
    const Index m = shape.width;
    const Index draws = shape.draws;
    const Index rank = factor_.strips.cols;
    if (rank == draws) {
      normal_.fill(count * m, bits, 0, -1, out);
    } else {
      for (Index i = 0; i < count; ++i) normal_.fill(rank, bits + i * draws, 0, -1, out + i * m);
    }
    for (Index i = 0; i < count; i += long_variates_per_block)
      correlate(smaller(long_variates_per_block, count - i), out + i * m, bits + i * draws);
    for (; count > 0; --count, bits += draws, out += m) {
      Supply more(bits[draws - 1]);
      const double stretch = draws > m ? stretch_(bits[m], more) : 1;
      for (Index i = 0; i < m; ++i) out[i] = mean_[i] + stretch * std::bit_cast<double>(bits[i]);
    }
  }

 private:
  void correlate(Index count, const double* negated, Bits* products) const {
    const Strips f = factor_.strips;
    const Index draws = shape.draws;
    const auto negated_products = strip_kernels().negated_products;
    alignas(cache_line_bytes) double sums[long_variates_per_block * strip_rows];
    for (Index s = 0; s < f.count() && (s == 0 || !cancelled()); ++s) {
      negated_products(f, s, count, negated, f.rows, sums);
      for (Index row = 0; row < smaller(strip_rows, f.rows - s * strip_rows); ++row) {
        Bits* to = products + factor_.variables[s * strip_rows + row];
        for (Index i = 0; i < count; ++i)
          to[i * draws] = std::bit_cast<Bits>(sums[i * strip_rows + row]);
      }
    }
  }

  std::vector<double> mean_;
  Factor factor_;
  Normal normal_;
  StudentFactor stretch_;
};

/// The arguments are (m, df for Student's alone, mean, c, ldc). NumPy's and SciPy's have no ldc:
/// their c is a matrix, and all of it counts.
template <bool IsStudent, UpperTriangle Upper>
Ellipsoid read_ellipsoid(const Parameters& given) {
  constexpr int at = IsStudent ? 2 : 1;
  const double dimension = given.integer(0, 1, most_dimensions);
  const double df = IsStudent ? given.positive(1) : 0;
  const auto m = static_cast<Index>(dimension);
  const bool has_ldc = Upper == UpperTriangle::ignored;
  const auto ldc = has_ldc ? static_cast<Index>(given.integer(at + 2, dimension, 0x1p32)) : 0;
  const Reals center = given.array(at, 0, m);
  Reals c = given.array(at + 1, 1, (m - 1) * ldc + m);
  if (has_ldc) {
    c.row_stride = ldc * c.stride;  // So the upper triangle of its columns is read.
  } else if (c.rows < m) {
    fail_argument(at + 1, "must be square");
  }
  std::vector<double> mean(m);
  for (Index i = 0; i < m; ++i) {
    mean[i] = center[i];
    if (!std::isfinite(mean[i])) fail_argument(at, "must be finite");
  }
  return {std::move(mean), covariance_factor(m, c, Upper, at + 1), df};
}

template <bool IsStudent, UpperTriangle Upper>
SamplerPointer correlated(const Parameters& given) {
  return std::make_unique<Correlated>(read_ellipsoid<IsStudent, Upper>(given));
}

/// A table holds the tag, whose last two digits are the version; the dimension; the rank; the
/// degrees of freedom, or 0; the mean; and the columns of the factor.
template <bool IsStudent>
constexpr double factor_table_tag = IsStudent ? 7301 : 7201;
constexpr Index factor_table_header = 4;

template <bool IsStudent>
std::vector<double> factor_table(const Parameters& given) {
  const auto [mean, factor, df] = read_ellipsoid<IsStudent, UpperTriangle::ignored>(given);
  const Strips f = factor.strips;
  std::vector<double> table{factor_table_tag<IsStudent>, static_cast<double>(f.rows),
                            static_cast<double>(f.cols), df};
  table.resize(factor_table_header + (f.cols + 1) * f.rows);
  std::ranges::copy(mean, &table[factor_table_header]);
  for (Index j = 0; j < f.cols; ++j) {
    double* column = &table[factor_table_header + (j + 1) * f.rows];
    for (Index i = j; i < f.rows; ++i) column[factor.variables[i]] = f(i, j);
  }
  return table;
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
  Ellipsoid ellipsoid{std::vector<double>(m), Factor(m, rank, false), df};
  for (Index i = 0; i < m; ++i) ellipsoid.mean[i] = table[factor_table_header + i];
  for (Index j = 0; j < rank; ++j) {
    for (Index i = 0; i < round_up(m, strip_rows); ++i)
      ellipsoid.factor.strips(i, j) = i < m ? table[factor_table_header + (j + 1) * m + i] : 0;
  }
  return std::make_unique<Correlated>(std::move(ellipsoid));
}

constexpr Law of_correlated_variables[]{
    {LawId::multinormal, correlated<false, UpperTriangle::ignored>},
    {LawId::multistudentst, correlated<true, UpperTriangle::ignored>},
    {LawId::multivariate_normal, correlated<false, UpperTriangle::checked>},
    {LawId::multivariate_t, correlated<true, UpperTriangle::checked>},
    {LawId::multinormalr, correlated_from_table<false>},
    {LawId::multistudentstr, correlated_from_table<true>},
    {LawId::multinormalreference, nullptr, factor_table<false>},
    {LawId::multistudentstreference, nullptr, factor_table<true>},
};

}  // namespace

constinit const std::span<const Law> correlated_laws = of_correlated_variables;

}  // namespace aocl::rng
