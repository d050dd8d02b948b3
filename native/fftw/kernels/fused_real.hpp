// The steps of lines/real.cpp for 2 A B reals that stay in vector registers. Through memory, each
// mirror image would straddle two vectors that were just stored, and wait for both.
#pragma once

#include "fftw/kernels/turn_loops.hpp"

namespace aocl::fftw {

template <class Lanes, int A, int B>
class FusedReal {
  using R = typename Lanes::R;
  using V = typename Lanes::V;
  static constexpr int lanes = Lanes::count;
  static constexpr Index half = Index{A} * B;
  static constexpr Index vectors = half / lanes;

 public:
  static void forward(const R* in, R* out) {
    V z[vectors];
    TurnLoops<Lanes>::template whole_line<A, B>(
        tables<-1>.of_turn, -1,
        [=](Index i) AOCL_INLINED { return Lanes::load(in + 2 * lanes * i); },
        [&](Index i, V y) AOCL_INLINED { z[i] = y; });
    Lanes::store(out + half, conjugated<Lanes>(z[vectors / 2]));
    AOCL_UNROLL
    for (Index i = 0; i < vectors / 2; ++i) {
      const V b = mirror_image(z[(vectors - i) % vectors], z[vectors - 1 - i]);
      const auto [front, back] = untangle<-1>(z[i], b, i);
      Lanes::store(out + 2 * lanes * i, front);
      Lanes::store(out + mirror_of(i), Lanes::reverse(back));
    }
    Complex<R>{z[0][0] + z[0][1], 0}.put(out);
    Complex<R>{z[0][0] - z[0][1], 0}.put(out + 2 * half);
  }

  static void backward(const R* in, R* out) {
    V fronts[vectors / 2];
    V backs[vectors / 2 + 1];
    AOCL_UNROLL
    for (Index i = 0; i < vectors / 2; ++i) {
      const V a = Lanes::load(in + 2 * lanes * i);
      const V b = Lanes::reverse(Lanes::load(in + mirror_of(i)));
      const auto [front, back] =
          i == 0 ? untangle<1>(first_real(a), first_real(b), i) : untangle<1>(a, b, i);
      fronts[i] = front;
      backs[i] = back;
    }
    backs[vectors / 2] = conjugated<Lanes>(Lanes::load(in + half), 2);
    TurnLoops<Lanes>::template whole_line<A, B>(
        tables<1>.of_turn, 1,
        [&](Index i) AOCL_INLINED {
          return i < vectors / 2 ? fronts[i]
                                 : mirror_image(backs[vectors - i], backs[vectors - 1 - i]);
        },
        [=](Index i, V y) AOCL_INLINED { Lanes::store(out + 2 * lanes * i, y); });
  }

 private:
  template <Sign sign>
  static constexpr R factor = sign < 0 ? 0.5F : 1;

  template <Sign sign>
  struct Tables {
    consteval Tables() {
      const auto& roots = small_roots<R, 2 * half>.of;
      const auto root = [&](Index k) {
        return Complex<R>{roots[2 * k].re, sign * roots[2 * k].im};
      };
      for (Index first = 0; first < B; first += lanes)
        put_turn_twiddles(A, {first, lanes}, root, of_turn + 2 * first * (A - 1));
      for (Index i = 0; i < half; ++i) {
        re[i] = -factor<sign> * roots[i / 2].im;
        im[i] = sign * factor<sign> * roots[i / 2].re;
      }
    }

    alignas(V) R of_turn[2 * B * (A - 1)]{};
    /// The parts of each t of `Untangle`, twice.
    alignas(V) R re[half]{};
    alignas(V) R im[half]{};
  };
  template <Sign sign>
  static constexpr Tables<sign> tables{};

  /// Where the mirror images of a vector start.
  AOCL_INLINE static Index mirror_of(Index i) { return 2 * (half - lanes * (i + 1) + 1); }

  /// From the first lane of a vector backwards, into the one before it.
  AOCL_INLINE static V mirror_image(V v, V before) {
    return Lanes::template pick<[](int i) { return i < 2 ? i : 4 * lanes - i / 2 * 2 + i % 2; }>(
        v, before);
  }

  /// With 0 for the imaginary part of the first lane.
  AOCL_INLINE static V first_real(V v) {
    return Lanes::template pick<[](int i) { return i == 1 ? 2 * lanes + 1 : i; }>(v, V{});
  }

  template <Sign sign>
  AOCL_INLINE static Ends<Lanes> untangle(V a, V b, Index i) {
    const V sum = plus_conjugate<Lanes>(a, b);
    const V product =
        Lanes::times(minus_conjugate<Lanes>(a, b), Lanes::load(tables<sign>.re + 2 * lanes * i),
                     Lanes::load(tables<sign>.im + 2 * lanes * i));
    const V size = Lanes::broadcast(factor<sign>);
    return {Lanes::multiply_add(sum, size, product),
            conjugated<Lanes>(Lanes::multiply_add(sum, size, -product))};
  }
};

}  // namespace aocl::fftw
