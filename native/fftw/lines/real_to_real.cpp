// Each real-to-real transform is a real or complex one between two loops. The sine transforms of
// types II to IV are the cosine ones with one side reversed and every other sign on the other side
// changed.
#include <algorithm>

#include "fftw/lines/line.hpp"
#include "fftw/roots.hpp"

namespace aocl::fftw {
namespace {

/// `before(in, buffer, twiddles)`, then a line on the buffer, then `after(buffer, out, twiddles)`.
template <class R, class Before, class After>
class Wrapped final : public Line<R> {
 public:
  Wrapped(LinePointer<R> inner, Index size, Table<Complex<R>> twiddles, Before before, After after)
      : inner_(std::move(inner)),
        size_(size),
        twiddles_(std::move(twiddles)),
        before_(before),
        after_(after) {
    this->needs = inner_->needs + Needs{twiddles_.bytes(), Scratch<R>::bytes_for(size)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> buffer(size_);
    before_(in, buffer.data(), twiddles_.data());
    inner_->run(buffer.data(), buffer.data(), threads);
    after_(buffer.data(), out, twiddles_.data());
  }

 private:
  LinePointer<R> inner_;
  Index size_;
  Table<Complex<R>> twiddles_;
  Before before_;
  After after_;
};

template <class R>
class Builder {
  using Z = Complex<R>;

 public:
  Builder(Index n, LineSource<R>& source, Target target)
      : n_(n), source_(source), kernels_(&kernels_within<R>(target, larger(n / 2, 1))) {}

  LinePointer<R> to_halfcomplex(bool hartley) const {
    return wrap(
        source_.real_line(n_, -1), n_ + 2, {},
        [n = n_](const R* x, R* z, const Z*) { std::copy_n(x, n, z); },
        [n = n_, hartley](const R* z, R* y, const Z*) {
          y[0] = z[0];
          for (Index k = 1; 2 * k <= n; ++k) {
            const auto [re, im] = Z::at(z + 2 * k);
            y[n - k] = hartley ? re + im : im;
            y[k] = hartley ? re - im : re;
          }
        });
  }

  LinePointer<R> from_halfcomplex() const {
    return wrap(
        source_.real_line(n_, 1), n_ + 2, {},
        [n = n_](const R* x, R* z, const Z*) {
          z[0] = x[0];
          for (Index k = 1; 2 * k <= n; ++k) Z{x[k], x[n - k]}.put(z + 2 * k);
        },
        [n = n_](const R* z, R* y, const Z*) { std::copy_n(z, n, y); });
  }

  /// The transform of the whole even or odd period. Shorter ways lose digits as n grows.
  LinePointer<R> type_1(bool sine) const {
    const Index shift = sine ? 1 : 0;
    const Index period = 2 * (n_ - 1) + 4 * shift;
    return wrap(
        source_.real_line(period, -1), period + 2, {},
        [=, n = n_](const R* x, R* z, const Z*) {
          z[0] = z[period / 2] = 0;
          for (Index j = 0; j < n; ++j) {
            z[period - shift - j] = x[j];
            z[j + shift] = sine ? -x[j] : x[j];
          }
        },
        [=, n = n_](const R* z, R* y, const Z*) {
          for (Index k = 0; k < n; ++k) y[k] = z[2 * k + 3 * shift];
        });
  }

  /// Makhoul's: the even elements, then the odd ones in reverse, and a quarter step of phase. Term
  /// k then holds outputs k and n - k. For sines they trade places, which is a factor of i.
  LinePointer<R> type_2(bool sine) const {
    const Index shift = sine ? 0 : 1;
    return wrap(
        source_.real_line(n_, -1), n_ + 2,
        twiddles(n_ / 2, 4 * n_, -1, 2, [&](Index k) { return k + 1 + (sine ? 3 * n_ : 0); }),
        [=, n = n_, kernels = kernels_](const R* x, R* z, const Z*) {
          z[n / 2] = x[n - 1];
          kernels->separate(n / 2, x, sine ? -1 : 1, z, z + n - 1);
        },
        [=, n = n_, kernels = kernels_](R* z, R* y, const Z* w) {
          y[sine ? n - 1 : 0] = 2 * z[0];
          if (n == 1) return;
          kernels->multiply(n / 2, z + 2, false, &w->re, z + 2);
          kernels->separate(n / 2, z + 2, sine ? 1 : -1, y + shift, y + n - 2 + shift);
        });
  }

