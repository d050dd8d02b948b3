// Two ways to write a transform as a cyclic convolution of a friendlier length. The spectrum of one
// factor is known in advance, so each costs two transforms.
#include <algorithm>
#include <cstring>

#include "fftw/lines/line.hpp"
#include "fftw/primes.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"

namespace aocl::fftw {
namespace {

template <class R>
class Convolution : public Line<R> {
 protected:
  /// `fill(zeros)` writes the known factor, in whichever precision it is given.
  template <class Fill>
  Convolution(const Convolver<R>& convolver, const Fill& fill)
      : m_(convolver.length),
        line_(convolver.line),
        kernels_(convolver.kernels),
        spectrum_(2 * m_) {
    const Uncancellable because_plans_are_kept;
    const auto transform = [&]<class W>(const Line<W>& line) {
      std::vector<W> factor(2 * m_);
      fill(factor.data());
      line.run(factor.data(), factor.data(), 1);
      for (Index i = 0; i < 2 * m_; ++i)
        spectrum_[i] = static_cast<R>(factor[i] / static_cast<W>(m_));
    };
    convolver.precise ? transform(*convolver.precise) : transform(*line_);
    this->needs = line_->needs + Needs{spectrum_.bytes(), Scratch<R>::bytes_for(2 * half())};
  }

  /// Each half of the scratch holds one sequence.
  Index half() const { return round_up(2 * m_, 16) + 80; }

  void multiply(Index count, const R* x, bool conjugates, const R* y, R* out, int threads) const {
    share_elements(count, 2 * bytes_of<R>, threads, [&](Range mine) {
      kernels_.multiply(mine.size, x + 2 * mine.first, conjugates, y + 2 * mine.first,
                        out + 2 * mine.first);
    });
  }

  Index m_;
  LinePointer<R> line_;
  const FftKernels<R>& kernels_;
  Table<R> spectrum_;
};

/// With g a generator, y[g⁻ᵖ] - x[0] is the convolution of x[gᵖ] with the roots of g⁻ᵖ. A second
/// forward transform in place of the inverse reverses that, so one permutation serves both ends.
template <class R>
class Rader final : public Convolution<R> {
 public:
  Rader(const Convolver<R>& convolver, Table<std::int32_t> powers, Sign sign)
      : Convolution<R>(convolver,
                       [&, m = convolver.length]<class W>(W* factor) {
                         const Roots<W> root(m + 1, sign);
                         for (Index p = 0; p < m; ++p)
                           root(powers[p == 0 ? 0 : m - p]).put(factor + 2 * p);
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
    share_elements(this->m_, 2 * bytes_of<R>, threads, [=](Range mine) {
      for (Index p = mine.first; p < mine.end(); ++p)
        std::memcpy(x + 2 * p, in + 2 * Index{powers[p]}, 2 * sizeof(R));
    });
    this->line_->run(x, y, threads);
    Complex<R>{first.re + y[0], first.im + y[1]}.put(out);
    this->multiply(this->m_, y, false, this->spectrum_.data(), y, threads);
    y[0] += first.re;
    y[1] += first.im;
    this->line_->run(y, x, threads);
    share_elements(this->m_, 2 * bytes_of<R>, threads, [=](Range mine) {
      for (Index p = mine.first; p < mine.end(); ++p)
        std::memcpy(out + 2 * Index{powers[p]}, x + 2 * p, 2 * sizeof(R));
    });
  }

 private:
  Table<std::int32_t> powers_;
};

/// Calls `use(j, exp(sign πi j²/n))` for each j below n.
template <class R, class Use>
void for_each_chirp(Index n, Sign sign, const Use& use) {
  const Roots<R> root(2 * n, sign);
  for (Index j = 0, square = 0; j < n; square += 2 * j++ + 1) {
    if (square >= 2 * n) square -= 2 * n;
    use(j, root(square));
  }
}

/// Since 2 j k = j² + k² - (k - j)², y / c is the convolution of x c with conj(c), for the chirp c.
/// The inverse transform is the forward one between two conjugations.
template <class R>
class Bluestein final : public Convolution<R> {
 public:
  Bluestein(Index n, const Convolver<R>& convolver, Sign sign)
      : Convolution<R>(convolver,
                       [&]<class W>(W* factor) {
                         // It is symmetric, so the spectrum of c is the conjugate of that of
                         // conj(c).
                         for_each_chirp<W>(n, sign, [&](Index j, Complex<W> c) {
                           for (const Index at : {j, (convolver.length - j) % convolver.length})
                             c.put(factor + 2 * at);
                         });
                       }),
        n_(n),
        chirp_(2 * n) {
    for_each_chirp<R>(n, sign, [&](Index j, Complex<R> c) { c.put(&chirp_[2 * j]); });
    this->needs.tables += chirp_.bytes();
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> scratch(2 * this->half());
    R* x = scratch.data();
    R* y = x + this->half();
    this->multiply(n_, in, false, chirp_.data(), x, threads);
    std::fill(x + 2 * n_, x + 2 * this->m_, R{0});
    this->line_->run(x, y, threads);
    this->multiply(this->m_, y, true, this->spectrum_.data(), y, threads);
    this->line_->run(y, x, threads);
    this->multiply(n_, x, true, chirp_.data(), out, threads);
  }

 private:
  Index n_;
  Table<R> chirp_;
};

}  // namespace

template <class R>
LinePointer<R> rader_line(const Convolver<R>& convolver, Sign sign) {
  const Index prime = convolver.length + 1;
  const Index g = generator_of(prime);
  Table<std::int32_t> powers(prime - 1);
  for (Index p = 0, power = 1; p < prime - 1; ++p, power = power * g % prime)
    powers[p] = static_cast<std::int32_t>(power);
  return std::make_shared<Rader<R>>(convolver, std::move(powers), sign);
}

template <class R>
LinePointer<R> bluestein_line(Index n, const Convolver<R>& convolver, Sign sign) {
  return std::make_shared<Bluestein<R>>(n, convolver, sign);
}

AOCL_INSTANTIATE_TRANSFORM(rader_line);
AOCL_INSTANTIATE_TRANSFORM(bluestein_line);

}  // namespace aocl::fftw
