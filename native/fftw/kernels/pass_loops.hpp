// The kernels of passes.hpp, for any `Lanes`.
#pragma once

#include "core/memory/prefetch.hpp"
#include "fftw/kernels/butterfly.hpp"
#include "fftw/kernels/fused_real.hpp"
#include "fftw/kernels/odd_loops.hpp"
#include "fftw/kernels/passes.hpp"
#include "fftw/kernels/short_real.hpp"
#include "fftw/kernels/turn_loops.hpp"

namespace aocl::fftw {

template <class Lanes>
class PassLoops {
  using R = typename Lanes::R;
  using V = typename Lanes::V;
  using Turns = TurnLoops<Lanes>;
  static constexpr int lanes = Lanes::count;

 public:
  template <int... Radix>
  static consteval FftKernels<R> with_radices() {
    FftKernels<R> kernels{.lanes = lanes,
                          .registers = Lanes::registers,
                          .any_prime = any_prime,
                          .twist = twist,
                          .untangle = untangle,
                          .transpose = {transpose<1>, transpose<2>},
                          .separate = separate,
                          .interleave = interleave,
                          .multiply = multiply,
                          .multiply_mirrored = multiply_mirrored,
                          .spread = spread,
                          .odd = OddLoops<Lanes>::kernels()};
    kernels.plain[1] = pass<1, false>;
    (add<Radix>(kernels), ...);
    add_fused<4, 2>(kernels);
    add_fused<4, 4>(kernels);
    add_fused<8, 4>(kernels);
    add_fused<8, 8>(kernels);
    add_fused<16, 8>(kernels);
    add_fused<16, 16>(kernels);
    return kernels;
  }

 private:
  template <int N>
  static consteval void add(FftKernels<R>& kernels) {
    kernels.plain[N] = pass<N, false>;
    kernels.twiddled[N] = pass<N, true>;
    if constexpr (lanes > 1 && N >= lanes) kernels.turn[N] = Turns::template turn<N>;
    if constexpr (lanes == 1 && N <= 8 && Scalar<R>) {
      kernels.from_reals[N] = ShortReal<Lanes, N>::forward;
      kernels.to_reals[N] = ShortReal<Lanes, N>::backward;
    }
  }

  /// Lines of so few vectors that calls and loops would be much of their time.
  template <int A, int B>
  static consteval void add_fused(FftKernels<R>& kernels) {
    if constexpr (lanes > 1 && lanes <= B) {
      kernels.turn_and_pass[A][B] = Turns::template turn_and_pass<A, B>;
      if constexpr (A * B <= longest_fused_half && A * B / lanes <= 16) {
        kernels.from_reals[A * B] = FusedReal<Lanes, A, B>::forward;
        kernels.to_reals[A * B] = FusedReal<Lanes, A, B>::backward;
      }
    }
  }

  /// Calls `body(from, to, twiddles)` for each vector of each butterfly.
  template <class Body>
  AOCL_INLINE static void for_each_butterfly(const Pass<R>& pass, Index radix, const R* in, R* out,
                                             const Body& body) {
    const R* twiddles = pass.twiddles;
    const Index end = 2 * lanes * (pass.vectors - 1);
    for (Index k = 0; k < pass.count; ++k, in += pass.in.step, out += pass.out.step) {
      for (Index at = 0; at <= end; at += 2 * lanes)
        body(in + (at == end ? pass.in.last : at), out + (at == end ? pass.out.last : at),
             twiddles);
      if (twiddles != nullptr) twiddles += 2 * (radix - 1);
    }
  }

  template <int N, bool Twiddled>
  static void pass(const Pass<R>& pass, const R* in, R* out) {
    const Butterfly<Lanes> butterfly(pass.sign);
    for_each_butterfly(pass, N, in, out, [&](const R* from, R* to, const R* twiddles) AOCL_INLINED {
      const Index in_leg = Lanes::fresh(pass.in.leg);
      const Index out_leg = Lanes::fresh(pass.out.leg);
      butterfly.template run<N>(
          [&](int j) AOCL_INLINED {
            const V x = Lanes::load(from + j * in_leg);
            return Twiddled && j > 0 ? times_number<Lanes>(x, twiddles + 2 * (j - 1)) : x;
          },
          [&](int k, V y) AOCL_INLINED { Lanes::store(to + k * out_leg, y); });
    });
  }

