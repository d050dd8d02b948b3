#include "rng/engines/modulus.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace aocl::rng {
namespace {

/// Adds `factor` times `number` to the words at `sum`, and returns what they cannot hold.
Word add_multiple(Word* sum, Words number, Word factor) {
  Bits carry = 0;
  for (const Word word : number) {
    carry += Bits{word} * factor + *sum;
    *sum++ = low_word(carry);
    carry >>= 32;
  }
  return low_word(carry);
}

Word bit_of(Words number, Index bit) { return number[bit / 32] >> (bit % 32) & 1; }

}  // namespace

Natural trimmed(Words number) {
  while (!number.empty() && number.back() == 0) number = number.first(number.size() - 1);
  return {number.begin(), number.end()};
}

Natural product_of(Words a, Words b) {
  Natural product(a.size() + b.size());
  for (std::size_t i = 0; i < b.size(); ++i)
    product[i + a.size()] = add_multiple(&product[i], a, b[i]);
  return trimmed(product);
}

Modulus::Modulus(Natural n) : n_(std::move(n)), negated_inverse_(-n_[0]) {
  // Newton's step doubles the right bits, of which there are three at first.
  for (int step = 0; step < 4; ++step) negated_inverse_ *= 2 + n_[0] * negated_inverse_;
}

void Modulus::reduce_once(std::span<Word> x, Word carry) const {
  if (carry == 0 && std::lexicographical_compare(x.rbegin(), x.rend(), n_.rbegin(), n_.rend()))
    return;
  Bits borrow = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Bits difference = Bits{x[i]} - n_[i] - borrow;
    x[i] = low_word(difference);
    borrow = difference >> 63;
  }
}

Natural Modulus::residue(Words number) const {
  Natural x(n_.size());
  for (Index bit = 32 * std::ssize(number) - 1; bit >= 0; --bit) {
    Word carry = bit_of(number, bit);
    for (Word& word : x) carry = std::exchange(word, word << 1 | carry) >> 31;
    reduce_once(x, carry);
  }
  return x;
}

Natural Modulus::scaled(Words x) const {
  Natural shifted(n_.size() + x.size());
  std::ranges::copy(x, shifted.begin() + std::ssize(n_));
  return residue(shifted);
}

/// Each row of the product is joined by the multiple of n that clears its lowest word.
void Modulus::multiply(Words a, Words b, std::span<Word> out) const {
  const std::size_t size = n_.size();
  std::array<Word, 2 * most_words> sum;
  std::fill_n(sum.begin(), size, 0);
  Bits top = 0;
  for (std::size_t i = 0; i < size; ++i) {
    top += add_multiple(&sum[i], a, b[i]);
    top += add_multiple(&sum[i], n_, sum[i] * negated_inverse_);
    sum[i + size] = low_word(top);
    top >>= 32;
  }
  std::copy_n(&sum[size], size, out.begin());
  reduce_once(out, low_word(top));
}

Natural Modulus::power(Words scaled_base, Words exponent, Index lowest_bit) const {
  Natural x = scaled(Natural{1});
  for (Index bit = 32 * std::ssize(exponent) - 1; bit >= lowest_bit; --bit) {
    multiply(x, x, x);
    if (bit_of(exponent, bit) == 1) multiply(x, scaled_base, x);
  }
  return x;
}

/// Miller and Rabin's test for n = 3 mod 4, where each base to the (n - 1) / 2 must give ±1. These
/// bases are a proof below 3·10²³.
bool Modulus::is_probably_prime() const {
  Natural n_less_one = n_;
  n_less_one[0] -= 1;
  const Natural one = scaled(Natural{1});
  const Natural minus_one = scaled(n_less_one);
  return std::ranges::all_of(std::array<Word, 12>{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37},
                             [&](Word base) {
                               const Natural x = power(scaled(Natural{base}), n_, 1);
                               return x == one || x == minus_one || n_ == Natural{base};
                             });
}

}  // namespace aocl::rng
