#include "fftw/planning/recipe.hpp"

#include <algorithm>

#include "fftw/kernels/passes.hpp"
#include "fftw/primes.hpp"

namespace aocl::fftw {

bool KernelSet::has(Index radix) const { return std::ranges::binary_search(radices, radix); }

std::vector<KernelSet> kernel_sets(Precision precision, Target target) {
  return with_precision(precision, [&]<class R>() {
    std::vector<KernelSet> sets;
    for (Index most = largest_radix; most > 0; most = sets.back().lanes - 1) {
      const FftKernels<R>& kernels = kernels_within<R>(target, most);
      sets.push_back({kernels.lanes, kernels.registers, {}});
      for (int radix = 1; radix <= largest_radix; ++radix) {
        if (kernels.has(radix)) sets.back().radices.push_back(radix);
      }
      for (int a = 1; a <= largest_fused_radix; ++a) {
        for (int b = 1; b <= largest_fused_radix; ++b) {
          if (kernels.turn_and_pass[a][b] != nullptr) sets.back().fused.push_back({a, b});
        }
      }
    }
    return sets;
  });
}

bool is_smooth(Index n) { return n == 1 || prime_factors(n).back() <= largest_prime_radix; }

bool is_sound(const Task& task, const Recipe& recipe) {
  const auto& [method, lanes, size, width, radices] = recipe;
  const Index n = task.n;
  if ((method == Method::columns) != (task.lanes != 0)) return false;
  // The length of a convolution is smooth, so that recipes cannot go round in a circle.
  if (method == Method::rader)
    return n > largest_radix && n < Index{1} << 31 && size == n - 1 &&
           prime_factors(n).size() == 1 && is_smooth(size);
  if (method == Method::bluestein)
    return n > largest_radix && size >= 2 * n - 2 && size <= 4 * n &&
           prime_factors(size).back() <= 7 && prime_factors(n).back() > 7;

  const std::vector<KernelSet> sets = kernel_sets(task.precision, task.target);
  const auto set = std::ranges::find(sets, lanes, &KernelSet::lanes);
  if (set == sets.end() || radices.empty()) return false;
  Index product = 1;
  Index first = 0;
  for (Index i = 0; i < std::ssize(radices); ++i) {
    const Index radix = radices[i];
    const bool is_prime =
        radix > 2 && radix <= largest_prime_radix && prime_factors(radix).size() == 1;
    if (!(set->has(radix) || is_prime) || (radix == 1 && radices.size() > 1) || product > n)
      return false;
    product *= radix;
    if (i + 1 == size) first = product;
  }
  const bool has_width = width >= lanes && width <= 256 && width % lanes == 0;
  if (product != n) return false;
  if (method == Method::direct) return lanes == 1;
  if (method == Method::columns) return lanes == task.lanes && has_width;
  if (method == Method::four_step)
    return has_width && first >= lanes && first < n && n / first >= lanes;
  return lanes > 1 && n <= 1 << 24 && set->has(radices[0]) && radices[0] >= lanes &&
         n / radices[0] >= lanes;
}

}  // namespace aocl::fftw
