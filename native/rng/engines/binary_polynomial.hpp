// Polynomials over GF(2), as far as jumping ahead needs them.
#pragma once

#include <vector>

#include "rng/bits.hpp"

namespace aocl::rng {

class BinaryPolynomial {
 public:
  /// Zero, with room for so many coefficients. Sums lose what has no room.
  explicit BinaryPolynomial(Index terms) : limbs_(terms / 64 + 1) {}

  bool has(Index power) const { return (limbs_[power / 64] >> (power % 64) & 1) != 0; }
  void flip(Index power) { limbs_[power / 64] ^= Bits{1} << (power % 64); }
  /// -1 for zero.
  Index degree() const;

  /// Adds `other` times xᵖᵒʷᵉʳ.
  void add_shifted(const BinaryPolynomial& other, Index power);

 private:
  std::vector<Bits> limbs_;
};

/// The characteristic polynomial of the shortest recurrence that the first `count` coefficients of
/// `sequence` obey.
BinaryPolynomial shortest_recurrence(const BinaryPolynomial& sequence, Index count);

/// xᵉˣᵖᵒⁿᵉⁿᵗ modulo `modulus`.
BinaryPolynomial power_of_x(Wide exponent, const BinaryPolynomial& modulus);

}  // namespace aocl::rng
