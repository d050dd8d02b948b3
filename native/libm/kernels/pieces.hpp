// Functions that are tables of short polynomials, each around a centre of its own.
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/polynomial.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

/// A row has the value and the slope at its centre in two parts each, then the higher
/// coefficients. d is the distance from that centre. Near a zero, the slope's term may take over
/// half of the value, which needs `MayCancel`.
template <bool MayCancel = false, class V, int Columns>
AOCL_INLINE Wide<V> piece_at(const Row<V, Columns>& row, V d) {
  const V* c = row.column;
  const auto [high, low] =
      MayCancel ? product_plus_larger(c[2], d, c[0]) : product_plus(c[2], d, c[0]);
  const V beyond_slope = multiply_add(polynomial<Columns - 4>(d, c + 4), d, c[3]);
  return {high, multiply_add(beyond_slope, d, low + c[1])};
}

/// Like `at_most`, but NaN too becomes the limit, so that it can pick a row.
template <class V>
AOCL_INLINE V capped(V x, Lane<V> limit) {
  const V most = as_limit<V>(limit);
  return x < most ? x : most;
}

template <class V>
struct Centre {
  V value;
  Bits<V> row;
};

/// For tables whose centres spread out: the nearest number of five bits. Row 0 is that of `first`.
template <class V>
AOCL_INLINE Centre<V> centre_of_five_bits(V x, Lane<V> first) {
  constexpr int dropped = fraction_bits<V> - 4;
  const Bits<V> top = (to_bits(x) + (Word<V>{1} << (dropped - 1))) >> dropped;
  return {from_bits<V>(top << dropped), top - (to_bits(first) >> dropped)};
}

/// In a table whose centres are 1/32 apart, from 0 on. The result is normalized.
template <class V, int Rows, int Columns>
AOCL_INLINE Wide<V> in_even_pieces(const double (&table)[Rows][Columns], V x) {
  const Whole<V> index = nearest(capped(x, (Rows - 1) / 32.0), 32);
  const V d = multiply_add(index.value, -1.0 / 32, x);
  return normalized(piece_at<true>(look_up<V>(table, index.bits & 63), d));
}

}  // namespace aocl::AOCL_TARGET::math
