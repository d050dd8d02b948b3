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

/// Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011), with a counter in each lane. Words 2 and 3
/// have their middle lanes exchanged, which is just what a round does as it crosses them over.
template <int Chains>
AOCL_INLINE void philox_rounds(const Words (&keys)[10][2], const Words (&counter)[4], Bits* out) {
  Words x[Chains][4];
  unrolled<Chains>([&](rng::Word i) {
    unrolled<4>([&](int j) { x[i][j] = j == 0 ? counter[0] + i * 2 * width : counter[j]; });
  });
  const auto round = [&](int number) __attribute__((always_inline)) {
    unrolled<Chains>([&](int i) __attribute__((always_inline)) {
      const Products first = multiplied(x[i][0], 0xD251'1F53);
      const Products second = multiplied(x[i][2], 0xCD9E'8D57);
      x[i][0] = second.high ^ (x[i][1] ^ keys[number][0]);
      x[i][1] = second.low;
      x[i][2] = first.high ^ (x[i][3] ^ keys[number][1]);
      x[i][3] = first.low;
    });
  };
  // Only word 0 counts up, so half of the first two rounds is the same for all counters and moves
  // out of the caller's loop. With the rest unrolled too, the compiler would spill.
  unrolled<2>(round);
#pragma GCC unroll 1
  for (int number = 2; number < 10; ++number) round(number);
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
  constexpr int chains = 4;
  constexpr int draws_per_chain = 4 * width;
  Words keys[10][2];
  for (rng::Word round = 0; round < 10; ++round) {
    keys[round][0] = broadcast(rng::low_word(key) + round * 0x9E37'79B9);
    keys[round][1] = broadcast(rng::high_word(key) + round * 0xBB67'AE85);
  }
  Words counter[4];
  for (int i = 0; i < 4; ++i) counter[i] = broadcast(static_cast<rng::Word>(start >> (32 * i)));
  // In this order, no draw has to leave its 16 bytes on the way out.
  for (int lane = 0; lane < 2 * width; ++lane)
    counter[0][lane] += lane / 4 + lane % 4 * (width / 2);

  const auto run = [&]<int Chains>() __attribute__((always_inline)) {
    for (; count >= Chains * draws_per_chain; count -= Chains * draws_per_chain) {
      philox_rounds<Chains>(keys, counter, out);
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
  for (; i + width <= count; i += width) store(to + i, f(load(from + i)));
  part(i, count - i);
}

void uniforms(Index count, const Bits* bits, double low, double range, double most, double* out) {
  map_doubles(count, reinterpret_cast<const double*>(bits), out, [=](Doubles raw) {
    const Doubles x = low + range * rng::unit<Doubles>(reinterpret_cast<Vector<Bits>>(raw));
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

template <bool IsSigned>
Index ziggurat_points(const double* edges, Index count, const Bits* bits, double shift,
                      double scale, double* out) {
  Index i = 0;
  for (; i + width <= count; i += width) {
    Doubles own;
    Doubles above;
    load_edges(edges, bits + i, own, above);
    const Vector<Bits> draws = load(bits + i);
    Doubles x = rng::unit<Doubles>(IsSigned ? draws << 1 : draws);
    if (IsSigned) x -= reinterpret_cast<Vector<Index>>(draws) < 0 ? broadcast(1.0) : Doubles{};
    x *= own;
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

/// Several vectors at once share each load of the factor, and hide the latency of the sums.
template <int Count>
AOCL_INLINE void correlate_some(rng::Factor factor, const Bits* vectors, Index stride,
                                double* out) {
  const Index height = round_up(factor.rows, rng::factor_padding);
  for (Index row = 0; row < factor.rows; row += width) {
    Doubles sums[Count]{};
    for (Index j = 0; j < factor.rank; ++j) {
      const Doubles column = load(factor.columns + j * height + row);
      unrolled<Count>(
          [&](int i) { sums[i] += column * __builtin_bit_cast(double, vectors[i * stride + j]); });
    }
    const FirstLanes<double> present(smaller(width, factor.rows - row));
    unrolled<Count>([&](int i) { present.store(out + i * factor.rows + row, sums[i]); });
  }
}

void correlate(rng::Factor factor, Index count, const Bits* vectors, Index stride, double* out) {
  constexpr int together = 8;
  Index i = 0;
  for (; i + together <= count; i += together)
    correlate_some<together>(factor, vectors + i * stride, stride, out + i * factor.rows);
  for (; i < count; ++i)
    correlate_some<1>(factor, vectors + i * stride, stride, out + i * factor.rows);
}

constexpr rng::Kernels rng_kernels(rng::Kernels /*kind*/) {
  return {width,      philox,       uniforms, ziggurat_points<true>, ziggurat_points<false>,
          logarithms, exponentials, correlate};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(rng_kernels, template struct KernelsOf<rng::Kernels, AOCL_TARGET::this_target>;)
