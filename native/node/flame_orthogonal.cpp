// The native halves of qr and lstsq. JavaScript has made the copies that these work on.
#include "flame/blas.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/qr/qr.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

using flame::Pivot;

struct FactorQr {
  static constexpr const char* name = "factorQr";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool pivoting = arguments.integer("pivoting") != 0;
    const auto stack = read_matrix<T>(arguments);
    const MatrixView<T> a = stack.first;
    const auto tau = column(read_vectors<T>(arguments, stack, smaller(a.rows, a.cols)).first, 0);
    Pivot* order = read_vectors<Pivot>(arguments, stack, a.cols).first.data;
    return [=] {
      const Reservation reserved(flame::scratch_bytes<T>(a.rows, a.cols));
      pivoting ? flame::factor_pivoted_qr(a, order, tau) : flame::factor_qr(a, tau);
    };
  }
};

/// Fills a matrix with the first columns of Q, or multiplies it by Qᴴ.
struct UseQ {
  static constexpr const char* name = "useQ";
  static constexpr std::size_t arrays = 3;
  enum Use : std::uint8_t { expand, multiply_by_adjoint };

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
      if (use != expand) return flame::apply_reflectors<T>({vectors, tau}, flame::as_adjoint, c);
      flame::assign(c.left(count), vectors);
      flame::expand_reflectors<T>(c, tau, flame::qr_form);
    };
  }
};

/// Its notes are the rank, and then the norm of what is left of each column of B under X.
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

}  // namespace

void export_flame_orthogonal(Napi::Object exports) {
  export_operation<FactorQr>(exports);
  export_operation<UseQ>(exports);
  export_operation<LeastSquares>(exports);
}

}  // namespace aocl::node