  /// The same steps backwards.
  LinePointer<R> type_3(bool sine) const {
    const Index shift = sine ? 0 : 1;
    return wrap(
        source_.real_line(n_, 1), n_ + 2,
        twiddles(n_ / 2, 4 * n_, 1, 1, [&](Index k) { return k + 1 + (sine ? 3 * n_ : 0); }),
        [=, n = n_, kernels = kernels_](const R* x, R* z, const Z* w) {
          z[0] = x[sine ? n - 1 : 0];
          if (n == 1) return;
          kernels->interleave(n / 2, x + shift, x + n - 2 + shift, sine ? 1 : -1, z + 2);
          kernels->multiply(n / 2, z + 2, false, &w->re, z + 2);
        },
        [=, n = n_, kernels = kernels_](const R* z, R* y, const Z*) {
          y[n - 1] = z[n / 2];
          kernels->interleave(n / 2, z, z + n - 1, sine ? -1 : 1, y);
        });
  }

  /// Elements from both ends pair up as complex numbers, and so do the results.
  LinePointer<R> type_4_even(bool sine) const {
    const auto exponent = [half = n_ / 2](Index j) {
      return j < half ? 4 * j : 4 * (j - half) + 1;
    };
    return wrap(
        source_.complex_line(n_ / 2, -1), n_, twiddles(n_, 8 * n_, -1, 1, exponent),
        [=, n = n_](const R* in, R* z, const Z* w) {
          const auto x = oriented(in, n, sine);
          for (Index j = 0; 2 * j < n; ++j) (Z{x[2 * j], x[n - 1 - 2 * j]} * w[j]).put(z + 2 * j);
        },
        [=, n = n_](const R* z, R* y, const Z* w) {
          for (Index k = 0; 2 * k < n; ++k) {
            const auto [re, im] = Z::at(z + 2 * k) * w[n / 2 + k];
            y[2 * k] = 2 * re;
            y[n - 1 - 2 * k] = sine ? 2 * im : -2 * im;
          }
        });
  }

  /// In Makhoul's order with the odd elements negated, element j has the angle π (4j + 1)(2k + 1) /
  /// 4n.
  LinePointer<R> type_4_odd(bool sine) const {
    const auto exponent = [n = n_](Index j) { return j < n ? 4 * j : 2 * (j - n) + 1; };
    return wrap(
        source_.complex_line(n_, -1), 2 * n_, twiddles(2 * n_, 8 * n_, -1, 1, exponent),
        [=, n = n_](const R* x, R* z, const Z* w) {
          for (Index j = 0; j < n; ++j) {
            const R value = 2 * j < n ? x[2 * j] : (sine ? 1 : -1) * x[2 * (n - j) - 1];
            Z{value * w[j].re, value * w[j].im}.put(z + 2 * j);
          }
        },
        [=, n = n_](const R* z, R* out, const Z* w) {
          const auto y = oriented(out, n, sine);
          for (Index k = 0; k < n; ++k) y[k] = 2 * (Z::at(z + 2 * k) * w[n + k]).re;
        });
  }

 private:
  template <class Number>
  struct Vector {
    Number* data;
    Index stride;
    Number& operator[](Index i) const { return data[i * stride]; }
  };

  template <class Number>
  static Vector<Number> oriented(Number* data, Index n, bool reversed) {
    return {reversed ? data + n - 1 : data, reversed ? -1 : 1};
  }

  template <class Exponent>
  static Table<Z> twiddles(Index count, Index order, Sign sign, R factor,
                           const Exponent& exponent) {
    const Roots<R> root(order, sign);
    Table<Z> table(count);
    for (Index k = 0; k < count; ++k) table[k] = root(exponent(k)) * Z{factor, 0};
    return table;
  }

  template <class Before, class After>
  static LinePointer<R> wrap(LinePointer<R> inner, Index size, Table<Z> table, Before before,
                             After after) {
    return std::make_shared<Wrapped<R, Before, After>>(std::move(inner), size, std::move(table),
                                                       before, after);
  }

  Index n_;
  LineSource<R>& source_;
  const FftKernels<R>* kernels_;
};

}  // namespace

template <class R>
LinePointer<R> real_to_real_line(RealKind kind, Index n, LineSource<R>& source, Target target) {
  using enum RealKind;
  const Builder<R> builder(n, source, target);
  const bool sine = kind >= dst1;
  switch (kind) {
    case r2hc:
    case dht: return builder.to_halfcomplex(kind == dht);
    case hc2r: return builder.from_halfcomplex();
    case dct1:
    case dst1: return builder.type_1(sine);
    case dct2:
    case dst2: return builder.type_2(sine);
    case dct3:
    case dst3: return builder.type_3(sine);
    default: return n % 2 == 0 ? builder.type_4_even(sine) : builder.type_4_odd(sine);
  }
}

AOCL_INSTANTIATE_TRANSFORM(real_to_real_line);

}  // namespace aocl::fftw
