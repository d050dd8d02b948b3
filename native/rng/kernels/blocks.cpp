#include "core/simd/vector.hpp"
#include "rng/elementary.hpp"
#include "rng/kernels/kernels.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using rng::Bits;
using Doubles = Vector<double>;
constexpr int width = lanes<double>;

using Words = Vector<rng::Word>;

/// Within each 16 bytes, words `First` and `First + 2` of a and then of b. As floats, that is one
/// instruction.
template <int First>
AOCL_INLINE Words alternate_words(Vector<Bits> a, Vector<Bits> b) {
  constexpr auto pick = [](int i) { return i / 4 * 4 + i % 2 * 2 + First + (i & 2) * width; };
  using Floats = Vector<float>;
  return reinterpret_cast<Words>(
      shuffle<pick>(reinterpret_cast<Floats>(a), reinterpret_cast<Floats>(b)));
}

struct Products {
  Words high;
  Words low;
};

/// Within each four lanes, the middle two come out exchanged.
AOCL_INLINE Products multiplied(Words x, Bits factor) {
  const auto pairs = reinterpret_cast<Vector<Bits>>(x);
  const auto even = multiply_low_halves(pairs, broadcast(factor));
  const auto odd = multiply_low_halves(pairs >> 32, broadcast(factor));
  return {alternate_words<1>(even, odd), alternate_words<0>(even, odd)};
}

/// Within each 16 bytes, the draws of lanes `First` and `First + 1`.
template <int First>
AOCL_INLINE Doubles draws_of(Words high, Words low) {
  constexpr auto pick = [](int i) { return i / 4 * 4 + i % 4 / 2 + First + i % 2 * 2 * width; };
  return reinterpret_cast<Doubles>(shuffle<pick>(low, high));
}

/// Makes the compiler finish these words before it begins others. Left alone, it starts on every
/// chain at once and runs out of registers.
AOCL_INLINE void settle([[maybe_unused]] Words (&x)[4]) {
#ifdef __x86_64__
  asm volatile("" : "+v"(x[0]), "+v"(x[1]), "+v"(x[2]), "+v"(x[3]));
#endif
}

constexpr int rounds = rng::philox_rounds;

/// Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011), with a counter in each lane. Words 2 and 3
/// have their middle lanes exchanged, which is just what a round does as it crosses them over.
/// Words 1 and 3 take in a round's key beforehand, while the multiplier is busy.
template <int Chains>
AOCL_INLINE void encrypt_counters(const Words (&keys)[rounds][2], const Words (&counter)[4],
                                  Bits* out) {
  Words x[Chains][4];
  unrolled<Chains>([&](rng::Word i) {
    x[i][0] = counter[0] + i * 2 * width;
    x[i][1] = counter[1] ^ keys[0][0];
    x[i][2] = counter[2];
    x[i][3] = counter[3] ^ keys[0][1];
  });
  unrolled<rounds>([&](int round) __attribute__((always_inline)) {
    const auto keyed = [&](Words low, int half) __attribute__((always_inline)) {
      return round + 1 < rounds ? low ^ keys[round + 1][half] : low;
    };
    unrolled<Chains>([&](int i) __attribute__((always_inline)) {
      const Products first = multiplied(x[i][0], rng::philox_multipliers[0]);
      const Products second = multiplied(x[i][2], rng::philox_multipliers[1]);
      x[i][2] = first.high ^ x[i][3];
      x[i][3] = keyed(first.low, 1);
      x[i][0] = second.high ^ x[i][1];
      x[i][1] = keyed(second.low, 0);
      // Only word 0 counts up, so half of the first two rounds is the same for all counters, and is
      // left free to move out of the caller's loop.
      if (round >= 2) settle(x[i]);
    });
  });
  unrolled<Chains>([&](int i) __attribute__((always_inline)) {
    const Doubles firsts[]{draws_of<0>(x[i][0], x[i][1]), draws_of<2>(x[i][0], x[i][1])};
    const Doubles seconds[]{draws_of<0>(x[i][2], x[i][3]), draws_of<2>(x[i][2], x[i][3])};
    unrolled<4>([&]<int Lane>(std::integral_constant<int, Lane>) __attribute__((always_inline)) {
      constexpr auto pick = [](int j) {
        return j % 2 == 0 ? j + Lane % 2 : j - 1 + width + Lane / 2;
      };
      const Doubles pairs = shuffle<pick>(firsts[Lane / 2], seconds[Lane % 2]);
      store(out + (4 * i + Lane) * width, reinterpret_cast<Vector<Bits>>(pairs));
    });
  });
}

