#include "fftw/roots.hpp"

namespace aocl::fftw {

template <class R>
Roots<R>::Roots(Index n, Sign sign) : n_(n), sign_(sign) {
  if (std::is_same_v<R, Wider<R>>) return;
  while (Index{1} << (2 * fine_bits_ + 2) <= n) ++fine_bits_;
  for (Index part = 0; part < Index{1} << fine_bits_; ++part)
    fine_.push_back(first_octant<Wider<R>>(part, n));
  for (Index part = 0; part <= n; part += Index{1} << fine_bits_)
    coarse_.push_back(first_octant<Wider<R>>(part, n));
}

template <class R>
Complex<R> Roots<R>::operator()(Index k) const {
  const Complex<R> root = by_symmetry(k < n_ ? k : k % n_, n_, [&](Index part) {
    if (fine_.empty()) return first_octant<R>(part, n_);
    const Index coarse = part >> fine_bits_;
    return (coarse_[coarse] * fine_[part - (coarse << fine_bits_)]).template as<R>();
  });
  return sign_ < 0 ? root.conjugate() : root;
}

AOCL_INSTANTIATE_TRANSFORM_CLASS(Roots);

}  // namespace aocl::fftw
