// y := alpha A x + beta y for a symmetric or Hermitian A in full, band or packed storage. Each
// stored column is read once, for itself and for the row that mirrors it.
#include <bit>

#include "blis/kernels/band_columns.hpp"
#include "blis/kernels/gemm.hpp"
#include "blis/kernels/vectors.hpp"
#include "blis/level2/band_product.hpp"
#include "blis/level2/dense_vector.hpp"
#include "blis/level2/matrix_vector.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::blis {
namespace {

/// y += alpha A x for the part of A that some stored columns and their mirror make up.
template <Scalar T>
void add_symmetric_columns(bool hermitian, T alpha, const Band<const T>& a, Range cols, const T* x,
                           T* y) {
  const auto kernel = kernels_for<BandKernels<T>>(settings().target).into_both;
  const Band<const T> s = without_diagonal(a);
  // Other threads may have the rows beyond these.
  const Index top = larger(cols.first - a.above, 0);
  const Range rows{top, smaller(cols.end() + a.below, a.rows) - top};
  // The dot products go to a buffer. In y, they would be stored across the vectors of the rows.
  constexpr Index most = tuned::level2::mirrored_columns;
  alignas(cache_line_bytes) Real<T> memory[most * parts<T>];
  T* dots = reinterpret_cast<T*>(memory);
  for (Index first = cols.first; first < cols.end(); first += most) {
    const Index count = smaller(most, cols.end() - first);
    std::fill_n(memory, count * parts<T>, Real<T>{0});
    // The transpose of a Hermitian matrix is its conjugate.
    kernel({s.data,
            s.step,
            s.growth,
            s.below,
            s.above,
            rows,
            {first, count},
            alpha,
            x,
            y,
            hermitian && a.transposed,
            x,
            dots - first,
            hermitian && !a.transposed});
    const T* diagonal = a.at(first, first);
    for (Index j = first; j < first + count; ++j, diagonal += s.step + 1 + s.growth * j) {
      const T term = hermitian ? x[j] * std::real(*diagonal) : times(*diagonal, x[j]);
      y[j] += dots[j - first] + times(alpha, term);
    }
  }
}

/// A narrow band is two triangular ones, which take turns while some of their rows are in cache.
template <Scalar T>
void add_narrow_symmetric(bool hermitian, T alpha, const Band<const T>& a, const T* x, T* y) {
  const bool has_real_diagonal = ComplexScalar<T> && hermitian;
  Band<const T> stored = has_real_diagonal ? without_diagonal(a) : a;
  stored.transposed = false;
  stored.conjugated = hermitian && a.transposed;
  Band<const T> mirror = without_diagonal(a);
  mirror.transposed = true;
  mirror.conjugated = hermitian && !a.transposed;
  const Index n = a.cols;
  constexpr Index most = tuned::level2::mirrored_columns;
  stream_in_parallel(n, most, (a.below + a.above + 3) * n * bytes_of<T>, [&](Range mine) {
    for (Index first = mine.first; first < mine.end(); first += most) {
      const Range rows{first, smaller(most, n - first)};
      add_band_product(alpha, stored, rows, {0, n}, x, y);
      add_band_product(alpha, mirror, rows, {0, n}, x, y);
      for (Index i = first; has_real_diagonal && i < rows.end(); ++i)
        y[i] += times(alpha, x[i] * std::real(a.data[i * (a.step + 1)]));
    }
  });
}

/// A piece of a band adds to no rows beyond those of its neighbours. So the even pieces can go at
/// the same time, and then the odd ones.
template <Scalar T>
void add_symmetric_band(bool hermitian, T alpha, const Band<const T>& a, const T* x, T* y) {
  const Index height = a.below + a.above + 1;
  if (height < a.cols && 2 * height - 1 <= tuned::level2::most_narrow_diagonals)
    return add_narrow_symmetric(hermitian, alpha, a, x, y);
  const Index bytes = height * a.cols * bytes_of<T>;
  const Index pairs = smaller(bytes / (2 * bytes_per_thread), a.cols / (2 * (height + 8)));
  if (pairs < 2) return add_symmetric_columns(hermitian, alpha, a, {0, a.cols}, x, y);
  const Division pieces{a.cols, 8, 2 * (pairs - pairs % 2)};
  for (const Index parity : {0, 1}) {
    stream_in_parallel(pieces.parts / 2, 1, bytes, [&](Range mine) {
      for (Index pair = mine.first; pair < mine.end(); ++pair)
        add_symmetric_columns(hermitian, alpha, a, pieces[2 * pair + parity], x, y);
    });
  }
}

}  // namespace

/// Every column adds to all of y. So a large triangle is cut into pieces that depend on its size
/// alone, each sums into a vector of its own, and those are added in order.
template <Scalar T>
void symmetric_times_vector(bool hermitian, T alpha, const Band<const T>& a,
                            const VectorView<const T>& x, T beta, const VectorView<T>& y) {
  const Settings& now = settings();
  const Index n = a.cols;
  const Index bytes = a.below + a.above >= n - 1 ? n * n / 2 * bytes_of<T> : 0;
  const auto pieces = static_cast<Index>(std::bit_floor<std::uint64_t>(
      std::clamp<Index>(smaller(bytes / bytes_per_thread, n / tuned::level2::symv_piece_columns), 1,
                        tuned::level2::most_symv_pieces)));
  if (pieces == 1) {
    return update_vector(alpha, x, beta, y, [&](const T* xs, T* ys) {
      add_symmetric_band(hermitian, alpha, a, xs, ys);
    });
  }
  const Index stride = round_up(n, 16);
  const Workspace sums(pieces * stride * bytes_of<T>);
  update_vector(alpha, x, beta, y, [&](const T* xs, T* ys) {
    const auto rows_of = [&](Index piece) {
      const Range cols = triangle_columns(n, a.lower, 16, pieces, piece);
      return std::pair{cols, Diagonal{0, a.lower}.rows_in(cols, n)};
    };
    stream_in_parallel(pieces, 1, bytes, [&](Range mine) {
      for (Index piece = mine.first; piece < mine.end(); ++piece) {
        const auto [cols, rows] = rows_of(piece);
        T* sum = sums.as<T>() + piece * stride;
        std::fill_n(sum + rows.first, rows.size, T{0});
        add_symmetric_columns(hermitian, alpha, a, cols, xs, sum);
      }
    });
    for (Index piece = 0; piece < pieces; ++piece) {
      const auto [first, size] = rows_of(piece).second;
      const auto* sum = reinterpret_cast<const Real<T>*>(sums.as<T>() + piece * stride + first);
      kernels_for<VectorKernels<Real<T>>>(now.target)
          .axpy(size * parts<T>, 1, sum, reinterpret_cast<Real<T>*>(ys + first), false);
    }
  });
}

AOCL_INSTANTIATE_FUNCTION(symmetric_times_vector);

}  // namespace aocl::blis
