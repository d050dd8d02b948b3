// Rader's method for a prime number of reals, by way of Hartley's transform, whose kernel is
// cas = cos + sin. With g a generator,
//
//   h[gʳ] = x[0] + Σ x[g^q] cas(2π g^(q + r) / n)
//
// is a cyclic correlation of n - 1 reals, and those pair up as in real.cpp. It may also be padded
// with zeros, to any even length of at least 2 n - 2. Term k of the spectrum is half of
// h[k] + h[-k] - i (h[k] - h[-k]), and the way back is Hartley's transform of Re - Im.
#include "fftw/lines/line.hpp"
#include "fftw/lines/twiddles.hpp"
#include "fftw/primes.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"
#include "generated/tuned/fft.hpp"

namespace aocl::fftw {
namespace {

template <class R>
class RealRader final : public Line<R> {
 public:
  RealRader(Index prime, const Convolver<R>& convolver, Sign sign, Index room, Target target)
      : n_(prime),
        m_(convolver.length),
        forward_(sign < 0),
        line_(convolver.line),
        logarithms_(prime / 2),
        front_(2 * (m_ / 2)),
        back_(2 * (m_ / 2)),
        twiddles_({m_ / 2, 2 * m_, -1, 1, 1, {0, -1}}, room - bytes_without_twiddles(), target),
        kernel_(kernels_within<R>(target, m_ / 2).odd.correlate) {
    const Index g = generator_of(prime);
    Index power = 1;
    for_each_index(prime - 1, [&](Index q) {
      if (power <= prime / 2) logarithms_[power - 1] = static_cast<std::int32_t>(q);
      power = power * g % prime;
    });
    convolver.precise ? transform_filter(*convolver.precise) : transform_filter(*line_);
    this->needs = {bytes_without_twiddles() + twiddles_.bytes(),
                   line_->needs.scratch + Scratch<R>::bytes_for(2 * sequence_size())};
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> scratch(2 * sequence_size());
    R* x = scratch.data();
    const Index n = n_;
    const R first = in[0];
    if (forward_) {
      for_each_pair(threads, [=](Index k, Index q, Index opposite) {
        x[q] = in[k];
        x[opposite] = in[n - k];
      });
      Complex<R>{first + correlate(x, threads), 0}.put(out);
      for_each_pair(threads, [=](Index k, Index q, Index opposite) {
        Complex<R>{first + (x[q] + x[opposite]), x[opposite] - x[q]}.put(out + 2 * k);
      });
    } else {
      for_each_pair(threads, [=](Index k, Index q, Index opposite) {
        const auto [re, im] = Complex<R>::at(in + 2 * k);
        x[q] = re - im;
        x[opposite] = re + im;
      });
      out[0] = first + correlate(x, threads);
      for_each_pair(threads, [=](Index k, Index q, Index opposite) {
        out[k] = first + x[q];
        out[n - k] = first + x[opposite];
      });
    }
  }

 private:
  Index bytes_without_twiddles() const {
    return line_->needs.tables + logarithms_.bytes() + front_.bytes() + back_.bytes();
  }

  Index sequence_size() const { return round_up(2 * m_, 16) + tuned::fft::convolution_gap; }

  /// The logarithm of -1 is half the period.
  static Index opposite_of(Index q, Index half) { return q < half ? q + half : q - half; }

  /// Calls `body(k, log k, log -k)` for each k from 1 to n / 2.
  template <class Body>
  AOCL_INLINE void for_each_pair(int threads, const Body& body) const {
    const std::int32_t* logarithms = logarithms_.data();
    const Index half = n_ / 2;
    share_elements(half, 2 * bytes_of<R>, threads, [=](Range mine) {
      for (Index i = mine.first; i < mine.end(); ++i)
        body(i + 1, logarithms[i], opposite_of(logarithms[i], half));
    });
  }

  /// In place, for a sequence that has room for another after it. Returns the sum that it had.
  R correlate(R* x, int threads) const {
    R* z = x + sequence_size();
    clear_in_stages(x + n_ - 1, 2 * m_ - (n_ - 1));
    line_->run(x, z, threads);
    const auto [even, odd] = Complex<R>::at(z);
    const R p = (even + odd) * ends_.re;
    const R q = (even - odd) * ends_.im;
    Complex<R>{p + q, p - q}.put(z);
    share_elements(m_ / 2, 4 * bytes_of<R>, threads, [&](Range mine) {
      twiddles_.for_each_part(mine, [=, this](Range part, const R* twiddles) {
        kernel_({m_, twiddles, front_.data(), back_.data()}, {part.first + 1, part.size}, z);
      });
    });
    line_->run(z, x, threads);
    return even + odd;
  }

  /// The spectrum of the cas terms, in the precision of the line, with every constant factor.
  template <class W>
  void transform_filter(const Line<W>& line) {
    const Table<W> f(2 * m_);
    const Roots<W> root(n_, 1);
    for_each_index(n_ / 2, [&](Index i) {
      const auto [cosine, sine] = root(i + 1);
      f[logarithms_[i]] = cosine + sine;
      f[opposite_of(logarithms_[i], n_ / 2)] = cosine - sine;
    });
    const Index period = n_ - 1;
    for_each_index(2 * m_ - period, [&](Index j) { f[period + j] = j < period ? f[j] : 0; });
    line.run(f.data(), f.data(), 1);

    const auto divisor = static_cast<W>((forward_ ? 4 : 2) * m_);
    ends_ = Complex<W>{(f[0] + f[1]) / divisor, (f[0] - f[1]) / divisor}.template as<R>();
    const Roots<W> twiddle(2 * m_, -1);
    for_each_index(m_ / 2, [&](Index i) {
      const auto a = Complex<W>::at(&f[2 * (i + 1)]);
      const auto b = Complex<W>::at(&f[2 * (m_ - i - 1)]).conjugate();
      const Complex<W> even{a.re + b.re, a.im + b.im};
      const Complex<W> odd = Complex<W>{a.im - b.im, b.re - a.re} * twiddle(i + 1);
      const auto put_conjugate = [&](W re, W im, R* to) {
        Complex<W>{re / (4 * divisor), -im / (4 * divisor)}.template as<R>().put(to);
      };
      put_conjugate(even.re + odd.re, even.im + odd.im, &front_[2 * i]);
      put_conjugate(even.re - odd.re, even.im - odd.im, &back_[2 * i]);
    });
  }

  Index n_;
  Index m_;
  bool forward_;
  LinePointer<R> line_;
  /// To the base g, of 1 to n / 2.
  Table<std::int32_t> logarithms_;
  Table<R> front_;
  Table<R> back_;
  /// The first and the last term of the filter's half spectrum, which are real.
  Complex<R> ends_{};
  Twiddles<R> twiddles_;
  void (*kernel_)(const Correlation<R>&, Range, R*);
};

}  // namespace

template <class R>
LinePointer<R> rader_real_line(Index prime, const Convolver<R>& convolver, Sign sign, Index room,
                               Target target) {
  return std::make_shared<RealRader<R>>(prime, convolver, sign, room, target);
}

AOCL_INSTANTIATE_TRANSFORM(rader_real_line);

}  // namespace aocl::fftw