void philox(Bits key, rng::Wide start, Index count, Bits* out) {
  constexpr int chains = this_descriptor.registers >= 32 ? 4 : 3;  // As many as the registers hold.
  constexpr int draws_per_chain = rng::philox_vectors * width;
  static_assert(draws_per_chain <= rng::longest_philox_group);
  Words keys[rounds][2];
  for (rng::Word round = 0; round < rounds; ++round) {
    keys[round][0] = broadcast(rng::low_word(key) + round * rng::philox_key_steps[0]);
    keys[round][1] = broadcast(rng::high_word(key) + round * rng::philox_key_steps[1]);
  }
  Words counter[4];
  for (int i = 0; i < 4; ++i) counter[i] = broadcast(static_cast<rng::Word>(start >> (32 * i)));
  // In this order, no draw has to leave its 16 bytes on the way out.
  for (int lane = 0; lane < 2 * width; ++lane)
    counter[0][lane] += lane / 4 + lane % 4 * (width / 2);

  const auto run = [&]<int Chains>() __attribute__((always_inline)) {
    for (; count >= Chains * draws_per_chain; count -= Chains * draws_per_chain) {
      encrypt_counters<Chains>(keys, counter, out);
      counter[0] += Chains * draws_per_chain / 2;
      out += Chains * draws_per_chain;
    }
  };
  run.template operator()<chains>();
  run.template operator()<1>();
}

template <class Function>
AOCL_INLINE void map_doubles(Index count, const double* from, double* to, const Function& f) {
  const auto part = [&](Index first, Index size) {
    if (size <= 0) return;
    Doubles some = broadcast(1.0);
    __builtin_memcpy(&some, from + first, size * sizeof(double));
    FirstLanes<double>(size).store(to + first, f(some));
  };
  // A store across two cache lines costs double.
  const auto misalignment = reinterpret_cast<std::uintptr_t>(to) / sizeof(double);
  Index i = smaller(count, static_cast<Index>(-misalignment % width));
  part(0, i);
#pragma GCC unroll 4
  for (; i + width <= count; i += width) store(to + i, f(load(from + i)));
  part(i, count - i);
}

void uniforms(Index count, const Bits* bits, double low, double range, double most, double* out) {
  const auto* draws = reinterpret_cast<const double*>(bits);
  const auto unit = [](Doubles raw) {
    return rng::unit<Doubles>(reinterpret_cast<Vector<Bits>>(raw));
  };
  if (low == 0 && range == 1) return map_doubles(count, draws, out, unit);
  map_doubles(count, draws, out, [=](Doubles raw) {
    const Doubles x = low + range * unit(raw);
    return x < most ? x : broadcast(most);
  });
}

/// Lane i of the two gets `edges[layer]` and the one after it, for the layer that draw i picks.
AOCL_INLINE void load_edges(const double* edges, const Bits* bits, Doubles& own, Doubles& above) {
  const auto pairs = [&](int first) __attribute__((always_inline)) {
    return reinterpret_cast<Doubles>(load_blocks([&](int block) {
      return reinterpret_cast<const float*>(edges + bits[first + 2 * block] % rng::layer_count);
    }));
  };
  const Doubles even = pairs(0);
  const Doubles odd = pairs(1);
  own = shuffle<[](int i) { return i - i % 2 + i % 2 * width; }>(even, odd);
  above = shuffle<[](int i) { return i - i % 2 + i % 2 * width + 1; }>(even, odd);
}

