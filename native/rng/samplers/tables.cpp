#include "rng/samplers/tables.hpp"

#include <cmath>

#include "core/number_text.hpp"
#include "rng/long_loops.hpp"

namespace aocl::rng {
namespace {

/// The tag, whose last two digits are the version; the first value as 65536 high + low; and the
/// number of entries. The distribution function follows, and then the guide.
constexpr double count_table_tag = 7101;
constexpr Index count_table_header = 4;

Index guide_cell(double u, Index entries) {
  return static_cast<Index>(u * static_cast<double>(entries));
}

std::vector<double> room_for_table(Index entries) {
  std::vector<double> table;
  table.reserve(count_table_header + 2 * entries);
  return table;
}

/// `table` is empty, and has room.
std::vector<double> tabulate(const Masses& masses, bool is_float, std::vector<double> table) {
  const Index entries = std::ssize(masses.weights);
  const double high = rounded_down(masses.first / 65536);
  table.assign({count_table_tag, high, masses.first - 65536 * high, static_cast<double>(entries)});
  double total = 0;
  until_cancelled(entries, [&](Index i) { table.push_back(total += masses.weights[i]); });
  throw_if_cancelled();
  double* cumulative = &table[count_table_header];
  Index cell = 0;
  until_cancelled(entries, [&](Index i) {
    cumulative[i] /= total;
    if (is_float) cumulative[i] = static_cast<float>(cumulative[i]);
    for (; cell <= smaller(guide_cell(cumulative[i], entries), entries - 1); ++cell) {
      if (cell % steps_between_checks == steps_between_checks - 1) throw_if_cancelled();
      table.push_back(static_cast<double>(i));
    }
  });
  throw_if_cancelled();
  return table;
}

/// It stays within the table whatever that holds.
template <class R>
auto searcher(const R* table, double first, Index entries) {
  return [first, entries, cumulative = table + count_table_header](Bits bits) {
    const double u = unit(bits);
    const Index last = entries - 1;
    const double hint = cumulative[entries + guide_cell(u, entries)];
    auto i = static_cast<Index>(hint >= 0 && hint < 0x1p53 ? hint : 0);
    i = smaller(i, last);
    // The first step is often needed, and so it takes no branch.
    i = smaller(i + static_cast<Index>(u > cumulative[i]), last);
    while (u > cumulative[i] && i < last) ++i;
    return first + static_cast<double>(i);
  };
}

SamplerPointer sampler_in(std::vector<double> room, const Masses& masses) {
  return by_block([table = tabulate(masses, false, std::move(room)), first = masses.first,
                   entries = std::ssize(masses.weights)](Index count, Bits* bits, double* out) {
    transform(count, bits, out, searcher(table.data(), first, entries));
  });
}

SamplerPointer general_discrete(const Parameters& given) {
  const Reals table = given.array(0, 0, count_table_header);
  const double first = 65536 * table[1] + table[2];
  const double size = table[3];
  const auto require = [](bool holds) {
    if (!holds) fail_argument(0, "is no table of counts in version 1 of the format");
  };
  require(table.stride == 1 && table[0] == count_table_tag && size >= 1 &&
          size <= most_table_entries && first >= 0 && first + size - 1 <= given.most_held);
  const auto entries = static_cast<Index>(size);
  given.array(0, 0, count_table_header + 2 * entries);
  require(table[count_table_header + entries - 1] == 1);
  if (table.is_float)
    return by_draw(searcher(static_cast<const float*>(table.data), first, entries));
  return by_draw(searcher(static_cast<const double*>(table.data), first, entries));
}

/// The argument `culprit` takes the blame for a table that is too long.
template <auto read, int culprit>
std::vector<double> reference(const Parameters& given) {
  const Masses masses = masses_of(read(given));
  if (std::ssize(masses.weights) > most_table_entries)
    given.fail(culprit, "such that a table has at most 2^24 entries");
  return tabulate(masses, given.is_float, room_for_table(std::ssize(masses.weights)));
}

/// (the number of items, their probabilities)
SamplerPointer weighted_choice(const Parameters& given) {
  const auto count = static_cast<Index>(given.integer(0, 1));
  given.array(1, 0, count);
  std::vector<double> room = room_for_table(count);
  return sampler_in(std::move(room), {0, read_probabilities(given, 1, count)});
}

constexpr Law tabulated[]{
    {LawId::generaldiscrete, general_discrete},
    {LawId::weighted_choice, weighted_choice},
    {LawId::binomialreference, nullptr, reference<Binomial::read, 0>},
    {LawId::geometricreference, nullptr, reference<NegativeBinomial::read_geometric, 0>},
    {LawId::hypergeometricreference, nullptr, reference<Hypergeometric::read, 1>},
    {LawId::negativebinomialreference, nullptr, reference<NegativeBinomial::read, 1>},
    {LawId::poissonreference, nullptr, reference<Poisson::read, 0>},
};

}  // namespace

constinit const std::span<const Law> table_laws = tabulated;

SamplerPointer table_sampler(const Masses& masses) {
  return sampler_in(room_for_table(std::ssize(masses.weights)), masses);
}

std::vector<double> read_probabilities(const Parameters& given, int i, Index count) {
  const Reals array = given.array(i, 0, count);
  std::vector<double> probabilities;
  probabilities.reserve(count);
  double sum = 0;
  until_cancelled(count, [&](Index k) {
    const double p = array[k];
    if (!(p >= 0))
      fail_argument(
          i, text("must hold probabilities, but its element ", k, " is ", as_javascript_shows(p)));
    probabilities.push_back(p);
    sum += p;
  });
  throw_if_cancelled();
  if (std::abs(sum - 1) > 1e-6)
    fail_argument(i, "must add up to 1, but adds up to " + as_javascript_shows(sum));
  return probabilities;
}

}  // namespace aocl::rng
