#include "array/reduction/complex_folds.hpp"

#include <cmath>

namespace aocl::array {
namespace {

struct ComplexPartial {
  double re;
  double im;
  double extra;

  bool is_nan() const { return std::isnan(re) || std::isnan(im); }
  bool is_true() const { return re != 0 || im != 0; }
  bool precedes(const ComplexPartial& other) const {
    return re < other.re || (re == other.re && im < other.im);
  }
};

/// Moves a power of two into the exponent if a product with the number could leave the range.
AOCL_INLINE ComplexPartial moderated(ComplexPartial z) {
  const double size = std::max(std::abs(z.re), std::abs(z.im));
  if ((size > 0x1p-250 && size < 0x1p250) || size == 0 || !std::isfinite(size)) return z;
  const int exponent = std::ilogb(size);
  return {std::ldexp(z.re, -exponent), std::ldexp(z.im, -exponent), z.extra + exponent};
}

template <Fold F>
AOCL_INLINE ComplexPartial combined(ComplexPartial a, ComplexPartial b) {
  if constexpr (F == Fold::split_product) {
    a = moderated(a);
    b = moderated(b);
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, a.extra + b.extra};
  } else if constexpr (F == Fold::any || F == Fold::all) {
    return a.is_true() == (F == Fold::any) ? a : b;
  } else {
    const bool is_better = F == Fold::argmax ? a.precedes(b) : b.precedes(a);
    return !a.is_nan() && (is_better || b.is_nan()) ? b : a;
  }
}

void put(Partials into, Index at, ComplexPartial z) {
  into.values[at] = z.re;
  into.values[at + 1] = z.im;
  into.extras[at] = z.extra;
}

template <Fold F, bool AreRows>
void fold_complex_leaf(const Leaf& leaf, Partials into) {
  for (Index line = 0; line < leaf.lines; ++line) {
    const auto partial = [&](Index i) -> ComplexPartial {
      const Index place = AreRows ? line * leaf.stride + i : i * leaf.stride + line;
      const double* parts = static_cast<const double*>(leaf.data) + 2 * place;
      const ComplexPartial z{parts[0], parts[1], static_cast<double>(leaf.first + i)};
      if constexpr (F == Fold::split_product) return {z.re, z.im, 0};
      if constexpr (F == Fold::any || F == Fold::all) return {z.is_true() ? 1.0 : 0.0, 0, 0};
      return z;
    };
    ComplexPartial result = partial(0);
    for (Index i = 1; i < leaf.length; ++i) result = combined<F>(result, partial(i));
    put(into, 2 * line, result);
  }
}

template <Fold F>
void merge_complex(Index count, Partials into, Partials later) {
  for (Index at = 0; at < count; at += 2) {
    put(into, at,
        combined<F>({into.values[at], into.values[at + 1], into.extras[at]},
                    {later.values[at], later.values[at + 1], later.extras[at]}));
  }
}

template <Fold F>
constexpr FoldKernel complex_kernel{fold_complex_leaf<F, true>, fold_complex_leaf<F, false>,
                                    merge_complex<F>};

}  // namespace

FoldKernel complex_fold(Fold fold) {
  switch (fold) {
    case Fold::split_product: return complex_kernel<Fold::split_product>;
    case Fold::any: return complex_kernel<Fold::any>;
    case Fold::all: return complex_kernel<Fold::all>;
    case Fold::min:
    case Fold::argmin: return complex_kernel<Fold::argmin>;
    default: return complex_kernel<Fold::argmax>;
  }
}

}  // namespace aocl::array