  /// The butterfly of an odd prime as loops, two outputs and their mirror images at a time.
  static void any_prime(const Pass<R>& pass, const R* in, R* out) {
    const Butterfly<Lanes> butterfly(pass.sign);
    const Index n = pass.radix;
    for_each_butterfly(pass, n, in, out, [&](const R* from, R* to, const R* twiddles) AOCL_INLINED {
      const auto get = [&](Index j) AOCL_INLINED {
        const V x = Lanes::load(from + j * pass.in.leg);
        return twiddles == nullptr ? x : times_number<Lanes>(x, twiddles + 2 * (j - 1));
      };
      V sums[largest_prime_radix / 2 + 1];
      V differences[largest_prime_radix / 2 + 1];
      const V first = Lanes::load(from);
      for (Index j = 1; 2 * j < n; ++j) {
        const V a = get(j);
        const V b = get(n - j);
        sums[j] = a + b;
        differences[j] = Lanes::swap(a - b);
      }
      for (Index k = 0; 2 * k < n; k += 2) {
        V cosines[2]{first, first};
        V sines[2]{};
        Index angles[2]{};
        for (Index j = 1; 2 * j < n; ++j) {
          AOCL_UNROLL
          for (int l = 0; l < 2; ++l) {
            angles[l] += angles[l] + k + l < n ? k + l : k + l - n;
            const R* root = pass.roots + 2 * angles[l];
            cosines[l] = Lanes::multiply_add(sums[j], Lanes::broadcast(root[0]), cosines[l]);
            sines[l] = Lanes::multiply_add(differences[j], Lanes::broadcast(root[1]), sines[l]);
          }
        }
        AOCL_UNROLL
        for (int l = 0; l < 2; ++l) {
          Lanes::store(to + (k + l) * pass.out.leg, butterfly.plus_i(cosines[l], sines[l]));
          if (k + l > 0)
            Lanes::store(to + (n - k - l) * pass.out.leg, butterfly.minus_i(cosines[l], sines[l]));
        }
      }
    });
  }

  static void twist(const Twist<R>& given, const R* in, R* out) {
    const Twist<R> twist = given;
    for (Index next = 0; next < twist.cols; next += lanes) {
      const Index j = smaller(next, twist.cols - lanes);
      V re[lanes];
      V im[lanes];
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) {
        re[l] = Lanes::broadcast(twist.coarse[(j + l) * twist.coarse_stride]);
        im[l] = Lanes::broadcast(twist.coarse[(j + l) * twist.coarse_stride + 1]);
      }
      for (Index next_row = 0; next_row < twist.rows; next_row += lanes) {
        const Index i = smaller(next_row, twist.rows - lanes);
        V tile[lanes];
        AOCL_UNROLL
        for (int l = 0; l < lanes; ++l)
          tile[l] = Lanes::load(in + (i + l) * twist.in_stride + 2 * j);
        Lanes::transpose(tile);
        AOCL_UNROLL
        for (int l = 0; l < lanes; ++l) {
          R* to = out + (j + l) * twist.out_stride + 2 * i;
          prefetch<Cache::l2>(to + 2 * twist.rows);
          const V x =
              times_vector<Lanes>(tile[l], twist.fine + (j + l) * twist.fine_stride + 2 * i);
          Lanes::store(to, Lanes::times(x, re[l], im[l]));
        }
      }
    }
  }

  template <int Parts>
  static void transpose(Index rows, Index cols, const R* in, Index in_stride, R* out,
                        Index out_stride) {
    constexpr int side = 2 * lanes / Parts;
    const auto move_tile = [=](Index next_row, Index next_col) AOCL_INLINED {
      const Index i = smaller(next_row, rows - side);
      const Index j = smaller(next_col, cols - side);
      V tile[side];
      AOCL_UNROLL
      for (int l = 0; l < side; ++l) tile[l] = Lanes::load(in + (i + l) * in_stride + Parts * j);
      Lanes::transpose(tile);
      AOCL_UNROLL
      for (int l = 0; l < side; ++l) Lanes::store(out + (j + l) * out_stride + Parts * i, tile[l]);
    };
    // Short rows are finished before the next are begun.
    for (Index along = 0; along < larger(rows, cols); along += side) {
      for (Index across = 0; across < smaller(rows, cols); across += side)
        move_tile(rows > cols ? along : across, rows > cols ? across : along);
    }
  }

