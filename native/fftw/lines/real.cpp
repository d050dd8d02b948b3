// The spectrum of real data is its own conjugate in reverse, so half of it is stored. On the way
// back, the imaginary parts that this makes 0 are not read.
#include <algorithm>

#include "fftw/lines/line.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"

namespace aocl::fftw {
namespace {

/// Pairs of reals are taken as complex numbers. Their transform holds those of the even and of the
/// odd elements, which its symmetric and antisymmetric parts tell apart.
template <class R>
class EvenLength final : public Line<R> {
 public:
  EvenLength(Index n, LinePointer<R> complex, Target target, Sign sign)
      : complex_(std::move(complex)),
        forward_(sign < 0),
        twiddles_(2 * (n / 4)),
        untangle_{n / 2, twiddles_.data(), forward_ ? R{0.5F} : R{1}},
        kernel_(kernels_within<R>(target, larger(n / 4, 1)).untangle) {
    const Roots<R> root(n, sign);
    const R factor = static_cast<R>(sign) * untangle_.factor;
    for (Index k = 1; k <= n / 4; ++k)
      (root(k) * Complex<R>{0, factor}).put(&twiddles_[2 * (k - 1)]);
    this->needs =
        complex_->needs + Needs{twiddles_.bytes(), forward_ ? 0 : Scratch<R>::bytes_for(n)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Index n = 2 * untangle_.half;
    if (forward_) {
      complex_->run(in, out, threads);
      const auto [even, odd] = Complex<R>::at(out);
      untangle(out, out, threads);
      Complex<R>{even + odd, 0}.put(out);
      Complex<R>{even - odd, 0}.put(out + n);
    } else {
      const Scratch<R> tangled(n);
      Complex<R>{in[0] + in[n], in[0] - in[n]}.put(tangled.data());
      untangle(in, tangled.data(), threads);
      complex_->run(tangled.data(), out, threads);
    }
  }

 private:
  AOCL_INLINE void untangle(const R* in, R* out, int threads) const {
    share_elements(untangle_.half / 2, 4 * bytes_of<R>, threads, [&](Range mine) {
      if (mine.size > 0) kernel_(untangle_, {mine.first + 1, mine.size}, in, out);
    });
  }

  LinePointer<R> complex_;
  bool forward_;
  Table<R> twiddles_;
  Untangle<R> untangle_;
  void (*kernel_)(const Untangle<R>&, Range, const R*, R*);
};

/// A whole complex transform.
template <class R>
class OddLength final : public Line<R> {
 public:
  OddLength(Index n, LinePointer<R> complex, Sign sign)
      : n_(n), complex_(std::move(complex)), forward_(sign < 0) {
    this->needs = complex_->needs + Needs{0, Scratch<R>::bytes_for(2 * n)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> scratch(2 * n_);
    R* z = scratch.data();
    Complex<R>{in[0], 0}.put(z);
    for (Index j = 1; forward_ && j < n_; ++j) Complex<R>{in[j], 0}.put(z + 2 * j);
    for (Index k = 1; !forward_ && 2 * k < n_; ++k) {
      Complex<R>::at(in + 2 * k).put(z + 2 * k);
      Complex<R>::at(in + 2 * k).conjugate().put(z + 2 * (n_ - k));
    }
    complex_->run(z, z, threads);
    if (forward_) {
      std::copy_n(z, n_ + 1, out);
      out[1] = 0;
    } else {
      for (Index j = 0; j < n_; ++j) out[j] = z[2 * j];
    }
  }

 private:
  Index n_;
  LinePointer<R> complex_;
  bool forward_;
};

template <class R>
class OneKernel final : public Line<R> {
 public:
  explicit OneKernel(void (*kernel)(const R*, R*)) : kernel_(kernel) {}

  void run(const R* in, R* out, int /*threads*/) const override { kernel_(in, out); }

 private:
  void (*kernel_)(const R*, R*);
};

}  // namespace

template <class R>
LinePointer<R> short_real_line(Index n, Target target, Sign sign) {
  if (n % 2 == 1 || n / 2 > largest_radix) return nullptr;
  const FftKernels<R>& kernels = kernels_within<R>(target, 1);
  const auto kernel = (sign < 0 ? kernels.from_reals : kernels.to_reals)[n / 2];
  return kernel == nullptr ? nullptr : std::make_shared<OneKernel<R>>(kernel);
}

template <class R>
LinePointer<R> real_line(Index n, LinePointer<R> complex, Target target, Sign sign) {
  if (n % 2 == 1) return std::make_shared<OddLength<R>>(n, std::move(complex), sign);
  return std::make_shared<EvenLength<R>>(n, std::move(complex), target, sign);
}

AOCL_INSTANTIATE_TRANSFORM(short_real_line);
AOCL_INSTANTIATE_TRANSFORM(real_line);

}  // namespace aocl::fftw
