// An eigenvector solves (β S - α P) x = 0, which is a back substitution from its own diagonal block
// upwards. For one matrix, β is 1 and P the identity. Only the diagonal blocks differ from one
// vector to the next, so a panel of vectors goes up together: each through a band of rows by
// itself, and then all through the rows above in one product.
//
// A vector is scaled down whenever an element would be too large for that product. Left
// eigenvectors are the right ones of the adjoint, which is an upper triangle in reverse order.
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/blas.hpp"
#include "flame/pencil/pencil.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/small_system.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

using tuned::schur::tallest_band;

template <Scalar T>
class BackSubstitution {
  using R = Real<T>;

 public:
  struct Wanted {
    Range own;
    /// In the panel.
    Index place;
    Complex<T> alpha;
    T beta;
  };

  BackSubstitution(const Operand<T>& s, const Operand<T>& p) : s_(s), p_(p) {
    const auto size_of = [](const Operand<T>& m) {
      return std::max(norm<T>(NormKind::largest, {m, std::is_floating_point_v<T>, m.cols}),
                      least_normal<T>);
    };
    size_of_s_ = size_of(s);
    size_of_p_ = p.empty() ? least_normal<T> : size_of(p);
    const R magnified = p.empty() ? size_of_s_ : 1 / std::min(size_of_s_, size_of_p_);
    limit_ = std::numeric_limits<R>::max() / 8 / static_cast<R>(s.rows) / std::max(magnified, R{1});
  }

  /// For a pencil, the larger of β S and α P has a norm near 1.
  Wanted describe(Range own, Index place) const {
    if (p_.empty() && own.size == 1)
      return {own, place, conjugate_if(s_.conjugated, s_(own.first, own.first)), 1};
    T memory[2][4]{};
    const Matrix<T> s = column_major(memory[0], own.size, own.size, 2);
    const Matrix<T> p = column_major(memory[1], own.size, own.size, 2);
    assign(s, s_.block(own.first, own.first, own.size, own.size));
    if (p_.empty()) return {own, place, eigenvalues_of_pair<T>(s)[0], 1};
    assign(p, p_.block(own.first, own.first, own.size, own.size));
    const Quotient<T> value =
        own.size == 1 ? Quotient<T>{s(0, 0), p(0, 0)} : eigenvalues_of_pencil<T>(s, p)[0];
    const Complex<T> alpha = value.alpha / size_of_s_;
    const T beta = value.beta / size_of_p_;
    const R larger_one = std::max({abs1(alpha), abs1(beta), least_normal<T>});
    return {own, place, alpha / larger_one / size_of_p_, beta / larger_one / size_of_s_};
  }

  /// X is 0, and ends with the last row of the last vector's block.
  void solve(const Vector<Wanted>& wanted, const Matrix<T>& x) const {
    const ScratchMatrix<T> band_of_s(tallest_band, tallest_band);
    const ScratchMatrix<T> band_of_p(tallest_band, tallest_band);
    const ScratchMatrix<T> by_beta(tallest_band, x.cols);
    const ScratchMatrix<T> by_alpha(tallest_band, x.cols);
    for (Range rows{s_.rows, 0}; rows.first > 0 && !cancelled();) {
      const Index end = rows.first;
      const Index height = smaller(larger(panel_width(tallest_band), 2), tallest_band);
      const Index first = block_before<const T>(s_, larger(end - height + 2, 1)).first;
      rows = {first, end - first};
      if (first >= x.rows) continue;
      const Range used{first, smaller(end, x.rows) - first};
      const Band band{used, band_of_s.block(0, 0, used.size, used.size),
                      band_of_p.block(0, 0, p_.empty() ? 0 : used.size, used.size),
                      by_beta.top(used.size), by_alpha.top(used.size)};
      assign(band.s, s_.block(first, first, used.size, used.size));
      if (!p_.empty()) assign(band.p, p_.block(first, first, band.p.rows, used.size));
      // These are for the rows above the band.
      if (first > 0) fill(whole(band.by_beta), 0);
      if (first > 0 && !p_.empty()) fill(whole(band.by_alpha), 0);
      stream_in_parallel(wanted.size, 1, 8 * wanted.size * used.size * used.size * bytes_of<T>,
                         [&](Range mine) {
                           for (Index k = mine.first; k < mine.end(); ++k) {
                             if (wanted[k].own.first < first) continue;
                             if (!ComplexScalar<T> && wanted[k].own.size == 2) {
                               substitute<std::complex<R>>(wanted[k], band, x);
                               continue;
                             }
                             substitute<T>(wanted[k], band, x);
                           }
                         });
      if (first == 0) return;
      subtract_product(x.top(first), s_.block(0, first, first, used.size), band.by_beta);
      if (!p_.empty())
        multiply(x.top(first), 1, p_.block(0, first, first, used.size), band.by_alpha, 1);
    }
  }