  static void separate(Index n, const R* pairs, R sign, R* front, R* back) {
    constexpr int width = 2 * lanes;
    Index k = 0;
    for (; k + width <= n; k += width) {
      const V a = Lanes::load(pairs + 2 * k);
      const V b = Lanes::load(pairs + 2 * k + width);
      Lanes::store(front + k, Lanes::template pick<[](int i) { return 2 * i; }>(a, b));
      Lanes::store(back - k - width + 1,
                   Lanes::template pick<[](int i) { return 2 * (width - i) - 1; }>(a, b) *
                       Lanes::broadcast(sign));
    }
    for (; k < n; ++k) {
      back[-k] = sign * pairs[2 * k + 1];
      front[k] = pairs[2 * k];
    }
  }

  static void interleave(Index n, const R* front, const R* back, R sign, R* pairs) {
    constexpr int width = 2 * lanes;
    Index k = 0;
    for (; k + width <= n; k += width) {
      const V a = Lanes::load(front + k);
      const V b = Lanes::load(back - k - width + 1) * Lanes::broadcast(sign);
      Lanes::store(
          pairs + 2 * k,
          Lanes::template pick<[](int i) { return i % 2 == 0 ? i / 2 : 2 * width - 1 - i / 2; }>(
              a, b));
      Lanes::store(pairs + 2 * k + width, Lanes::template pick<[](int i) {
                     return i % 2 == 0 ? lanes + i / 2 : 3 * lanes - 1 - i / 2;
                   }>(a, b));
    }
    for (; k < n; ++k) Complex<R>{front[k], sign * back[-k]}.put(pairs + 2 * k);
  }

  static void untangle(const Untangle<R>& given, Range which, const R* in, R* out) {
    const V factor = Lanes::broadcast(given.factor);
    const R* twiddles = given.twiddles;
    const Index mirror = given.half - lanes + 1;
    cover<Lanes>(
        which,
        [&](Index k) AOCL_INLINED {
          const V a = Lanes::load(in + 2 * k);
          const V b = Lanes::reverse(Lanes::load(in + 2 * (mirror - k)));
          const V sum = plus_conjugate<Lanes>(a, b);
          const V product =
              times_vector<Lanes>(minus_conjugate<Lanes>(a, b), twiddles + 2 * (k - which.first));
          return Ends<Lanes>{Lanes::multiply_add(sum, factor, product),
                             conjugated<Lanes>(Lanes::multiply_add(sum, factor, -product))};
        },
        [&](Index k, const Ends<Lanes>& ends) AOCL_INLINED {
          Lanes::store(out + 2 * k, ends.front);
          Lanes::store(out + 2 * (mirror - k), Lanes::reverse(ends.back));
        });
  }

  static void multiply(Index n, const R* x, bool conjugates, const R* y, R* out) {
    const V signs = Lanes::alternate(1, conjugates ? -1 : 1);
    cover<Lanes>(
        {0, n},
        [&](Index i)
            AOCL_INLINED { return times_vector<Lanes>(Lanes::load(x + 2 * i) * signs, y + 2 * i); },
        [&](Index i, V product) AOCL_INLINED { Lanes::store(out + 2 * i, product); });
  }

  static void multiply_mirrored(Index n, Range which, const R* y, R* x) {
    R signs[2 * (lanes + 1)];
    for (Index i = 0; i < 2 * (lanes + 1); ++i) signs[i] = (i / 2 + i) % 2 == 0 ? 1 : -1;
    const Index mirror = n - lanes + 1;
    cover<Lanes>(
        which,
        [&](Index k) AOCL_INLINED {
          const V back = Lanes::reverse(Lanes::load(y + 2 * k) * Lanes::load(signs + 2 * (k & 1)));
          return Ends<Lanes>{times_vector<Lanes>(Lanes::load(x + 2 * k), y + 2 * k),
                             Lanes::times(Lanes::load(x + 2 * (mirror - k)),
                                          Lanes::real_parts(back), Lanes::imaginary_parts(back))};
        },
        [&](Index k, const Ends<Lanes>& ends) AOCL_INLINED {
          Lanes::store(x + 2 * k, ends.front);
          Lanes::store(x + 2 * (mirror - k), ends.back);
        });
  }

  static void spread(Index n, const R* m, const R* d, R* out) {
    const V high = Lanes::alternate(m[0], m[1]);
    const V low = Lanes::alternate(m[2], m[3]);
    const V re = Lanes::broadcast(m[0]);
    const V im = Lanes::alternate(-m[1], m[1]);
    for (Index i = 0; i < 2 * n; i += 2 * lanes) {
      const V x = Lanes::load(d + i);
      Lanes::store(out + i,
                   high + Lanes::multiply_add(x, re, Lanes::multiply_add(Lanes::swap(x), im, low)));
    }
  }
};

}  // namespace aocl::fftw
