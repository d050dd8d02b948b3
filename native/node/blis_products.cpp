// The native halves of @aocl/blis's matmul and gram.
#include "blis/blis.hpp"
#include "flame/support/parts.hpp"
#include "node/operation.hpp"
#include "node/stack.hpp"

namespace aocl::node {
namespace {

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
    blis::gemm_as_chosen<T>(T{1}, {a}, {b}, T{0}, c);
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
      flame::mirror_lower(out.first, true);
    };
  }
};

}  // namespace

void export_blis_products(Napi::Object exports) {
  export_operation<Matmul>(exports);
  export_operation<Gram>(exports);
}

}  // namespace aocl::node
