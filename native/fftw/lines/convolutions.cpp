// Two ways to write a transform as a cyclic convolution of a friendlier length. The spectrum of one
// factor is known in advance, so each costs two transforms.
#include <algorithm>
#include <cstring>

#include "fftw/lines/line.hpp"
#include "fftw/primes.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"
#include "generated/tuned/fft.hpp"

namespace aocl::fftw {
namespace {

template <class R>
class Convolution : public Line<R> {
 protected:
  /// `fill(zeros)` writes the known factor, in whichever precision it is given. The first
  /// `count` terms of its spectrum are kept, each as `term(whole spectrum, k)` gives it.
  template <class Fill, class Term>
  Convolution(const Convolver<R>& convolver, const Fill& fill, Index count, const Term& term)
      : m_(convolver.length),
        line_(convolver.line),
        kernels_(convolver.kernels),
        spectrum_(2 * count) {
    const auto transform = [&]<class W>(const Line<W>& line) {
      const Table<W> factor(2 * m_);
      clear_in_stages(factor.data(), 2 * m_);
      fill(factor.data());
      line.run(factor.data(), factor.data(), 1);
      const auto m = static_cast<W>(m_);
      for_each_index(count, [&](Index k) {
        const Complex<W> z = term(factor.data(), k);
        Complex<W>{z.re / m, z.im / m}.template as<R>().put(&spectrum_[2 * k]);
      });
    };
    convolver.precise ? transform(*convolver.precise) : transform(*line_);
    this->needs = line_->needs + Needs{spectrum_.bytes(), Scratch<R>::bytes_for(2 * half())};
  }

  /// Each half of the scratch holds one sequence.
  Index half() const { return round_up(2 * m_, 16) + tuned::fft::convolution_gap; }

  Index m_;
  LinePointer<R> line_;
  const FftKernels<R>& kernels_;
  Table<R> spectrum_;
};

/// With g a generator, y[g⁻ᵖ] - x[0] is the convolution of x[gᵖ] with the roots of g⁻ᵖ. A second
/// forward transform in place of the inverse reverses that, so one permutation serves both ends.
///
/// With m for the convolution's length, g^(m/2) is -1. So the second half of the powers is the
/// first negated, that of the roots is the first conjugated, and term m - k of their spectrum is
/// (-1)ᵏ times the conjugate of term k. Only the first halves are kept.
template <class R>
class Rader final : public Convolution<R> {
 public:
  Rader(const Convolver<R>& convolver, Table<std::int32_t> powers, Sign sign)
      : Convolution<R>(
            convolver,
            [&, m = convolver.length]<class W>(W* factor) {
              const Roots<W> root(m + 1, sign);
              for_each_index(m / 2, [&](Index p) {
                const Complex<W> z = root(powers[p]);
                z.put(factor + 2 * (p == 0 ? 0 : m - p));
                z.conjugate().put(factor + 2 * (m / 2 - p));
              });
            },
            convolver.length / 2 + 1,
            [m = convolver.length]<class W>(const W* spectrum, Index k) {
              // The mean of a term's two copies has less error than either.
              const auto a = Complex<W>::at(spectrum + 2 * k);
              const auto b = Complex<W>::at(spectrum + 2 * (k == 0 ? 0 : m - k));
              const W sign = k % 2 == 0 ? 1 : -1;
              return Complex<W>{(a.re + sign * b.re) / 2, (a.im - sign * b.im) / 2};
            }),
        powers_(std::move(powers)) {
    this->needs.tables += powers_.bytes();
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> scratch(2 * this->half());
    R* x = scratch.data();
    R* y = x + this->half();
    const std::int32_t* powers = powers_.data();
    const auto first = Complex<R>::at(in);
    const Index m = this->m_;
    share_elements(m / 2, 4 * bytes_of<R>, threads, [=](Range mine) {
      for (Index p = mine.first; p < mine.end(); ++p) {
        const Index power = powers[p];
        std::memcpy(x + 2 * p, in + 2 * power, 2 * sizeof(R));
        std::memcpy(x + m + 2 * p, in + 2 * (m + 1 - power), 2 * sizeof(R));
      }
    });
    this->line_->run(x, y, threads);
    Complex<R>{first.re + y[0], first.im + y[1]}.put(out);
    multiply_by_spectrum(y, threads);
    y[0] += first.re;
    y[1] += first.im;
    this->line_->run(y, x, threads);
    share_elements(m / 2, 4 * bytes_of<R>, threads, [=](Range mine) {
      for (Index p = mine.first; p < mine.end(); ++p) {
        const Index power = powers[p];
        std::memcpy(out + 2 * power, x + 2 * p, 2 * sizeof(R));
        std::memcpy(out + 2 * (m + 1 - power), x + m + 2 * p, 2 * sizeof(R));
      }
    });
  }

