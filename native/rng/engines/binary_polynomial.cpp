#include "rng/engines/binary_polynomial.hpp"

#include <bit>

namespace aocl::rng {

Index BinaryPolynomial::degree() const {
  for (Index i = std::ssize(limbs_) - 1; i >= 0; --i) {
    if (limbs_[i] != 0) return 64 * i + 63 - std::countl_zero(limbs_[i]);
  }
  return -1;
}

void BinaryPolynomial::add_shifted(const BinaryPolynomial& other, Index power) {
  const Index room = std::ssize(limbs_) - power / 64;
  if (room <= 0) return;
  const Index count = smaller(room, std::ssize(other.limbs_));
  const Index shift = power % 64;
  Bits* to = &limbs_[power / 64];
  Bits carried = 0;
  for (Index i = 0; i < count; ++i) {
    const Bits limb = other.limbs_[i];
    to[i] ^= limb << shift | carried;
    carried = limb >> 1 >> (63 - shift);
  }
  if (count < room) to[count] ^= carried;
}

/// Berlekamp and Massey. A candidate C carries its product with the sequence, whose coefficient n
/// tells whether C predicts term n.
BinaryPolynomial shortest_recurrence(const BinaryPolynomial& sequence, Index count) {
  struct Candidate {
    BinaryPolynomial connection;
    BinaryPolynomial product;
  };
  Candidate best{BinaryPolynomial(count / 2 + 1), sequence};
  best.connection.flip(0);
  Candidate earlier = best;
  Index length = 0;
  for (Index n = 0, earlier_failed_at = -1; n < count; ++n) {
    if (!best.product.has(n)) continue;
    Candidate failed = best;
    best.connection.add_shifted(earlier.connection, n - earlier_failed_at);
    best.product.add_shifted(earlier.product, n - earlier_failed_at);
    if (2 * length > n) continue;
    length = n + 1 - length;
    earlier = std::move(failed);
    earlier_failed_at = n;
  }
  BinaryPolynomial reversed(length + 1);
  for (Index i = 0; i <= length; ++i) {
    if (best.connection.has(i)) reversed.flip(length - i);
  }
  return reversed;
}

/// Bit by bit from the top. Over GF(2) a square has the same coefficients at twice the powers.
BinaryPolynomial power_of_x(Wide exponent, const BinaryPolynomial& modulus) {
  const Index degree = modulus.degree();
  BinaryPolynomial power(2 * degree);
  power.flip(0);
  for (int bit = 127; bit >= 0; --bit) {
    BinaryPolynomial next(2 * degree);
    const auto extra = static_cast<Index>(exponent >> bit & 1);
    for (Index i = power.degree(); i >= 0; --i) {
      if (power.has(i)) next.flip(2 * i + extra);
    }
    for (Index i = next.degree(); i >= degree; --i) {
      if (next.has(i)) next.add_shifted(modulus, i - degree);
    }
    power = std::move(next);
  }
  return power;
}

}  // namespace aocl::rng
