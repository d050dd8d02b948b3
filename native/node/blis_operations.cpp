// The native halves of @aocl/blis's plain names. Each reads its numbers, and then its arrays.
#include "blis/blis.hpp"
#include "core/cancellation.hpp"
#include "node/operation.hpp"
#include "node/stack.hpp"

namespace aocl::node {
namespace {

void require(bool shapes_agree) {
  if (!shapes_agree) fail_shapes();
}

template <class T, class U>
bool same_shape(const MatrixView<T>& a, const MatrixView<U>& b) {
  return a.rows == b.rows && a.cols == b.cols;
}

/// Checks an input of an operation that goes element by element, and says whether it is `out`
/// itself.
template <class T>
bool is_same_or_apart(const Stack<T>& out, const Stack<const T>& input) {
  require(same_shape(out.first, input.first));
  out.require_outer_shape_of(input);
  const auto& [to, from] = std::tie(out.first, input.first);
  const bool same = to.data == from.data && (to.rows == 1 || to.row_stride == from.row_stride) &&
                    (to.cols == 1 || to.col_stride == from.col_stride) &&
                    std::ranges::equal(out.outer, input.outer, {}, &Axis::stride, &Axis::stride);
  if (!same) call::apart(out.extent, input.extent);
  return same;
}

template <class T, class Body>
void for_each_matrix(const Stack<T>& stack, const Body& body) {
  for (Index index = 0; index < stack.count() && !cancelled(); ++index) body(index);
}

struct Matmul {
  static constexpr const char* name = "matmul";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto a = read_stack<const T>(arguments);
    const auto b = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    require(a.first.cols == b.first.rows && out.first.rows == a.first.rows &&
            out.first.cols == b.first.cols);
    out.require_outer_shape_of(a);
    out.require_outer_shape_of(b);
    call::apart(out.extent, a.extent);
    call::apart(out.extent, b.extent);
    return [=] {
      if (out.outer.empty()) return multiply<T>(a.first, b.first, out.first);
      const std::size_t last = out.outer.size() - 1;
      for (Index i = 0; i < out.count(last) && !cancelled(); ++i) {
        blis::gemm_batch<T>(T{1}, {a.at(i, last)}, {b.at(i, last)}, T{0}, out.at(i, last),
                            out.outer[last].size,
                            {a.outer[last].stride, b.outer[last].stride, out.outer[last].stride});
      }
    };
  }

  template <Scalar T>
  static void multiply(MatrixView<const T> a, MatrixView<const T> b, MatrixView<T> c) {
    // gemv would copy a vector that repeats one element, and that may be of any length.
    const bool is_plain = a.cols > 0 && a.col_stride != 0 && b.row_stride != 0;
    if (is_plain && c.cols == 1) return blis::gemv<T>(T{1}, {a}, column(b, 0), T{0}, column(c, 0));
    if (is_plain && c.rows == 1) return multiply<T>(b.transposed(), a.transposed(), c.transposed());
    blis::gemm<T>(T{1}, {a}, {b}, T{0}, c);
  }
};

/// out = Aᴴ A. One triangle is computed, and the other is its mirror.
struct Gram {
  static constexpr const char* name = "gram";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto a = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    require(a.outer.empty() && out.outer.empty() && out.first.rows == a.first.cols &&
            out.first.cols == a.first.cols);
    call::apart(out.extent, a.extent);
    return [=] {
      blis::rank_k_update<T>(true, true, T{1}, Operand<T>{a.first}.adjoint(), T{0}, out.first);
      mirror_lower(out.first);
    };
  }

  template <Scalar T>
  static void mirror_lower(MatrixView<T> c) {
    if (c.rows < 2) return;
    const Index half = c.rows / 2;
    const Index rest = c.rows - half;
    blis::copy_scaled(T{1}, Operand<T>{c.block(half, 0, rest, half)}.adjoint(),
                      c.block(0, half, half, rest));
    mirror_lower(c.block(0, 0, half, half));
    mirror_lower(c.block(half, half, rest, rest));
  }
};

struct SolveTriangular {
  static constexpr const char* name = "solveTriangular";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool lower = arguments.integer("lower") != 0;
    const bool unit = arguments.integer("unitDiagonal") != 0;
    const bool conjugate = arguments.integer("conjugate") != 0;
    const auto a = read_stack<const T>(arguments);
    const auto b = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    require(a.outer.empty() && b.outer.empty() && a.first.rows == a.first.cols &&
            a.first.rows == b.first.rows);
    is_same_or_apart(out, b);
    call::apart(out.extent, a.extent);
    return [=] {
      blis::solve_triangular<T>(true, T{1}, {{a.first, conjugate}, lower, unit}, b.first,
                                out.first);
    };
  }
};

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
    return [=] { out.first(0, 0) = blis::dot<T>(column(x, 0), column(y, 0), conjugate); };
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
      return std::isnan(part) || std::isnan(norm) ? part + norm : std::hypot(norm, part);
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

void export_blis_operations(Napi::Object exports) {
  export_operation<Matmul>(exports);
  export_operation<Gram>(exports);
  export_operation<SolveTriangular>(exports);
  export_operation<Scale>(exports);
  export_operation<Axpy>(exports);
  export_operation<Dot>(exports);
  export_operation<Norm>(exports);
}

}  // namespace aocl::node
