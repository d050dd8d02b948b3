// Each real-to-real transform is a real or complex one between two loops. The sine transforms of
// types II to IV are the cosine ones with one side reversed and every other sign on the other side
// changed.
#include <algorithm>

#include "fftw/lines/line.hpp"
#include "fftw/lines/twiddles.hpp"
#include "fftw/stages.hpp"

namespace aocl::fftw {
namespace {

/// `before(in, buffer)`, then a line on the buffer, then `after(buffer, out)`. Those two hold
/// tables of so many bytes.
template <class R, class Before, class After>
class Wrapped final : public Line<R> {
 public:
  Wrapped(LinePointer<R> inner, Index size, Index bytes, Before before, After after)
      : inner_(std::move(inner)),
        size_(size),
        before_(std::move(before)),
        after_(std::move(after)) {
    this->needs = inner_->needs + Needs{bytes, Scratch<R>::bytes_for(size)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> buffer(size_);
    before_(in, buffer.data());
    inner_->run(buffer.data(), buffer.data(), threads);
    after_(buffer.data(), out);
  }

 private:
  LinePointer<R> inner_;
  Index size_;
  Before before_;
  After after_;
};

/// The inner line has the first claim on the room, since twiddles lose less speed without it.
template <class R>
class Builder {
  using Z = Complex<R>;
  using TwiddlesPointer = std::shared_ptr<const Twiddles<R>>;

 public:
  Builder(Index n, Index room, LineSource<R>& source, Target target)
      : n_(n),
        room_(room),
        source_(source),
        target_(target),
        kernels_(&kernels_within<R>(target, larger(n / 2, 1))) {}

  LinePointer<R> to_halfcomplex(bool hartley) const {
    return wrap(
        real(n_, -1, 0), n_ + 2, 0, [n = n_](const R* x, R* z) { copy_in_stages(x, n, z); },
        [n = n_, hartley](const R* z, R* y) {
          y[0] = z[0];
          for_each_index(n / 2, [=](Index i) {
            const Index k = i + 1;
            const auto [re, im] = Z::at(z + 2 * k);
            y[n - k] = hartley ? re + im : im;
            y[k] = hartley ? re - im : re;
          });
        });
  }

  LinePointer<R> from_halfcomplex() const {
    return wrap(
        real(n_, 1, 0), n_ + 2, 0,
        [n = n_](const R* x, R* z) {
          z[0] = x[0];
          for_each_index(n / 2, [=](Index i) { Z{x[i + 1], x[n - 1 - i]}.put(z + 2 * (i + 1)); });
        },
        [n = n_](const R* z, R* y) { copy_in_stages(z, n, y); });
  }

  /// The transform of the whole even or odd period. Shorter ways lose digits as n grows.
  LinePointer<R> type_1(bool sine) const {
    const Index shift = sine ? 1 : 0;
    const Index period = 2 * (n_ - 1) + 4 * shift;
    return wrap(
        real(period, -1, 0), period + 2, 0,
        [=, n = n_](const R* x, R* z) {
          z[0] = z[period / 2] = 0;
          for_each_index(n, [=](Index j) {
            z[period - shift - j] = x[j];
            z[j + shift] = sine ? -x[j] : x[j];
          });
        },
        [=, n = n_](const R* z, R* y) {
          for_each_index(n, [=](Index k) { y[k] = z[2 * k + 3 * shift]; });
        });
  }

  /// Makhoul's: the even elements, then the odd ones in reverse, and a quarter step of phase. Term
  /// k then holds outputs k and n - k. For sines they trade places, which is a factor of i.
  LinePointer<R> type_2(bool sine) const {
    const Index shift = sine ? 0 : 1;
    const LinePointer<R> inner = real(n_, -1, Twiddles<R>::least_bytes(n_ / 2));
    const TwiddlesPointer w =
        twiddles({n_ / 2, 4 * n_, -1, 1 + (sine ? 3 * n_ : 0), 1, {2, 0}}, inner->needs.tables);
    return wrap(
        inner, n_ + 2, w->bytes(),
        [=, n = n_, kernels = kernels_](const R* x, R* z) {
          z[n / 2] = x[n - 1];
          separate(*kernels, n / 2, x, sine ? -1 : 1, z, z + n - 1);
        },
        [=, n = n_, kernels = kernels_](R* z, R* y) {
          y[sine ? n - 1 : 0] = 2 * z[0];
          if (n == 1) return;
          multiply(*kernels, n / 2, *w, z + 2);
          separate(*kernels, n / 2, z + 2, sine ? 1 : -1, y + shift, y + n - 2 + shift);
        });
  }

  /// The same steps backwards.
  LinePointer<R> type_3(bool sine) const {
    const Index shift = sine ? 0 : 1;
    const LinePointer<R> inner = real(n_, 1, Twiddles<R>::least_bytes(n_ / 2));
    const TwiddlesPointer w =
        twiddles({n_ / 2, 4 * n_, 1, 1 + (sine ? 3 * n_ : 0), 1, {1, 0}}, inner->needs.tables);
    return wrap(
        inner, n_ + 2, w->bytes(),
        [=, n = n_, kernels = kernels_](const R* x, R* z) {
          z[0] = x[sine ? n - 1 : 0];
          if (n == 1) return;
          interleave(*kernels, n / 2, x + shift, x + n - 2 + shift, sine ? 1 : -1, z + 2);
          multiply(*kernels, n / 2, *w, z + 2);
        },
        [=, n = n_, kernels = kernels_](const R* z, R* y) {
          y[n - 1] = z[n / 2];
          interleave(*kernels, n / 2, z, z + n - 1, sine ? -1 : 1, y);
        });
  }

