// Arithmetic modulo a large odd number, by Montgomery's method. Numbers are words, the least
// significant first, and residues have as many as the modulus.
#pragma once

#include "rng/engines/engine.hpp"

namespace aocl::rng {

using Natural = std::vector<Word>;

/// Without its leading zeros.
Natural trimmed(Words number);
Natural product_of(Words a, Words b);

class Modulus {
 public:
  static constexpr std::size_t most_words = 128;

  /// An odd number above 1, trimmed.
  explicit Modulus(Natural n);

  /// Of a number of any length.
  Natural residue(Words number) const;
  /// The residue of x R, where R is 2 to the number of bits in a residue.
  Natural scaled(Words x) const;
  /// a b / R, into `out`, which may be either of them.
  void multiply(Words a, Words b, std::span<Word> out) const;

  bool is_probably_prime() const;

 private:
  /// Subtracts n from x + `carry` R, unless that is less than n.
  void reduce_once(std::span<Word> x, Word carry) const;
  Natural power(Words scaled_base, Words exponent, Index lowest_bit) const;

  Natural n_;
  Word negated_inverse_;  // of n, modulo 2³²
};

}  // namespace aocl::rng
