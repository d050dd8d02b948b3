// Ranks recipes by a model of their cycles. Its numbers were fitted on Zen 5, and only their ratios
// matter.
#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "fftw/planning/recipe.hpp"
#include "fftw/primes.hpp"

namespace aocl::fftw {
namespace {

struct Priced {
  double cost;
  Recipe recipe;
};

double real(Index n) { return static_cast<double>(n); }

void rank(std::vector<Priced>& list) { std::ranges::stable_sort(list, {}, &Priced::cost); }

/// The ways of one table of kernels through a length.
class Passes {
 public:
  Passes(KernelSet kernels, Index bytes_each)
      : set(std::move(kernels)), is_roomy_(set.lanes * bytes_each == 64) {}

  /// For each vector.
  double cost_of(int radix) const {
    if (!set.has(radix)) return 2 + 0.55 * radix;
    double cost = 1;
    for (const Index p : prime_factors(radix)) cost += p == 2 ? 0.3 : 0.25 + 0.12 * real(p);
    const int registers = is_roomy_ ? 32 : 16;
    return cost + 1.2 / radix + 0.04 * std::max(radix + 6 - registers, 0) * 16 / registers;
  }

  /// Rows that are a large power of two apart share a set of the cache, which holds only so many.
  static double crowding(int radix) { return radix > 8 ? 0.08 * radix : 0; }

  /// Those of the last pass lie in the caller's array, where they cannot be padded.
  const std::vector<Priced>& all(Index n) {
    const auto [known, is_new] = all_.try_emplace(n);
    std::vector<Priced>& found = known->second;
    if (!is_new) return found;
    found = splittings(n);
    for (Priced& way : found) {
      const int last = way.recipe.radices.back();
      if (n % 128 == 0 && n / last % 4 == 0) way.cost += crowding(last);
    }
    rank(found);
    return found;
  }

  /// A butterfly of many rows waits for them longer than the processor can look ahead.
  static double waiting(int radix) { return 0.06 * std::max(radix - 16, 0); }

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

  bool is_roomy_;
  std::map<Index, Priced> cheapest_;
  std::map<Index, std::vector<Priced>> all_;
};

class Estimator {
 public:
  explicit Estimator(const Task& task)
      : task_(task),
        bytes_each_(with_precision(task.precision, []<class R>() { return 2 * bytes_of<R>; })) {
    // With 16 registers a radix of 32 spills, which pays only in a line that stays in L1.
    const bool is_short_line = task.lanes == 0 && task.n <= (16 << 10) / bytes_each_;
    for (KernelSet set : kernel_sets(task.precision, task.target)) {
      if (!is_short_line && set.lanes * bytes_each_ == 32) std::erase(set.radices, 32);
      tables_.emplace_back(std::move(set), bytes_each_);
    }
  }

  std::vector<Priced> lines(Index n) {
    std::vector<Priced> found = is_smooth(n) ? by_passes(n) : std::vector<Priced>{};
    // For lesser primes they would be a little faster at times, with nearly twice the error.
    if (n > 1 && prime_factors(n).back() > 61) add_convolutions(found, n);
    rank(found);
    return found;
  }

  std::vector<Priced> columns() {
    Passes& passes =
        *std::ranges::find(tables_, task_.lanes, [](const Passes& p) { return p.set.lanes; });
    std::vector<Priced> found;
    // The planner times columns in the cache, where a narrow block wins that would lose outside it.
    for (const Priced& way : passes.all(task_.n))
      add_widths(found, way, task_.n, ideal_row_bytes(task_.n));
    rank(found);
    return found;
  }

 private:
  static constexpr double call_cost = 12;
  /// In bytes. Beyond it, a buffer and twiddles as large as the line cost more than four steps do.
  static constexpr Index longest_turned = 2 << 20;

  /// For each element, what it adds that a line of this length is too large for the cache.
  double spilling(Index n) const {
    return real(bytes_each_) / 16 * 0.12 * std::max(std::log2(real(n * bytes_each_) / 0x1p17), 0.0);
  }

  void add_direct(std::vector<Priced>& found, Passes& passes, Index n) const {
    if (passes.set.lanes > 1) return;
    for (Priced way : passes.all(n)) {
      way.cost =
          real(n) * (way.cost + 4 * spilling(n)) + call_cost * real(std::ssize(way.recipe.radices));
      way.recipe.method = Method::direct;
      found.push_back(way);
    }
  }

