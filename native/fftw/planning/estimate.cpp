// Ranks recipes by a model of their cycles. Its numbers were fitted on Zen 5, and only their ratios
// matter.
#include <algorithm>
#include <bit>
#include <cmath>

#include "fftw/kernels/odd.hpp"
#include "fftw/planning/pass_costs.hpp"

namespace aocl::fftw {
namespace {

using namespace model;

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

  Recipe odd_real(Index n) {
    const Index terms = n / 2 + 1;
    if (terms <= most_summed_terms && terms * (terms - 1) * bytes_each_ <= costs::most_summed_bytes)
      return {Method::direct, std::ranges::find_if(tables_, [=](const Passes& passes) {
                                return passes.set.lanes <= terms;
                              })->set.lanes};
    std::vector<Priced> found;
    if (is_smooth(n)) {
      for (Passes& passes : tables_) add_real_four_steps(found, passes, n);
    }
    // A real convolution has the larger error, most of all where no wider type has its spectrum.
    const bool may_convolve = prime_factors(n).back() > costs::most_prime_without_convolution &&
                              task_.precision <= Precision::double_;
    if (may_convolve) add_real_convolutions(found, n);
    if (found.empty()) return {Method::turned};
    if (n <= costs::longest_widened && is_smooth(n)) {
      for (Priced& way : by_passes(n)) {
        way.cost += costs::widening * real(n) + costs::widening_calls * call_cost;
        if (way.recipe.method == Method::turned) found.push_back(way);
      }
    }
    return std::ranges::min(found, {}, &Priced::cost).recipe;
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

  void add_real_four_steps(std::vector<Priced>& found, Passes& passes, Index n) const {
    const Index lanes = passes.set.lanes;
    for (const Index a : divisors(n)) {
      const Index b = n / a;
      const Index terms = a / 2 + 1;
      if (a == 1 || terms < lanes || b < 2 * lanes) continue;
      Priced way = passes.best_out_of_cache(a);
      const Priced second = passes.best_out_of_cache(b);
      const Index vectors = b * ceil_div(terms, lanes);
      way.cost = way.cost * real(a * ceil_div(b, 2 * lanes)) +
                 (second.cost + costs::fold) * real(vectors) +
                 costs::twist * real(round_up(b, 2 * lanes) * ceil_div(terms, lanes));
      way.cost *= 1 + costs::skew * std::abs(std::log2(real(a) / real(b)));
      std::vector<int>& radices = way.recipe.radices;
      way.recipe.method = Method::four_step;
      way.recipe.size = std::ssize(radices);
      way.recipe.width = costs::ideal_row_bytes(larger(a, b)) / bytes_each_;
      radices.insert(radices.end(), second.recipe.radices.begin(), second.recipe.radices.end());
      way.cost += call_cost * (real(std::ssize(radices)) + costs::composite_calls);
      found.push_back(way);
    }
  }

  Priced convolution(Method method, Index length, double per_element) {
    return {2 * std::ranges::min(by_passes(length), {}, &Priced::cost).cost +
                per_element * real(length) + costs::composite_calls * call_cost,
            {method, 1, length}};
  }

  /// Smooth lengths that a convolution of this one may be padded to.
  static std::vector<Index> paddings(Index least) {
    std::vector<Index> lengths;
    for (const Index odd : {1, 3, 5, 7, 9, 15, 21, 25, 27, 45})
      lengths.push_back(odd *
                        static_cast<Index>(std::bit_ceil<std::uint64_t>(ceil_div(least, odd))));
    return lengths;
  }

  void add_convolutions(std::vector<Priced>& found, Index n) {
    const auto add = [&](Method method, Index length, double per_element) {
      if (is_sound({task_.precision, task_.target, n, 0}, {method, 1, length}))
        found.push_back(convolution(method, length, per_element));
    };
    add(Method::rader, n - 1, costs::rader + costs::rader_spilling * spilling(n));
    for (const Index length : paddings(2 * n - 2))
      add(Method::bluestein, length, costs::bluestein + spilling(n));
  }

  /// Padding takes more memory, so a prime gets it only where its complex line does.
  void add_real_convolutions(std::vector<Priced>& found, Index n) {
    const bool is_prime = prime_factors(n).size() == 1 && n < Index{1} << 31;
    const Method method = is_prime ? Method::rader : Method::bluestein;
    if (is_prime && is_smooth(n / 2)) {
      found.push_back(convolution(method, n / 2, costs::bluestein + spilling(n)));
      if (lines(n).front().recipe.method != Method::bluestein) return;
    }
    for (const Index length : paddings(is_prime ? n - 1 : n + n / 2))
      found.push_back(convolution(method, length, costs::bluestein + spilling(n)));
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

Recipe odd_real_recipe(const Task& task) { return Estimator(task).odd_real(task.n); }

}  // namespace aocl::fftw
