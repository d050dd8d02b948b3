// The steps of lines/real.cpp in straight-line code, for 2 N reals and kernels of one lane.
#pragma once

#include "fftw/kernels/butterfly.hpp"

namespace aocl::fftw {

template <class Lanes, int N>
class ShortReal {
  using R = typename Lanes::R;
  using V = typename Lanes::V;

 public:
  static void forward(const R* in, R* out) {
    V z[N];
    Butterfly<Lanes>(-1).template run<N>([&](int j)
                                             AOCL_INLINED { return Lanes::load(in + 2 * j); },
                                         [&](int k, V y) AOCL_INLINED { z[k] = y; });
    untangle(z, -1, 0.5F);
    AOCL_UNROLL
    for (int k = 1; k < N; ++k) Lanes::store(out + 2 * k, z[k]);
    Lanes::store(out, z[0]);
    const auto [even, odd] = Complex<R>::at(out);
    Complex<R>{even + odd, 0}.put(out);
    Complex<R>{even - odd, 0}.put(out + 2 * Index{N});
  }

  static void backward(const R* in, R* out) {
    const R last = in[2 * Index{N}];
    V z[N]{Lanes::alternate(in[0] + last, in[0] - last)};
    AOCL_UNROLL
    for (int k = 1; k < N; ++k) z[k] = Lanes::load(in + 2 * k);
    untangle(z, 1, 1);
    Butterfly<Lanes>(1).template run<N>([&](int k) AOCL_INLINED { return z[k]; },
                                        [&](int j, V y)
                                            AOCL_INLINED { Lanes::store(out + 2 * j, y); });
  }

 private:
  AOCL_INLINE static void untangle(V (&z)[N], R sign, R factor) {
    const V conjugate = Lanes::alternate(1, -1);
    if (N % 2 == 0) z[N / 2] = conjugated<Lanes>(z[N / 2], 2 * factor);
    AOCL_UNROLL
    for (int k = 1; 2 * k < N; ++k) {
      const auto& [c, s] = small_roots<R, 2 * N>.of[k];
      const V mirror = z[N - k] * conjugate;
      const V sum = (z[k] + mirror) * Lanes::broadcast(factor);
      const V product = Lanes::times(z[k] - mirror, Lanes::broadcast(-s * factor),
                                     Lanes::broadcast(sign * c * factor));
      z[k] = sum + product;
      z[N - k] = conjugated<Lanes>(sum - product);
    }
  }
};

}  // namespace aocl::fftw