 private:
  void multiply_by_spectrum(R* y, int threads) const {
    const Index m = this->m_;
    const R* spectrum = this->spectrum_.data();
    for (const Index at : {Index{0}, m})
      (Complex<R>::at(y + at) * Complex<R>::at(spectrum + at)).put(y + at);
    share_elements(m / 2 - 1, 4 * bytes_of<R>, threads, [&](Range mine) {
      this->kernels_.multiply_mirrored(m, {mine.first + 1, mine.size}, spectrum, y);
    });
  }

  Table<std::int32_t> powers_;
};

/// Calls `use(j, exp(sign πi j²/n))` for each j below n.
template <class R, class Use>
void for_each_chirp(Index n, Sign sign, const Use& use) {
  const Roots<R> root(2 * n, sign);
  Index square = 0;
  for_each_index(n, [&](Index j) {
    use(j, root(square));
    square += 2 * j + 1;
    if (square >= 2 * n) square -= 2 * n;
  });
}

/// Since 2 j k = j² + k² - (k - j)², y / c is the convolution of x c with conj(c), for the chirp c.
/// The inverse transform is the forward one between two conjugations.
template <class R>
class Bluestein final : public Convolution<R> {
 public:
  Bluestein(Index n, Kept kept, const Convolver<R>& convolver, Sign sign)
      : Convolution<R>(
            convolver,
            [&]<class W>(W* factor) {
              // The spectrum of c in reverse is the conjugate of that of conj(c).
              for_each_chirp<W>(n, sign, [&](Index j, Complex<W> c) {
                if (j < kept.inputs) c.put(factor + 2 * j);
                if (j > 0 && j < kept.outputs) c.put(factor + 2 * (convolver.length - j));
              });
            },
            convolver.length,
            []<class W>(const W* spectrum, Index k) { return Complex<W>::at(spectrum + 2 * k); }),
        kept_(kept),
        chirp_(2 * n) {
    for_each_chirp<R>(n, sign, [&](Index j, Complex<R> c) { c.put(&chirp_[2 * j]); });
    this->needs.tables += chirp_.bytes();
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> scratch(2 * this->half());
    R* x = scratch.data();
    R* y = x + this->half();
    multiply(kept_.inputs, in, false, chirp_.data(), x, threads);
    clear_in_stages(x + 2 * kept_.inputs, 2 * (this->m_ - kept_.inputs));
    this->line_->run(x, y, threads);
    multiply(this->m_, y, true, this->spectrum_.data(), y, threads);
    this->line_->run(y, x, threads);
    multiply(kept_.outputs, x, true, chirp_.data(), out, threads);
  }

 private:
  void multiply(Index count, const R* x, bool conjugates, const R* y, R* out, int threads) const {
    share_elements(count, 2 * bytes_of<R>, threads, [&](Range mine) {
      this->kernels_.multiply(mine.size, x + 2 * mine.first, conjugates, y + 2 * mine.first,
                              out + 2 * mine.first);
    });
  }

  Kept kept_;
  Table<R> chirp_;
};

}  // namespace

template <class R>
LinePointer<R> rader_line(const Convolver<R>& convolver, Sign sign) {
  const Index prime = convolver.length + 1;
  const Index g = generator_of(prime);
  Table<std::int32_t> powers(prime / 2);
  Index power = 1;
  for_each_index(prime / 2, [&](Index p) {
    powers[p] = static_cast<std::int32_t>(power);
    power = power * g % prime;
  });
  return std::make_shared<Rader<R>>(convolver, std::move(powers), sign);
}

template <class R>
LinePointer<R> bluestein_line(Index n, Kept kept, const Convolver<R>& convolver, Sign sign) {
  return std::make_shared<Bluestein<R>>(n, kept, convolver, sign);
}

AOCL_INSTANTIATE_TRANSFORM(rader_line);
AOCL_INSTANTIATE_TRANSFORM(bluestein_line);

}  // namespace aocl::fftw
