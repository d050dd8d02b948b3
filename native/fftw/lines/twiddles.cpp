#include "fftw/lines/twiddles.hpp"

#include "fftw/roots.hpp"
#include "fftw/stages.hpp"

namespace aocl::fftw {

template <class R>
Twiddles<R>::Twiddles(const Progression<R>& terms, Index room, Target target)
    : block_(block_for(terms.count)), kernels_(&kernels_within<R>(target, unit)) {
  if (2 * terms.count * bytes_of<R> <= larger(room, least_bytes(terms.count))) {
    const Roots<R> root(terms.order, terms.sign);
    all_ = Table<R>(2 * terms.count);
    for_each_index(terms.count, [&](Index k) {
      (root(terms.first + k * terms.step) * terms.factor).put(&all_[2 * k]);
    });
    return;
  }

  using W = Wider<R>;
  const auto root = [&](Index exponent) {
    const Index order = terms.order;
    return by_symmetry((terms.sign * exponent % order + order) % order, order,
                       [order](Index part) { return first_octant<W>(part, order); });
  };
  offsets_ = Table<R>(2 * block_);
  for (Index j = 0; j < block_; ++j) {
    const auto [cosine, sine] = root((j - block_ / 2) * terms.step);
    // The real part is cos - 1 without its cancellation.
    Complex<W>{-sine * sine / (1 + cosine), sine}.template as<R>().put(&offsets_[2 * j]);
  }
  middles_ = Table<R>(4 * ceil_div(terms.count, block_));
  for (Index i = 0; i * block_ < terms.count; ++i) {
    stop_if_cancelled();
    const Complex<W> middle =
        root(terms.first + (i * block_ + block_ / 2) * terms.step) * terms.factor.template as<W>();
    const Complex<R> high = middle.template as<R>();
    high.put(&middles_[4 * i]);
    const Complex<W> rounded = high.template as<W>();
    Complex<W>{middle.re - rounded.re, middle.im - rounded.im}.template as<R>().put(
        &middles_[4 * i + 2]);
  }
}

/// Near √count, which makes the two tables about as large.
template <class R>
Index Twiddles<R>::block_for(Index count) {
  Index block = unit;
  while (block < longest_block && block * block < 2 * count) block *= 2;
  return block;
}

template <class R>
Index Twiddles<R>::least_bytes(Index count) {
  const Index block = block_for(count);
  return 2 * bytes_of<R> * smaller(count, block + 2 * ceil_div(count, block));
}

template <class R>
void Twiddles<R>::compute(Range part, R* out) const {
  Index offset = part.first % block_;
  const R* middle = &middles_[4 * (part.first / block_)];
  for (Index done = 0; done < part.size; middle += 4, offset = 0) {
    const Index count = smaller(block_ - offset, round_up(part.size - done, unit));
    kernels_->spread(count, middle, &offsets_[2 * offset], out + 2 * done);
    done += count;
  }
}

AOCL_INSTANTIATE_TRANSFORM_CLASS(Twiddles);

}  // namespace aocl::fftw