  /// Elements from both ends pair up as complex numbers, and so do the results.
  LinePointer<R> type_4_even(bool sine) const {
    const Index half = n_ / 2;
    const Index least = Twiddles<R>::least_bytes(half);
    const LinePointer<R> inner = source_.complex_line(half, -1, room_ - 2 * least);
    const TwiddlesPointer v =
        twiddles({half, 8 * n_, -1, 0, 4, {1, 0}}, inner->needs.tables + least);
    const TwiddlesPointer w =
        twiddles({half, 8 * n_, -1, 1, 4, {2, 0}}, inner->needs.tables + v->bytes());
    return wrap(
        inner, n_, v->bytes() + w->bytes(),
        [=, n = n_](const R* in, R* z) {
          const auto x = oriented(in, n, sine);
          for_each(half, *v, [=](Index j, Z twiddle) {
            (Z{x[2 * j], x[n - 1 - 2 * j]} * twiddle).put(z + 2 * j);
          });
        },
        [=, n = n_](const R* z, R* y) {
          for_each(half, *w, [=](Index k, Z twiddle) {
            const auto [re, im] = Z::at(z + 2 * k) * twiddle;
            y[2 * k] = re;
            y[n - 1 - 2 * k] = sine ? im : -im;
          });
        });
  }

  /// In Makhoul's order with the odd elements negated, element j has the angle π (4j + 1)(2k + 1) /
  /// 4n.
  LinePointer<R> type_4_odd(bool sine) const {
    const Index least = Twiddles<R>::least_bytes(n_);
    const LinePointer<R> inner = source_.complex_line(n_, -1, room_ - 2 * least);
    const TwiddlesPointer v = twiddles({n_, 8 * n_, -1, 0, 4, {1, 0}}, inner->needs.tables + least);
    const TwiddlesPointer w =
        twiddles({n_, 8 * n_, -1, 1, 2, {2, 0}}, inner->needs.tables + v->bytes());
    return wrap(
        inner, 2 * n_, v->bytes() + w->bytes(),
        [=, n = n_](const R* x, R* z) {
          for_each(n, *v, [=](Index j, Z twiddle) {
            const R value = 2 * j < n ? x[2 * j] : (sine ? 1 : -1) * x[2 * (n - j) - 1];
            Z{value * twiddle.re, value * twiddle.im}.put(z + 2 * j);
          });
        },
        [=, n = n_](const R* z, R* out) {
          const auto y = oriented(out, n, sine);
          for_each(n, *w, [=](Index k, Z twiddle) { y[k] = (Z::at(z + 2 * k) * twiddle).re; });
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

  /// It leaves so many bytes of the room.
  LinePointer<R> real(Index n, Sign sign, Index left) const {
    return real_line(n, sign, room_ - left, source_, target_);
  }

  /// So many bytes of the room are taken.
  TwiddlesPointer twiddles(const Progression<R>& terms, Index taken) const {
    return std::make_shared<Twiddles<R>>(terms, room_ - taken, target_);
  }

  static void separate(const FftKernels<R>& kernels, Index count, const R* pairs, R sign, R* front,
                       R* back) {
    in_stages(count, [&](Range some) {
      kernels.separate(some.size, pairs + 2 * some.first, sign, front + some.first,
                       back - some.first);
    });
  }

  static void interleave(const FftKernels<R>& kernels, Index count, const R* front, const R* back,
                         R sign, R* pairs) {
    in_stages(count, [&](Range some) {
      kernels.interleave(some.size, front + some.first, back - some.first, sign,
                         pairs + 2 * some.first);
    });
  }

  static void multiply(const FftKernels<R>& kernels, Index count, const Twiddles<R>& w, R* z) {
    in_stages(count, [&](Range stage) {
      w.for_each_part(stage, [&](Range part, const R* twiddles) {
        kernels.multiply(part.size, z + 2 * part.first, false, twiddles, z + 2 * part.first);
      });
    });
  }

  /// Calls `body(k, w[k])` for each k below the count.
  template <class Body>
  static void for_each(Index count, const Twiddles<R>& w, const Body& body) {
    in_stages(count, [&](Range stage) {
      w.for_each_part(stage, [&](Range part, const R* twiddles) {
        for (Index i = 0; i < part.size; ++i) body(part.first + i, Z::at(twiddles + 2 * i));
      });
    });
  }

  template <class Before, class After>
  static LinePointer<R> wrap(LinePointer<R> inner, Index size, Index bytes, Before before,
                             After after) {
    return std::make_shared<Wrapped<R, Before, After>>(std::move(inner), size, bytes,
                                                       std::move(before), std::move(after));
  }

  Index n_;
  Index room_;
  LineSource<R>& source_;
  Target target_;
  const FftKernels<R>* kernels_;
};

}  // namespace

template <class R>
LinePointer<R> real_to_real_line(RealKind kind, Index n, Index room, LineSource<R>& source,
                                 Target target) {
  using enum RealKind;
  const Builder<R> builder(n, room, source, target);
  const bool sine = kind >= rodft00;
  switch (kind) {
    case r2hc:
    case dht: return builder.to_halfcomplex(kind == dht);
    case hc2r: return builder.from_halfcomplex();
    case redft00:
    case rodft00: return builder.type_1(sine);
    case redft10:
    case rodft10: return builder.type_2(sine);
    case redft01:
    case rodft01: return builder.type_3(sine);
    default: return n % 2 == 0 ? builder.type_4_even(sine) : builder.type_4_odd(sine);
  }
}

AOCL_INSTANTIATE_TRANSFORM(real_to_real_line);

}  // namespace aocl::fftw
