// The native halves of eigh, eig and svd. Each works on copies that JavaScript has made, takes an
// empty matrix for what is not wanted, and starts its notes with what did not converge.
#include "flame/accuracy/structure.hpp"
#include "flame/flame.hpp"
#include "flame/hermitian/graded.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

using flame::Complex;
using flame::Matrix;

/// Its other note is the number of values. It also gives a report on A and one on B.
struct Eigh {
  static constexpr const char* name = "eigh";
  static constexpr std::size_t arrays = 6;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    using Selection = flame::Selection<Real<T>>;
    const bool upper = arguments.integer("lower") == 0;
    const auto tolerance = arguments.template scalar<Real<T>>();
    const flame::FactorRequest<T> request{
        .original = {},
        .symmetry_tolerance = arguments.template scalar<Real<T>>(),
        .wants_condition = arguments.integer("checkCondition") != 0};
    const Selection wanted{static_cast<typename Selection::Kind>(arguments.integer("subset")),
                           arguments.template scalar<Real<T>>(),
                           arguments.template scalar<Real<T>>(),
                           {arguments.integer("subset"), arguments.integer("subset")}};
    const Stack<T> stack = read_square<T>(arguments);
    const Index n = stack.first.rows;
    const Matrix<T> b = read_optional<T>(arguments, n, n);
    Real<T>* values = read_vectors<Real<T>>(arguments, stack, n).first.data;
    const Matrix<T> z = read_optional<T>(arguments, n, wanted.indices.size);
    auto* reports =
        reinterpret_cast<flame::Report*>(read_notes(arguments, 2 * flame::Report::length));
    double* notes = read_notes(arguments, 2);
    require(wanted.indices.first >= 0 && wanted.indices.size >= 0 && wanted.indices.end() <= n &&
            (wanted.kind == Selection::by_index || wanted.indices.size == n));
    return [=, a = stack.first] {
      constexpr auto kind = flame::DefinitePencil::a_x_is_b_x;
      const auto lower_of = [&](const Matrix<T>& m) { return upper ? m.transposed() : m; };
      const flame::ScratchVector<flame::Pivot> failures(n);
      if (const auto place =
              tolerance != 0 ? flame::gather_symmetric(a, true, tolerance) : std::nullopt)
        return reports[0].set_not_symmetric(*place);
      if (!flame::is_finite<T>(flame::lower_part(lower_of(a))))
        return reports[0].set(flame::Finding::not_finite);
      if (!b.empty()) {
        reports[1] = flame::factor_checked<T>(
            {flame::Structure::positive_definite, flame::lower_part(lower_of(b)), nullptr},
            request);
        if (reports[1].finding() != flame::Finding::sound) return;
      }
      if (const auto graded = flame::select_graded(lower_of(a), lower_of(b), wanted, values, z)) {
        // A transposed upper triangle is the lower one of the conjugate.
        if (upper && !z.empty()) flame::conjugate_in_place(z.left(graded->values));
        notes[0] = 0;
        notes[1] = static_cast<double>(graded->values);
        return;
      }
      if (!b.empty()) {
        flame::reduce_definite<T>(kind, lower_of(a), lower_of(b));
        if (!flame::is_finite<T>(flame::lower_part(lower_of(a))))
          return reports[0].set(flame::Finding::overflow);
      }
      // Some eigenvalue is at least as large as the modulus of any element.
      if (ComplexScalar<T> &&
          std::isinf(flame::norm<T>(flame::NormKind::largest, flame::lower_part(lower_of(a)))))
        return reports[0].set(flame::Finding::overflow);
      const flame::Selected found =
          flame::select_hermitian<T>({a, upper}, wanted, values, z, failures.data);
      if (!b.empty())
        flame::restore_definite(kind, flame::Op{false, upper}(flame::lower(lower_of(b))),
                                z.left(found.values));
      notes[0] = static_cast<double>(found.failures);
      notes[1] = static_cast<double>(found.values);
    };
  }
};

/// Its vectors are complex and of length 1, and its denominators are set only for a pencil.
struct Eig {
  static constexpr const char* name = "eig";
  static constexpr std::size_t arrays = 7;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Stack<T> stack = read_square<T>(arguments);
    const Index n = stack.first.rows;
    const Matrix<T> b = read_optional<T>(arguments, n, n);
    const auto alpha = column(read_vectors<Complex<T>>(arguments, stack, n).first, 0);
    const auto beta = column(read_vectors<T>(arguments, stack, n).first, 0);
    const auto left = read_optional<Complex<T>>(arguments, n, n);
    const auto right = read_optional<Complex<T>>(arguments, n, n);
    double* notes = read_vectors<double>(arguments, stack, 1).first.data;
    return [=, a = stack.first] {
      const auto values = flame::Spectrum<Real<T>>::of({alpha.data, n, 1});
      const Index unconverged =
          b.empty() ? flame::solve_general(a, values, packed<T>(left), packed<T>(right))
                    : flame::solve_balanced_pencil<T>({a, b, packed<T>(left), packed<T>(right)},
                                                      {values, beta});
      notes[0] = static_cast<double>(unconverged);
      for (const Matrix<Complex<T>>& vectors : {left, right}) {
        if (!ComplexScalar<T>) unpack(vectors, values.im);
        for (Index j = 0; j < vectors.cols && !b.empty(); ++j)
          flame::divide(column(vectors, j), blis::norm<Complex<T>>(column(vectors, j)));
      }
    };
  }

  /// Real vectors are found in the first half of each complex column.
  template <Scalar T>
  static Matrix<T> packed(const Matrix<Complex<T>>& m) {
    return column_major(reinterpret_cast<T*>(m.data), m.rows, m.cols, m.col_stride * 2 / parts<T>);
  }

  template <std::floating_point R>
  static void unpack(const Matrix<std::complex<R>>& vectors, const VectorView<R>& imaginary) {
    const Matrix<R> real = packed<R>(vectors);
    for (Index j = 0; j < vectors.cols; ++j) {
      const bool is_pair = imaginary[j] > 0 && j + 1 < vectors.cols;
      for (Index i = vectors.rows - 1; i >= 0; --i) {
        vectors(i, j) = std::complex<R>{real(i, j), is_pair ? real(i, j + 1) : 0};
        if (is_pair) vectors(i, j + 1) = conjugate(vectors(i, j));
      }
      if (is_pair) ++j;
    }
  }
};

struct Svd {
  static constexpr const char* name = "svd";
  static constexpr std::size_t arrays = 5;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool full = arguments.integer("fullMatrices") != 0;
    const Stack<T> stack = read_matrix<T>(arguments);
    const Matrix<T> a = stack.first;
    const Index k = smaller(a.rows, a.cols);
    Real<T>* values = read_vectors<Real<T>>(arguments, stack, k).first.data;
    const Matrix<T> u = read_optional<T>(arguments, a.rows, full ? a.rows : k);
    const Matrix<T> v = read_optional<T>(arguments, a.cols, full ? a.cols : k);
    double* notes = read_vectors<double>(arguments, stack, 1).first.data;
    require(k == 0 || u.empty() == v.empty());
    return [=] {
      notes[0] = static_cast<double>(flame::decompose_singular<T>(
          a, {{values, k, 1}, u, v.transposed()}, flame::Method::divide_and_conquer));
    };
  }
};

}  // namespace

void export_flame_spectra(Napi::Object exports) {
  export_operation<Eigh>(exports);
  export_operation<Eig>(exports);
  export_operation<Svd>(exports);
}

}  // namespace aocl::node