/// The middle of the cell of (-1, 1) that the top 53 bits pick. The sign lands on a bit of the
/// exponent that is set anyway, and both sums are exact.
AOCL_INLINE Doubles signed_unit(Vector<Bits> draws) {
  const auto from_one_to_two = reinterpret_cast<Doubles>(draws >> 11 | 0x3FF0'0000'0000'0000);
  const auto is_negative = reinterpret_cast<Vector<Index>>(draws) < 0;
  return from_one_to_two - (is_negative ? broadcast(2.0) : broadcast(1.0)) + 0x1p-53;
}

template <bool IsSigned>
Index ziggurat_points(const double* edges, Index count, const Bits* bits, double shift,
                      double scale, double* out) {
  Index i = 0;
#pragma GCC unroll 4
  for (; i + width <= count; i += width) {
    Doubles own;
    Doubles above;
    load_edges(edges, bits + i, own, above);
    const Vector<Bits> draws = load_once(bits + i);
    const Doubles x = own * (IsSigned ? signed_unit(draws) : rng::unit<Doubles>(draws));
    if (!every_lane((IsSigned ? absolute(x) : x) < above)) break;
    store(out + i, shift + scale * x);
  }
  return i;
}

void logarithms(Index count, double shift, double scale, double* x) {
  map_doubles(count, x, x, [=](Doubles v) { return shift + scale * rng::logarithm(v); });
}

void exponentials(Index count, double* x) {
  map_doubles(count, x, x, [](Doubles v) { return rng::exponential(v); });
}

Index integers(Index count, const Bits* bits, double first, Bits range, double* out) {
  const Vector<Bits> ranges = broadcast(range);
  Index i = 0;
#pragma GCC unroll 4
  for (; i + width <= count; i += width) {
    const Vector<Bits> draws = load_once(bits + i);
    // The top 64 bits of a product of 96.
    const Vector<Bits> top =
        multiply_low_halves(draws >> 32, ranges) + (multiply_low_halves(draws, ranges) >> 32);
    if (!every_lane(top << 32 != 0)) break;
    store(out + i, first + (reinterpret_cast<Doubles>(top >> 32 | 0x4330'0000'0000'0000) - 0x1p52));
  }
  return i;
}

void top_bytes(Index count, const Bits* bits, std::uint8_t* out) {
  Index i = 0;
  for (; i + vector_bytes <= count; i += vector_bytes) {
    // Byte k of each lane comes from vector k, which leaves a transposition to do.
    Vector<Bits> packed{};
    unrolled<8>(
        [&](int k) { packed |= (load(bits + i + k * width) & Bits{0xFF} << 56) >> (56 - 8 * k); });
    const auto bytes = reinterpret_cast<Vector<std::uint8_t>>(packed);
    store(out + i, shuffle<[](int j) { return j % width * 8 + j / width; }>(bytes, bytes));
  }
  for (; i < count; ++i) out[i] = static_cast<std::uint8_t>(bits[i] >> 56);
}

void supplied(Index count, const Bits* bits, Bits number, Bits* out) {
  const Bits offset = number * rng::golden;
  Index i = 0;
  for (; i + width <= count; i += width) store(out + i, rng::mixed_lanes(load(bits + i) + offset));
  for (; i < count; ++i) out[i] = rng::mixed(bits[i] + offset);
}

void squeezed_cubes(Index count, const Bits* bits, Bits number, double d, double* t) {
  const Bits offset = number * rng::golden;
  const auto cube = [=]<class V>(V x, auto draws) __attribute__((always_inline)) {
    const V root = 1 + x;
    const V miss = rng::unit<V>(rng::mixed_lanes(draws + offset));
    return rng::is_squeezed(d, x, miss) ? d * (root * root * root) : V{} + __builtin_nan("");
  };
  Index i = 0;
  for (; i + width <= count; i += width) store(t + i, cube(load(t + i), load(bits + i)));
  for (; i < count; ++i) t[i] = cube(t[i], bits[i]);
}

constexpr rng::Kernels rng_kernels(rng::Kernels /*kind*/) {
  return {width,
          philox,
          uniforms,
          ziggurat_points<true>,
          ziggurat_points<false>,
          logarithms,
          exponentials,
          integers,
          top_bytes,
          supplied,
          squeezed_cubes};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(rng_kernels, template struct KernelsOf<rng::Kernels, AOCL_TARGET::this_target>;)
