// The native halves of qr, lstsq and what else needs a rank. JavaScript has made the copies that
// these work on.
#include "flame/blas.hpp"
#include "flame/least_squares/fit.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/parts.hpp"
#include "flame/tiny.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

using flame::Pivot;

/// Its notes, unless A is wide, are the `Independence` of its columns, and the first zero on the
/// diagonal of R or -1.
struct FactorQr {
  static constexpr const char* name = "factorQr";
  static constexpr std::size_t arrays = 4;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool pivoting = arguments.integer("pivoting") != 0;
    const auto stack = read_matrix<T>(arguments);
    const MatrixView<T> a = stack.first;
    const auto tau = column(read_vectors<T>(arguments, stack, smaller(a.rows, a.cols)).first, 0);
    Pivot* order = read_vectors<Pivot>(arguments, stack, a.cols).first.data;
    double* notes = read_notes(arguments, 2);
    return [=] {
      const Reservation reserved(flame::scratch_bytes<T>(a.rows, a.cols));
      pivoting ? flame::factor_pivoted_qr(a, order, tau) : flame::factor_qr(a, tau);
      if (a.rows < a.cols || cancelled()) return;
      notes[0] = static_cast<double>(flame::judge_columns(a.top(a.cols), a.rows));
      notes[1] = static_cast<double>(flame::first_zero(diagonal(a)).value_or(-1));
    };
  }
};

/// Fills a matrix with the first columns of Q, or multiplies it by Qᴴ and then its first rows by
/// R⁻¹.
struct UseQ {
  static constexpr const char* name = "useQ";
  static constexpr std::size_t arrays = 3;
  enum Use : std::uint8_t { expand, solve };

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Index use = arguments.integer("use");
    const auto stack = read_matrix<const T>(arguments);
    const Index count = smaller(stack.first.rows, stack.first.cols);
    const auto tau = column(read_vectors<const T>(arguments, stack, count).first, 0);
    const MatrixView<T> c = read_matrix<T>(arguments).first;
    const MatrixView<const T> vectors = stack.first.left(count);
    require(c.rows == vectors.rows && (use != expand || (count <= c.cols && c.cols <= c.rows)));
    return [=] {
      if (use != expand) {
        flame::apply_reflectors<T>({vectors, tau}, flame::as_adjoint, c);
        return flame::substitute(flame::upper(vectors.top(count)), c.top(count));
      }
      flame::assign(c.left(count), vectors);
      flame::expand_reflectors<T>(c, tau, flame::qr_form);
    };
  }
};

/// With the user's cutoff. Its notes are the rank, and then the norm of what is left of each column
/// of B under X.
struct LeastSquares {
  static constexpr const char* name = "leastSquares";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto cutoff = arguments.template scalar<Real<T>>();
    const auto stack = read_matrix<T>(arguments);
    const MatrixView<T> a = stack.first;
    const MatrixView<T> b = read_matrix<T>(arguments).first;
    double* notes = read_vectors<double>(arguments, stack, b.cols + 1).first.data;
    require(b.rows == larger(a.rows, a.cols) && a.cols <= std::numeric_limits<Pivot>::max());
    return [=] {
      std::vector<Pivot> order(a.cols);
      const Reservation reserved(flame::scratch_bytes<T>(a.rows, a.cols, b.cols));
      notes[0] = static_cast<double>(flame::solve_any_rank(a, b, order.data(), cutoff));
      for (Index j = 0; j < b.cols; ++j) notes[j + 1] = blis::norm<T>(column(b, j).from(a.cols));
    };
  }
};

/// With the rank after scaling. Its notes are the rank, whether some rows are heavy, and for a
/// solve the norms of the residuals.
struct Fit {
  static constexpr const char* name = "fit";
  static constexpr std::size_t arrays = 4;
  enum Use : std::uint8_t { solve, pseudoinverse, null_space };

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Index use = arguments.integer("use");
    const auto given = read_matrix<const T>(arguments);
    const auto work = read_matrix<T>(arguments);
    const MatrixView<const T> a = given.first;
    const MatrixView<T> x = read_matrix<T>(arguments).first;
    double* notes = read_notes(arguments, use == solve ? x.cols + 2 : 2);
    is_same_or_apart(work, given);
    require(a.cols <= std::numeric_limits<Pivot>::max() &&
            (use == solve
                 ? x.rows == larger(a.rows, a.cols)
                 : x.rows == a.cols && x.cols == (use == pseudoinverse ? a.rows : a.cols)));
    return [=] {
      if (!a.empty()) {
        const flame::Fit<T> fit(a, work.first);
        if (cancelled()) return;
        notes[0] = static_cast<double>(fit.rank());
        notes[1] = fit.has_heavy_rows() ? 1 : 0;
        use == solve           ? fit.solve(x)
        : use == pseudoinverse ? fit.pseudoinverse(x)
                               : fit.null_space(x);
      } else if (use == null_space) {
        flame::fill_with_diagonal(flame::whole(x), 0, 1);
      }
      for (Index j = 0; use == solve && j < x.cols; ++j)
        notes[j + 2] = blis::norm<T>(column(x, j).from(a.cols));
    };
  }
};

}  // namespace

void export_flame_orthogonal(Napi::Object exports) {
  export_operation<FactorQr>(exports);
  export_operation<UseQ>(exports);
  export_operation<LeastSquares>(exports);
  export_operation<Fit>(exports);
}

}  // namespace aocl::node
