#include "fftw/primes.hpp"

#include <algorithm>

namespace aocl::fftw {

std::vector<Index> prime_factors(Index n) {
  std::vector<Index> factors;
  for (Index p = 2; p * p <= n; p += p == 2 ? 1 : 2) {
    for (; n % p == 0; n /= p) factors.push_back(p);
  }
  if (n > 1) factors.push_back(n);
  return factors;
}

std::vector<Index> divisors(Index n) {
  std::vector<Index> found{1};
  Index before = 1;
  std::size_t fresh = 0;
  for (const Index p : prime_factors(n)) {
    // A repeated prime multiplies only what it gave the last time.
    const std::size_t first = p == before ? fresh : 0;
    fresh = found.size();
    for (std::size_t i = first; i < fresh; ++i) found.push_back(found[i] * p);
    before = p;
  }
  std::sort(found.begin(), found.end());
  return found;
}

Index generator_of(Index prime) {
  const auto power = [prime](Index base, Index exponent) {
    Index result = 1;
    for (; exponent > 0; exponent /= 2, base = base * base % prime) {
      if (exponent % 2 == 1) result = result * base % prime;
    }
    return result;
  };
  const std::vector<Index> factors = prime_factors(prime - 1);
  Index g = 1;
  while (std::any_of(factors.begin(), factors.end(),
                     [&](Index p) { return power(g, (prime - 1) / p) == 1; }))
    ++g;
  return g;
}

}  // namespace aocl::fftw
