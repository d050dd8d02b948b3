// Inversion of a tabulated distribution function, with a guide to where the search starts
// (Chen and Asau, 1974). docs/formats.md has the format, which `generaldiscrete` takes from users.
#pragma once

#include <algorithm>

#include "rng/samplers/counts.hpp"
#include "rng/samplers/sampler.hpp"

namespace aocl::rng {

/// Floats can index so many.
inline constexpr Index most_table_entries = 1 << 24;

/// The masses of `first`, `first + 1`, ..., on any scale.
struct Masses {
  double first;
  std::vector<double> weights;
};

/// Outwards from the mode, as far as a uniform of 52 bits can tell, or until there are too many.
template <class Counts>
Masses masses_of(const Counts& counts) {
  const Support support = counts.support();
  double first = support.mode;
  std::vector<double> weights{1};
  weights.reserve(512);
  const auto goes_on = [&] {
    return weights.back() > 0x1p-60 && std::ssize(weights) <= most_table_entries;
  };
  while (first > support.least && goes_on()) {
    first -= 1;
    weights.push_back(weights.back() * (1 / counts.ratio(first)));
  }
  std::ranges::reverse(weights);
  const auto last = [&] { return first + static_cast<double>(std::ssize(weights) - 1); };
  while (last() < support.most && goes_on())
    weights.push_back(weights.back() * counts.ratio(last()));
  return {first, std::move(weights)};
}

SamplerPointer table_sampler(const Masses& masses);

/// The array that is argument i, checked to be `count` probabilities that add up to 1.
std::vector<double> read_probabilities(const Parameters& given, int i, Index count);

}  // namespace aocl::rng