 private:
  /// Dense copies of its diagonal blocks, and its part of the vectors times each of their scalars.
  struct Band {
    Range rows;
    Matrix<T> s;
    Matrix<T> p;
    Matrix<T> by_beta;
    Matrix<T> by_alpha;
  };

  /// W is T, or for a pair in a real matrix the complex type.
  template <Scalar W>
  void substitute(const Wanted& wanted, const Band& band, const Matrix<T>& panel) const {
    constexpr bool is_pair = !std::is_same_v<W, T>;
    const Matrix<T> vector = panel.block(0, wanted.place, wanted.own.end(), wanted.own.size);
    const bool is_pencil = !band.p.empty();
    const W alpha =
        ComplexScalar<W> ? *reinterpret_cast<const W*>(&wanted.alpha) : W{wanted.alpha.real()};
    const auto shifted = [&](Index i, Index j) {
      if (!is_pencil) return i == j ? band.s(i, j) - alpha : W{band.s(i, j)};
      return W{times(wanted.beta, band.s(i, j))} - (i <= j ? alpha * band.p(i, j) : W{0});
    };
    const auto put = [](const Matrix<T>& to, Index i, Index j, W value) {
      if constexpr (is_pair) {
        std::tie(to(i, j), to(i, j + 1)) = std::pair{value.real(), value.imag()};
      } else {
        to(i, j) = value;
      }
    };
    const R beside_eigenvalue =
        std::max(2 * unit_roundoff<T> * abs1(alpha), least_safe<T> * std::max(size_of_s_, R{1}));
    // A row of a pencil may be in any unit, which its diagonal tells.
    const auto least_pivot = [&](Index i) {
      if (!is_pencil) return beside_eigenvalue;
      const R unit = abs1(band.s(i, i)) / size_of_s_ + abs1(band.p(i, i)) / size_of_p_;
      // For an eigenvalue that is far larger than the norms suggest, both terms are tiny.
      const R terms = abs1(wanted.beta) * size_of_s_ + abs1(alpha) * abs1(band.p(i, i));
      return std::max(unit_roundoff<T> * std::min({unit, terms > 0 ? terms : 1, R{1}}),
                      least_safe<T>);
    };

    const Index height = smaller(band.rows.size, vector.rows - band.rows.first);
    W x[tallest_band];
    for (Index i = 0; i < height; ++i) {
      x[i] = vector(band.rows.first + i, 0);
      if constexpr (is_pair) x[i].imag(vector(band.rows.first + i, 1));
    }
    for (Range block{height, 0}; block.first > 0;) {
      block = block_before(band.s, block.first);
      const Index i = block.first;
      if (band.rows.first + i == wanted.own.first) {
        x[i] = std::min(limit_, R{1});
        if (block.size == 2)
          start_pair(x + i, shifted(i, i), shifted(i, i + 1), shifted(i + 1, i),
                     shifted(i + 1, i + 1));
      } else {
        SmallSystem<W, 2> system(block.size);
        for (Index k = 0; k < block.size; ++k) {
          for (Index l = 0; l < block.size; ++l) system.a[k][l] = shifted(i + k, i + l);
          system.b[k] = x[i + k];
        }
        if (const R scale = system.solve(least_pivot(i), limit_).scale; scale != 1) {
          rescale(whole(vector), 1, scale);
          for (Index k = 0; k < height; ++k) x[k] *= scale;
        }
        std::copy_n(system.b, block.size, x + i);
      }
      for (Index j = i; j < block.end(); ++j) {
        eliminate(x, i, &band.s(0, j), is_pencil ? x[j] * wanted.beta : x[j]);
        if (is_pencil) eliminate(x, i, &band.p(0, j), -times(alpha, x[j]));
      }
    }
    for (Index i = 0; i < height; ++i) {
      put(vector, band.rows.first + i, 0, x[i]);
      put(band.by_beta, i, wanted.place, is_pencil ? x[i] * wanted.beta : x[i]);
      if (is_pencil) put(band.by_alpha, i, wanted.place, times(alpha, x[i]));
    }
  }

