// The native halves of those plain names of @aocl/blis that go element by element.
#include "blis/blis.hpp"
#include "blis/level1/wide_dot.hpp"
#include "node/operation.hpp"
#include "node/stack.hpp"

namespace aocl::node {
namespace {

/// out = alpha x, or alpha conj(x)
struct Scale {
  static constexpr const char* name = "scale";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const T alpha = arguments.template scalar<T>();
    const bool conjugate = arguments.integer("conjugate") != 0;
    const auto x = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    is_same_or_apart(out, x);
    return [=] {
      for_each_matrix(out, [&](Index i) {
        blis::copy_scaled<T>(alpha, {x[i], conjugate}, out[i]);
      });
    };
  }
};

/// out = alpha x + y
struct Axpy {
  static constexpr const char* name = "axpy";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const T alpha = arguments.template scalar<T>();
    const auto x = read_stack<const T>(arguments);
    const auto y = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    const bool is_x = is_same_or_apart(out, x);
    const bool is_y = is_same_or_apart(out, y);
    return [=] {
      for_each_matrix(out, [&](Index i) {
        if (!is_x && !is_y) blis::copy_scaled<T>(T{1}, {y[i]}, out[i]);
        for (Index row = 0; row < out.first.rows; ++row) {
          const auto row_of = [&](const auto& stack) { return column(stack[i].transposed(), row); };
          is_x && !is_y ? scale_and_add<T>(alpha, row_of(out), row_of(y))
                        : blis::axpy<T>(alpha, row_of(x), row_of(out));
        }
      });
    };
  }

  /// x := alpha x + y
  template <Scalar T>
  static void scale_and_add(T alpha, VectorView<T> x, VectorView<const T> y) {
    if (!ComplexScalar<T>) return blis::axpby<T>(T{1}, y, alpha, x);
    // axpby would multiply y by 1 + 0i, which spreads an infinity in one part to the other as NaN.
    for (Index i = 0; i < x.size; ++i) x[i] = alpha == T{0} ? y[i] : times(alpha, x[i]) + y[i];
  }
};

struct Dot {
  static constexpr const char* name = "dot";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool conjugate = arguments.integer("conjugate") != 0;
    const auto x = read_stack<const T>(arguments).first;
    const auto y = read_stack<const T>(arguments).first;
    const auto out = read_stack<T>(arguments);
    require(x.cols == 1 && same_shape(x, y) && !out.extent.memory.empty());
    return [=] { out.first(0, 0) = blis::wide_dot<T>(column(x, 0), column(y, 0), conjugate); };
  }
};

/// The norm of all elements as one vector. The order is 1, 2, or 0 for infinity.
struct Norm {
  static constexpr const char* name = "norm";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Index order = arguments.integer("ord");
    const auto x = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    require(!out.extent.memory.empty());
    return [=] {
      double norm = 0;
      for_each_matrix(x, [&](Index i) {
        for (Index row = 0; row < x.first.rows && !cancelled(); ++row)
          norm = include<T>(order, norm, column(x[i].transposed(), row));
      });
      out.first(0, 0) = static_cast<Real<T>>(norm);
    };
  }

  template <Scalar T>
  static double include(Index order, double norm, VectorView<const T> x) {
    if (order == 2) {
      const double part = blis::norm(x);
      return std::isnan(part) || std::isnan(norm) ? part + norm : hypotenuse(norm, part);
    }
    if (order == 1 && !ComplexScalar<T>) return norm + blis::sum_of_sizes(x);
    // Unlike the BLAS, NumPy takes the modulus of a complex number, and lets any NaN through.
    for (Index i = 0; i < x.size && (i % 65536 != 0 || !cancelled()); ++i) {
      const double size = std::abs(x[i]);
      norm = order == 1 || std::isnan(size) ? norm + size : std::max(norm, size);
    }
    return norm;
  }
};

}  // namespace

void export_blis_vectors(Napi::Object exports) {
  export_operation<Scale>(exports);
  export_operation<Axpy>(exports);
  export_operation<Dot>(exports);
  export_operation<Norm>(exports);
}

}  // namespace aocl::node