  void add_turned(std::vector<Priced>& found, Passes& passes, Index n) const {
    const Index lanes = passes.set.lanes;
    for (const int radix : passes.set.radices) {
      const Index length = n / radix;
      if (lanes == 1 || n * bytes_each_ > longest_turned || n % radix != 0 || radix < lanes ||
          length < lanes)
        continue;
      const double of_turn =
          real(ceil_div(length, lanes)) *
          (radix * (passes.cost_of(radix) +
                    (n * bytes_each_ >= 1 << 16 ? 1.5 * Passes::waiting(radix) : 0)) +
           1.2 * real(round_up(radix, lanes)));
      for (Priced way : passes.all(length)) {
        std::vector<int>& radices = way.recipe.radices;
        Index leg = radix * bytes_each_;
        for (std::size_t i = 0; i + 1 < radices.size(); leg *= radices[i++]) {
          if (leg % 2048 == 0) way.cost += Passes::crowding(radices[i]);
        }
        const double per_row = real(ceil_div(radix, lanes)) + (radix % lanes == 0 ? 0.1 : 0.2);
        way.cost = of_turn + way.cost * per_row * real(length) + real(n) * spilling(n) +
                   call_cost * real(std::ssize(radices) + 1);
        way.recipe.method = Method::turned;
        radices.insert(radices.begin(), radix);
        if (std::ranges::count(passes.set.fused, radices) > 0) way.cost /= 2;
        found.push_back(way);
      }
    }
  }

  void add_four_steps(std::vector<Priced>& found, Passes& passes, Index n) const {
    const Index lanes = passes.set.lanes;
    for (const Index a : divisors(n)) {
      const Index b = n / a;
      const double skew = std::abs(std::log2(real(a) / real(b)));
      if (smaller(a, b) < larger(lanes, 2) || (skew > 7 && n > 4096)) continue;
      Priced way = passes.best_out_of_cache(a);
      const Priced second = passes.best_out_of_cache(b);
      way.cost = (way.cost + 3) * real(a * ceil_div(b, lanes)) +
                 second.cost * real(b * ceil_div(a, lanes));
      way.cost = way.cost * (1.2 + 0.02 * skew) + 8 * call_cost;
      way.recipe.method = Method::four_step;
      way.recipe.size = std::ssize(way.recipe.radices);
      for (const int radix : second.recipe.radices) way.recipe.radices.push_back(radix);
      add_widths(found, way, larger(a, b), 128);
    }
  }

  /// Rows of a block should be long enough to stream, and the block small enough for the cache.
  static Index ideal_row_bytes(Index rows) { return rows > 8192 ? 256 : 512; }

  void add_widths(std::vector<Priced>& found, const Priced& way, Index rows,
                  Index least_bytes) const {
    const double ideal = real(ideal_row_bytes(rows));
    for (Index bytes = least_bytes; bytes <= 1024; bytes *= 2) {
      found.push_back(way);
      found.back().cost *= 1 + 0.03 * std::abs(std::log2(real(bytes) / ideal));
      found.back().recipe.width = bytes / bytes_each_;
    }
  }

  void add_convolutions(std::vector<Priced>& found, Index n) {
    const auto add = [&](Method method, Index length, double per_element) {
      const Recipe recipe{method, 1, length};
      if (is_sound({task_.precision, task_.target, n, 0}, recipe))
        found.push_back({2 * std::ranges::min(by_passes(length), {}, &Priced::cost).cost +
                             per_element * real(length) + 8 * call_cost,
                         recipe});
    };
    add(Method::rader, n - 1, 3 + 2 * spilling(n));
    for (const Index odd : {1, 3, 5, 7, 9, 15, 21, 25, 27, 45})
      add(Method::bluestein,
          odd * static_cast<Index>(std::bit_ceil<std::uint64_t>(ceil_div(2 * n - 2, odd))),
          1 + spilling(n));
  }

  std::vector<Priced> by_passes(Index n) {
    std::vector<Priced> found;
    for (Passes& passes : tables_) {
      add_direct(found, passes, n);
      add_turned(found, passes, n);
      add_four_steps(found, passes, n);
      // Narrow vectors are for lengths that wide ones do not fit.
      if (!found.empty() && n > 4096) break;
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