  template <Scalar W>
  AOCL_INLINE static void eliminate(W* x, Index count, const T* coefficients, W known) {
    for (Index i = 0; i < count; ++i) {
      if constexpr (std::is_same_v<W, T>) {
        x[i] -= times(known, coefficients[i]);
      } else {
        x[i] -= known * coefficients[i];
      }
    }
  }

  /// A null vector of the singular [a b; c d], from its larger row, of the size that x[0] has.
  template <Scalar W>
  static void start_pair(W* x, W a, W b, W c, W d) {
    if (abs1(c) + abs1(d) > abs1(a) + abs1(b)) std::tie(a, b) = std::pair{c, d};
    const R length = abs1(a) + abs1(b);
    x[1] = length > 0 ? -a / length * std::real(x[0]) : W{0};
    if (length > 0) x[0] = b / length * std::real(x[0]);
  }

  Operand<T> s_;
  Operand<T> p_;
  R size_of_s_;
  R size_of_p_;
  R limit_;
};

template <Scalar T>
void scale_largest_to_one(const Matrix<T>& vector) {
  Real<T> largest = 0;
  for (Index i = 0; i < vector.rows; ++i)
    largest = std::max(largest, abs1(vector(i, 0)) + (vector.cols == 2 ? abs1(vector(i, 1)) : 0));
  if (largest > 0 && largest != 1) rescale(whole(vector), largest, 1);
}

}  // namespace

template <Scalar T>
void triangular_eigenvectors(Matrix<const T> s, ConstMatrix<T> p, WantedVectors wanted,
                             const Matrix<T>& vectors) {
  if (vectors.empty()) return;
  const Index n = s.rows;
  const auto oriented = [&](Matrix<const T> m) {
    return wanted.left ? adjoint(m.reversed()) : operand(m);
  };
  const Matrix<const T> triangle = oriented(s);
  const Matrix<T> result = !wanted.left             ? vectors
                           : wanted.transforms_back ? vectors.mirrored()
                                                    : vectors.reversed();
  const BackSubstitution<T> substitution(oriented(s), oriented(p));
  const Index width = smaller(panel_width(tuned::schur::eigenvector_panel), n) + 1;
  const ScratchVector<typename BackSubstitution<T>::Wanted> panel(width);
  const ScratchMatrix<T> memory(n, width);
  const ScratchMatrix<T> product(n, wanted.transforms_back ? width : 0);

  // From last to first, since a vector needs only the Schur vectors up to its own.
  for (Index end = n, unfilled = result.cols; end > 0 && unfilled > 0 && !cancelled();) {
    Index count = 0;
    Index columns = 0;
    for (; end > 0 && columns < smaller(width - 1, unfilled);
         end = block_before(triangle, end).first) {
      const Range own = block_before(triangle, end);
      if (!is_chosen(wanted.chosen, wanted.left ? Range{n - own.end(), own.size} : own)) continue;
      if (columns + own.size > unfilled) return;
      columns += own.size;
      panel[count++] = substitution.describe(own, -columns);
    }
    if (count == 0) return;
    for (Index k = 0; k < count; ++k) panel[k].place += columns;
    // A single column would go to gemv, which rounds differently.
    const Matrix<T> x = memory.block(0, 0, panel[0].own.end(), larger(columns, 2));
    fill(whole(memory), 0);
    substitution.solve(panel.head(count), x);

    for (Index k = 0; k < count; ++k)
      scale_largest_to_one(x.columns({panel[k].place, panel[k].own.size}));
    if (wanted.transforms_back) {
      set_product(product.left(columns), result.left(x.rows), x.left(columns));
      for (Index k = 0; k < count; ++k)
        scale_largest_to_one(product.columns({panel[k].place, panel[k].own.size}));
    }
    unfilled -= columns;
    assign(result.columns({unfilled, columns}),
           (wanted.transforms_back ? product : memory).left(columns));
  }
}

template <Scalar T>
Scratch eigenvectors_scratch(Index n) {
  const Index width = smaller(panel_width(tuned::schur::eigenvector_panel), n) + 1;
  const Scratch vectors = matrix_scratch<T>(n, width);
  const Scratch band =
      matrix_scratch<T>(tallest_band, tallest_band) + matrix_scratch<T>(tallest_band, width);
  return vector_scratch<typename BackSubstitution<T>::Wanted>(width) + vectors + vectors + band +
         band + blas_scratch(n, n + 1);
}

AOCL_INSTANTIATE_FUNCTION(triangular_eigenvectors);
AOCL_INSTANTIATE_FUNCTION(eigenvectors_scratch);

}  // namespace aocl::flame
