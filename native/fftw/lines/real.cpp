// The spectrum of real data is its own conjugate in reverse, so half of it is stored. On the way
// back, the imaginary parts that this makes 0 are not read.
#include <algorithm>

#include "fftw/lines/line.hpp"
#include "fftw/lines/twiddles.hpp"
#include "fftw/threads.hpp"

namespace aocl::fftw {
namespace {

/// Pairs of reals are taken as complex numbers. Their transform holds those of the even and of the
/// odd elements, which its symmetric and antisymmetric parts tell apart.
template <class R>
class EvenLength final : public Line<R> {
 public:
  EvenLength(Index n, Sign sign, Index room, LineSource<R>& source, Target target)
      : complex_(source.complex_line(n / 2, sign, room - Twiddles<R>::least_bytes(n / 4))),
        forward_(sign < 0),
        half_(n / 2),
        factor_(forward_ ? R{0.5F} : R{1}),
        twiddles_({n / 4, n, sign, 1, 1, {0, static_cast<R>(sign) * factor_}},
                  room - complex_->needs.tables, target),
        kernel_(kernels_within<R>(target, larger(n / 4, 1)).untangle) {
    this->needs =
        complex_->needs + Needs{twiddles_.bytes(), forward_ ? 0 : Scratch<R>::bytes_for(n)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Index n = 2 * half_;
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
    share_elements(half_ / 2, 4 * bytes_of<R>, threads, [&](Range mine) {
      twiddles_.for_each_part(mine, [=, this](Range part, const R* twiddles) {
        kernel_({half_, twiddles, factor_}, {part.first + 1, part.size}, in, out);
      });
    });
  }

  LinePointer<R> complex_;
  bool forward_;
  Index half_;
  R factor_;
  Twiddles<R> twiddles_;
  void (*kernel_)(const Untangle<R>&, Range, const R*, R*);
};

template <class R>
class OneKernel final : public Line<R> {
 public:
  explicit OneKernel(void (*kernel)(const R*, R*)) : kernel_(kernel) {}

  void run(const R* in, R* out, int /*threads*/) const override { kernel_(in, out); }

 private:
  void (*kernel_)(const R*, R*);
};

/// With the widest kernel for this even length. Null if there is none.
template <class R>
LinePointer<R> short_real_line(Index n, Target target, Sign sign) {
  for (Index lanes = n / 2; lanes > 0 && n / 2 <= longest_fused_half;) {
    const FftKernels<R>& kernels = kernels_within<R>(target, lanes);
    if (const auto kernel = (sign < 0 ? kernels.from_reals : kernels.to_reals)[n / 2])
      return std::make_shared<OneKernel<R>>(kernel);
    lanes = kernels.lanes - 1;
  }
  return nullptr;
}

}  // namespace

template <class R>
LinePointer<R> real_line(Index n, Sign sign, Index room, LineSource<R>& source, Target target) {
  if (n % 2 == 1) return source.odd_real_line(n, sign, room);
  if (LinePointer<R> line = short_real_line<R>(n, target, sign)) return line;
  return std::make_shared<EvenLength<R>>(n, sign, room, source, target);
}

AOCL_INSTANTIATE_TRANSFORM(real_line);

}  // namespace aocl::fftw
