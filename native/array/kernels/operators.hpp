// What each operator does to registers. It is a struct whose `of` takes the types that it has a
// meaning in.
#pragma once

#include "array/kernels/complex.hpp"

namespace aocl::AOCL_TARGET::elementwise {

/// Integers, with a lane of `overflows` negative where they have wrapped round.
struct Checked {
  Integers value;
  Integers overflows;
};

/// Its results are masks, which are stored as booleans.
struct Comparison {};

template <class V>
concept Inexact = Floats<V> || requires(V z) { z.im; };

using Words = Vector<std::uint32_t>;

AOCL_INLINE Words wrapping(Integers x) { return reinterpret_cast<Words>(x); }

struct Add {
  AOCL_INLINE static auto of(Inexact auto x, Inexact auto y) { return x + y; }
  AOCL_INLINE static Booleans of(Booleans x, Booleans y) { return x | y; }
  AOCL_INLINE static Checked of(Integers x, Integers y) {
    const auto sum = reinterpret_cast<Integers>(wrapping(x) + wrapping(y));
    return {sum, (sum ^ x) & (sum ^ y)};
  }
};

struct Sub {
  AOCL_INLINE static auto of(Inexact auto x, Inexact auto y) { return x - y; }
  AOCL_INLINE static Checked of(Integers x, Integers y) {
    const auto difference = reinterpret_cast<Integers>(wrapping(x) - wrapping(y));
    return {difference, (x ^ y) & (x ^ difference)};
  }
};

struct Mul {
  AOCL_INLINE static auto of(Inexact auto x, Inexact auto y) { return x * y; }
  AOCL_INLINE static Booleans of(Booleans x, Booleans y) { return x & y; }
  /// A product that has wrapped round is off by a multiple of 2³², which even floats can see.
  AOCL_INLINE static Checked of(Integers x, Integers y) {
    using V = Vector<float>;
    const auto product = reinterpret_cast<Integers>(wrapping(x) * wrapping(y));
    const V estimate = __builtin_convertvector(x, V) * __builtin_convertvector(y, V);
    return {product, absolute(estimate - __builtin_convertvector(product, V)) > 0x1p30F};
  }
};

struct Div {
  AOCL_INLINE static auto of(Inexact auto x, Inexact auto y) { return x / y; }
};

struct Neg {
  AOCL_INLINE static auto of(Inexact auto x) { return -x; }
  AOCL_INLINE static Checked of(Integers x) { return Sub::of(Integers{}, x); }
};

struct Abs {
  AOCL_INLINE static auto of(Floats auto x) { return absolute(x); }
  AOCL_INLINE static Booleans of(Booleans x) { return x; }
  template <class V>
  AOCL_INLINE static V of(Split<V> z) {
    return modulus(z);
  }
  AOCL_INLINE static Checked of(Integers x) {
    const Integers magnitude = x < 0 ? Neg::of(x).value : x;
    return {magnitude, magnitude};
  }
};

struct Square {
  AOCL_INLINE static auto of(auto x) { return Mul::of(x, x); }
};

struct Conj {
  AOCL_INLINE static auto of(auto x) { return x; }
  template <class V>
  AOCL_INLINE static Split<V> of(Split<V> z) {
    return {z.re, -z.im};
  }
};

/// For reals, x or y is picked twice, in both orders. The picks differ only for NaN and for zeros
/// of both signs, and then their bits combine to NaN, and to the zeros' order -0 < 0.
struct Minimum {
  AOCL_INLINE static auto of(auto x, auto y) { return x < y ? x : y; }
  template <Floats V>
  AOCL_INLINE static V of(V x, V y) {
    return reinterpret_cast<V>(reinterpret_cast<Mask<V>>(x < y ? x : y) |
                               reinterpret_cast<Mask<V>>(y < x ? y : x));
  }
  template <class V>
  AOCL_INLINE static Split<V> of(Split<V> x, Split<V> y) {
    return choose(is_nan(x) | (y >= x), x, y);
  }
};

struct Maximum {
  AOCL_INLINE static auto of(auto x, auto y) { return x > y ? x : y; }
  template <Floats V>
  AOCL_INLINE static V of(V x, V y) {
    return -Minimum::of(-x, -y);
  }
  template <class V>
  AOCL_INLINE static Split<V> of(Split<V> x, Split<V> y) {
    return choose(is_nan(x) | (x >= y), x, y);
  }
};

struct Clip {
  template <class V>
  AOCL_INLINE static V of(V x, V least, V most) {
    return Minimum::of(Maximum::of(x, least), most);
  }
};

struct Gt : Comparison {
  AOCL_INLINE static auto of(auto x, auto y) { return x > y; }
};

struct Ge : Comparison {
  AOCL_INLINE static auto of(auto x, auto y) { return x >= y; }
};

struct Eq : Comparison {
  AOCL_INLINE static auto of(auto x, auto y) { return x == y; }
};

struct Ne : Comparison {
  AOCL_INLINE static auto of(auto x, auto y) { return x != y; }
};

/// The mask has been converted to the type of the others.
struct Where {
  template <class V>
  AOCL_INLINE static V of(V mask, V x, V y) {
    return choose(mask == V{}, y, x);
  }
};

/// |x - y| <= atol + rtol |y| for a finite y, or x = y.
struct IsClose : Comparison {
  template <Floats V>
  AOCL_INLINE static Mask<V> of(V x, V y, V rtol, V atol, V takes_nan) {
    return judged(absolute(x - y) <= atol + rtol * absolute(y), x, y, takes_nan);
  }
  template <class V>
  [[gnu::noinline]] static Mask<V> of(Split<V> x, Split<V> y, Split<V> rtol, Split<V> atol,
                                      Split<V> takes_nan) {
    const V tolerance = atol.re + modulus(Split<V>{rtol.re * y.re, rtol.re * y.im});
    return judged(modulus(x - y) <= tolerance, x, y, takes_nan.re);
  }

  template <class V, class Values>
  AOCL_INLINE static Mask<V> judged(Mask<V> is_near, Values x, Values y, V takes_nan) {
    return (is_near & is_finite(y)) | (x == y) | (is_nan(x) & is_nan(y) & (takes_nan != 0));
  }
};

}  // namespace aocl::AOCL_TARGET::elementwise
