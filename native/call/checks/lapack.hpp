// The checks of a LAPACK call, beyond those that it shares with the BLAS.
#pragma once

#include <bit>
#include <initializer_list>

#include "call/checks/matrices.hpp"
#include "call/checks/vectors.hpp"
#include "call/lapack/work.hpp"
#include "flame/support/norms.hpp"

namespace aocl::call {

// For the sizes in spec/, which read the same in the manual.
AOCL_INLINE Index min(Index a, Index b) { return smaller(a, b); }
AOCL_INLINE Index max(Index a, Index b) { return larger(a, b); }

// For the lengths of work arrays, which are cut off at 2^31 in the end.
inline Index squared(Index n) { return min(n, 1 << 20) * min(n, 1 << 20); }
inline Index bits_of(Index n) {
  return static_cast<Index>(std::bit_width(static_cast<std::uint64_t>(max(n, 1))));
}

inline constexpr Index largest_order = std::numeric_limits<flame::Pivot>::max();

[[noreturn, gnu::cold]] void fail_range(Name name, Index value, Index least, Index most);
[[noreturn, gnu::cold]] void fail_number(Name name, const char* needed, double value);

AOCL_INLINE Index between(Name name, Index value, Index least, Index most) {
  if (value < least || value > most) fail_range(name, value, least, most);
  return value;
}

template <class T>
AOCL_INLINE Index loose_order(Name name, Index value, Array<T> any_array) {
  return any_array.is_from_javascript() ? between(name, value, 0, largest_order) : larger(value, 0);
}

template <std::floating_point R>
R not_negative(Name name, R value) {
  if (value < 0) fail_number(name, "at least 0", value);
  return value;
}

template <std::floating_point R>
R a_number(Name name, R value, bool is_divisor) {
  if (std::isnan(value) || (is_divisor && value == 0))
    fail_number(name, is_divisor ? "a number other than 0" : "a number", value);
  return value;
}

template <std::floating_point R>
void require_positive(Name name, const VectorView<R>& scales) {
  for (Index i = 0; i < scales.size; ++i) {
    if (scales[i] <= 0) fail_number(name, "positive throughout", scales[i]);
  }
}

[[noreturn, gnu::cold]] void fail_row(Name name, const char* needed, Index row);
[[noreturn, gnu::cold]] void fail_not_finite(Name name);

/// An iteration could only use up its steps on such a matrix.
template <class T>
void require_finite(Name name, const flame::Banded<T>& a) {
  if (!flame::is_finite<std::remove_const_t<T>>(a)) fail_not_finite(name);
}

/// Without given factors, what the caller has there means nothing.
template <class Option>
Option given_scaling(Name name, Index& value, Fact fact) {
  if (fact != Fact::factored) value = static_cast<Index>(Option::none);
  return option<Option>(name, value);
}

/// LAPACK itself calls its support routines with leading dimensions that would fail the check.
template <class T>
AOCL_INLINE Checked<MatrixView<T>, T> loose_matrix(Name name, Array<T> array, Name ld_name,
                                                   Index ld, Layout layout, Index rows,
                                                   Index cols) {
  if (array.is_from_javascript()) return matrix(name, array, ld_name, ld, layout, rows, cols);
  const bool by_rows = layout == Layout::row_major;
  return {{array.data, rows, cols, by_rows ? ld : 1, by_rows ? 1 : ld}, {}};
}

struct BandWidths {
  Index below;
  Index above;
};

inline BandWidths one_side(Uplo uplo, Index width) {
  return uplo == Uplo::lower ? BandWidths{width, 0} : BandWidths{0, width};
}

/// Element (i, j) is at (above + i - j, j) of the stored matrix, in either layout.
template <class T>
Checked<flame::Banded<T>, T> lapack_band(Name name, Array<T> array, Name ld_name, Index ld,
                                         Layout layout, Index rows, Index cols, BandWidths widths) {
  const auto [below, above] = widths;
  const auto stored = matrix(name, array, ld_name, ld, layout, below + above + 1, cols);
  T* corner = cols == 0 ? stored.data : stored.data + above * stored.row_stride;
  return {{{corner, rows, cols, stored.row_stride, stored.col_stride - stored.row_stride},
           below,
           above},
          stored.extent};
}

/// The matrix of `lascl`.
template <class T>
Checked<flame::Banded<T>, T> shaped(Name name, Array<T> array, Name ld_name, Index ld, Name kl_name,
                                    Index kl, Name ku_name, Index ku, Name n_name, Index n,
                                    Layout layout, MatrixShape shape, Index m) {
  using enum MatrixShape;
  if (shape < lower_band) {
    const auto a = matrix(name, array, ld_name, ld, layout, m, n);
    return {{a,
             shape == upper        ? 0
             : shape == hessenberg ? 1
                                   : m,
             shape == lower ? 0 : n},
            a.extent};
  }
  if (shape != band) between(n_name, n, m, m);
  between(kl_name, kl, 0, larger(m - 1, 0));
  between(ku_name, ku, shape == band ? 0 : kl, shape == band ? larger(n - 1, 0) : kl);
  const BandWidths widths = shape == band
                                ? BandWidths{kl, kl + ku}
                                : one_side(shape == lower_band ? Uplo::lower : Uplo::upper, kl);
  auto a = lapack_band(name, array, ld_name, ld, layout, m, n, widths);
  a.above = smaller(a.above, ku);
  return a;
}

/// The memory of one array argument, whatever its type.
struct Region {
  std::optional<Footprint> footprint;
  const char* name;
  bool written;
};

template <class T>
[[gnu::noinline]] Region region(const Extent<T>& extent) {
  if (extent.memory.empty()) return {std::nullopt, extent.name, false};
  return {footprint(extent.memory), extent.name, !std::is_const_v<T>};
}

/// Whatever is written must lie apart from every other array.
void all_apart(std::initializer_list<Region> regions);

}  // namespace aocl::call
