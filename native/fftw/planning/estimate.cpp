// Ranks recipes by a model of their cycles. Its numbers were fitted on Zen 5, and only their ratios
// matter.
#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "fftw/planning/recipe.hpp"
#include "fftw/primes.hpp"
#include "generated/tuned/fft_costs.hpp"

namespace aocl::fftw {
namespace {

struct Priced {
  double cost;
  Recipe recipe;
};

double real(Index n) { return static_cast<double>(n); }

namespace costs = tuned::fft_costs;

void rank(std::vector<Priced>& list) { std::ranges::stable_sort(list, {}, &Priced::cost); }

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

class Estimator {
 public:
  explicit Estimator(const Task& task)
      : task_(task),
        bytes_each_(with_precision(task.precision, []<class R>() { return 2 * bytes_of<R>; })) {
    const bool is_short_line =
        task.lanes == 0 && task.n <= costs::most_bytes_with_spills / bytes_each_;
    for (KernelSet set : kernel_sets(task.precision, task.target)) {
      if (!is_short_line && set.registers < costs::spilling_radix)
        std::erase(set.radices, costs::spilling_radix);
      tables_.emplace_back(std::move(set));
    }
  }

  std::vector<Priced> lines(Index n) {
    std::vector<Priced> found = is_smooth(n) ? by_passes(n) : std::vector<Priced>{};
    if (n > 1 && prime_factors(n).back() > costs::most_prime_without_convolution)
      add_convolutions(found, n);
    rank(found);
    return found;
  }

  std::vector<Priced> columns() {
    Passes& passes =
        *std::ranges::find(tables_, task_.lanes, [](const Passes& p) { return p.set.lanes; });
    std::vector<Priced> found;
    // The planner times columns in the cache, where a narrow block wins that would lose outside it.
    for (const Priced& way : passes.all(task_.n))
      add_widths(found, way, task_.n, costs::ideal_row_bytes(task_.n));
    rank(found);
    return found;
  }

 private:
  static constexpr double call_cost = costs::call;

  /// For each element, what it adds that a line of this length is too large for the cache.
  double spilling(Index n) const {
    return real(bytes_each_) / 16 * costs::out_of_cache *
           std::max(std::log2(real(n * bytes_each_) / costs::cache_bytes), 0.0);
  }

  void add_direct(std::vector<Priced>& found, Passes& passes, Index n) const {
    if (passes.set.lanes > 1) return;
    for (Priced way : passes.all(n)) {
      way.cost = real(n) * (way.cost + costs::direct_spilling * spilling(n)) +
                 call_cost * real(std::ssize(way.recipe.radices));
      way.recipe.method = Method::direct;
      found.push_back(way);
    }
  }

  void add_turned(std::vector<Priced>& found, Passes& passes, Index n) const {
    const Index lanes = passes.set.lanes;
    for (const int radix : passes.set.radices) {
      const Index length = n / radix;
      if (lanes == 1 || n * bytes_each_ > costs::most_turned_bytes || n % radix != 0 ||
          radix < lanes || length < lanes)
        continue;
      const double of_turn =
          real(ceil_div(length, lanes)) *
          (radix * (passes.cost_of(radix) + (n * bytes_each_ >= costs::least_waiting_bytes
                                                 ? costs::turned_waiting * Passes::waiting(radix)
                                                 : 0)) +
           costs::turned_row * real(round_up(radix, lanes)));
      for (Priced way : passes.all(length)) {
        std::vector<int>& radices = way.recipe.radices;
        Index leg = radix * bytes_each_;
        for (std::size_t i = 0; i + 1 < radices.size(); leg *= radices[i++]) {
          if (leg % costs::crowded_leg_bytes == 0) way.cost += Passes::crowding(radices[i]);
        }
        const double per_row = real(ceil_div(radix, lanes)) +
                               (radix % lanes == 0 ? costs::whole_row : costs::ragged_row);
        way.cost = of_turn + way.cost * per_row * real(length) + real(n) * spilling(n) +
                   call_cost * real(std::ssize(radices) + 1);
        way.recipe.method = Method::turned;
        radices.insert(radices.begin(), radix);
        if (std::ranges::count(passes.set.fused, radices) > 0) way.cost *= costs::fused;
        found.push_back(way);
      }
    }
  }

  void add_four_steps(std::vector<Priced>& found, Passes& passes, Index n) const {
    const Index lanes = passes.set.lanes;
    for (const Index a : divisors(n)) {
      const Index b = n / a;
      const double skew = std::abs(std::log2(real(a) / real(b)));
      if (smaller(a, b) < larger(lanes, 2) || (skew > costs::most_skew && n > costs::long_line))
        continue;
      Priced way = passes.best_out_of_cache(a);
      const Priced second = passes.best_out_of_cache(b);
      way.cost = (way.cost + costs::twist) * real(a * ceil_div(b, lanes)) +
                 second.cost * real(b * ceil_div(a, lanes));
      way.cost =
          way.cost * (costs::four_steps + costs::skew * skew) + costs::composite_calls * call_cost;
      way.recipe.method = Method::four_step;
      way.recipe.size = std::ssize(way.recipe.radices);
      for (const int radix : second.recipe.radices) way.recipe.radices.push_back(radix);
      add_widths(found, way, larger(a, b), costs::least_row_bytes);
    }
  }

  /// Rows of a block should be long enough to stream, and the block small enough for the cache.
  void add_widths(std::vector<Priced>& found, const Priced& way, Index rows,
                  Index least_bytes) const {
    const double ideal = real(costs::ideal_row_bytes(rows));
    for (Index bytes = least_bytes; bytes <= costs::most_row_bytes; bytes *= 2) {
      found.push_back(way);
      found.back().cost *= 1 + costs::missed_width * std::abs(std::log2(real(bytes) / ideal));
      found.back().recipe.width = bytes / bytes_each_;
    }
  }

  void add_convolutions(std::vector<Priced>& found, Index n) {
    const auto add = [&](Method method, Index length, double per_element) {
      const Recipe recipe{method, 1, length};
      if (is_sound({task_.precision, task_.target, n, 0}, recipe))
        found.push_back({2 * std::ranges::min(by_passes(length), {}, &Priced::cost).cost +
                             per_element * real(length) + costs::composite_calls * call_cost,
                         recipe});
    };
    add(Method::rader, n - 1, costs::rader + costs::rader_spilling * spilling(n));
    for (const Index odd : {1, 3, 5, 7, 9, 15, 21, 25, 27, 45})
      add(Method::bluestein,
          odd * static_cast<Index>(std::bit_ceil<std::uint64_t>(ceil_div(2 * n - 2, odd))),
          costs::bluestein + spilling(n));
  }

  std::vector<Priced> by_passes(Index n) {
    std::vector<Priced> found;
    for (Passes& passes : tables_) {
      add_direct(found, passes, n);
      add_turned(found, passes, n);
      add_four_steps(found, passes, n);
      // Narrow vectors are for lengths that wide ones do not fit.
      if (!found.empty() && n > costs::long_line) break;
    }
    return found;
  }

  Task task_;
  Index bytes_each_;
  std::vector<Passes> tables_;
};

}  // namespace

std::vector<Recipe> ranked_recipes(const Task& task) {
  Estimator estimator(task);
  std::vector<Recipe> recipes;
  for (Priced& each : task.lanes == 0 ? estimator.lines(task.n) : estimator.columns())
    recipes.push_back(std::move(each.recipe));
  return recipes;
}

}  // namespace aocl::fftw
