// What the passes of a recipe cost, in the model of estimate.cpp.
#pragma once

#include <algorithm>
#include <map>

#include "fftw/planning/recipe.hpp"
#include "fftw/primes.hpp"
#include "generated/tuned/fft_costs.hpp"

namespace aocl::fftw::model {

struct Priced {
  double cost;
  Recipe recipe;
};

inline double real(Index n) { return static_cast<double>(n); }

namespace costs = tuned::fft_costs;

inline void rank(std::vector<Priced>& list) { std::ranges::stable_sort(list, {}, &Priced::cost); }

/// The ways of one table of kernels through a length.
class Passes {
 public:
  explicit Passes(KernelSet kernels) : set(std::move(kernels)) {}

  /// For each vector.
  double cost_of(int radix) const {
    if (!set.has(radix)) return costs::looped + costs::looped_row * radix;
    double cost = 1;
    for (const Index p : prime_factors(radix))
      cost += p == 2 ? costs::factor_two : costs::odd_factor + costs::odd_factor_row * real(p);
    const Index lacking = larger(radix + costs::spare_registers - set.registers, 0);
    return cost + costs::butterfly / real(radix) +
           costs::spill * real(lacking) * costs::fitted_registers / set.registers;
  }

  /// Rows that are a large power of two apart share a set of the cache, which holds only so many.
  static double crowding(int radix) {
    return radix > costs::cache_ways ? costs::crowded_row * radix : 0;
  }

  /// Those of the last pass lie in the caller's array, where they cannot be padded.
  const std::vector<Priced>& all(Index n) {
    const auto [known, is_new] = all_.try_emplace(n);
    std::vector<Priced>& found = known->second;
    if (!is_new) return found;
    found = splittings(n);
    for (Priced& way : found) {
      const int last = way.recipe.radices.back();
      if (n % costs::crowded_length == 0 && n / last % costs::crowded_leg == 0)
        way.cost += crowding(last);
    }
    rank(found);
    return found;
  }

  /// A butterfly of many rows waits for them longer than the processor can look ahead.
  static double waiting(int radix) {
    return costs::awaited_row * real(larger(radix - costs::rows_in_flight, 0));
  }

  Priced best_out_of_cache(Index n) {
    std::vector<Priced> ways = all(n);
    for (Priced& way : ways) {
      for (const int radix : way.recipe.radices) way.cost += waiting(radix);
    }
    return std::ranges::min(ways, {}, &Priced::cost);
  }

  const KernelSet set;

 private:
  /// One for each radix that could be among them, with the cheapest for the rest.
  std::vector<Priced> splittings(Index n) {
    std::vector<Priced> found;
    std::vector<int> radices(set.radices.begin() + 1, set.radices.end());
    if (const Index p = n == 1 ? 1 : prime_factors(n).back(); p == 1 || !set.has(p))
      radices = {static_cast<int>(p)};
    for (const int radix : radices) {
      if (n % radix != 0) continue;
      Priced way = n == radix ? Priced{0, {Method::columns, set.lanes}} : cheapest(n / radix);
      way.cost += cost_of(radix);
      // The first pass has no twiddles, which saves most at the largest radix.
      std::vector<int>& list = way.recipe.radices;
      list.insert(std::ranges::lower_bound(list, radix, std::greater{}), radix);
      if (std::ranges::find(found, way.recipe, &Priced::recipe) == found.end())
        found.push_back(way);
    }
    return found;
  }

  const Priced& cheapest(Index n) {
    const auto known = cheapest_.find(n);
    if (known != cheapest_.end()) return known->second;
    return cheapest_.emplace(n, std::ranges::min(splittings(n), {}, &Priced::cost)).first->second;
  }

  std::map<Index, Priced> cheapest_;
  std::map<Index, std::vector<Priced>> all_;
};

}  // namespace aocl::fftw::model
