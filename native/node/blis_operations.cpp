// The native halves of @aocl/blis's plain names.
#include "blis/gemm.hpp"
#include "node/operation.hpp"

namespace aocl::node {
namespace {

struct Matmul {
  static constexpr const char* name = "matmul";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto a = read_matrix<const T>(arguments, "a");
    const auto b = read_matrix<const T>(arguments, "b");
    const auto out = read_matrix<T>(arguments, "out");
    if (a.cols != b.rows || out.rows != a.rows || out.cols != b.cols) {
      throw Error(ErrorCode::shape_mismatch, "the shapes of a, b and out must agree");
    }
    call::apart(out, a);
    call::apart(out, b);
    return [=] { blis::gemm<T>(T{1}, {a}, {b}, T{0}, out); };
  }
};

}  // namespace

void export_blis_operations(Napi::Object exports) { export_operation<Matmul>(exports); }

}  // namespace aocl::node
