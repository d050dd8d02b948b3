// The 64 bits that each draw starts from, and what is made of them.
//
// Streams are frozen. Everything under rng/ computes with integers and with the operations that
// IEEE 754 rounds correctly, never fused, and a change to their order is a change to a stream.
#pragma once

#include "core/scalar.hpp"

namespace aocl::rng {

using Word = std::uint32_t;
using Bits = std::uint64_t;
__extension__ using Wide = unsigned __int128;

AOCL_INLINE constexpr Bits joined(Word high, Word low) { return Bits{high} << 32 | low; }
AOCL_INLINE constexpr Word high_word(Bits bits) { return static_cast<Word>(bits >> 32); }
AOCL_INLINE constexpr Word low_word(Bits bits) { return static_cast<Word>(bits); }

/// 2⁶⁴ over the golden ratio.
inline constexpr Bits golden = 0x9E37'79B9'7F4A'7C15;

/// SplitMix64's output function: a bijection in which each bit depends on all.
AOCL_INLINE constexpr auto mixed_lanes(auto x) {
  x = (x ^ x >> 30) * 0xBF58'476D'1CE4'E5B9;
  x = (x ^ x >> 27) * 0x94D0'49BB'1331'11EB;
  return x ^ x >> 31;
}
AOCL_INLINE constexpr Bits mixed(Bits x) { return mixed_lanes(x); }

/// The top 52 bits pick a cell of (0, 1), and this is its middle. So it is neither 0 nor 1, and
/// 1 - u is exact.
template <class V = double, class B>
AOCL_INLINE V unit(B bits) {
  return __builtin_bit_cast(V, bits >> 12 | 0x3FF0'0000'0000'0000) - (1 - 0x1p-53);
}

/// What a draw needs beyond its own bits: the SplitMix64 sequence that they seed.
///
/// A rejection thus never moves the stream, which is why calls can be split, skipped and shared
/// among threads. And the sequence passes through all 2⁶⁴ values, so every rejection loop ends,
/// however poor the base generator is.
class Supply {
 public:
  explicit Supply(Bits bits) : counter_(bits) {}
  Bits next() { return mixed(counter_ += golden); }

 private:
  Bits counter_;
};

/// An integer in [0, range), each equally likely (Lemire, 2019).
inline Bits below(Bits range, Bits bits) {
  Wide product = Wide{bits} * range;
  if (static_cast<Bits>(product) < range) [[unlikely]] {
    const Bits surplus = -range % range;
    for (Supply more(bits); static_cast<Bits>(product) < surplus;)
      product = Wide{more.next()} * range;
  }
  return static_cast<Bits>(product >> 64);
}

}  // namespace aocl::rng
