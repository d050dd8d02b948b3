// The native half of @aocl/flame's norm.
#include "flame/support/norms.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

/// The p-norm of each column of a matrix, for any p as NumPy has it.
struct ColumnNorms {
  static constexpr const char* name = "columnNorms";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto p = arguments.template scalar<double>();
    const auto a = read_stack<const T>(arguments);
    require(a.outer.empty());
    double* norms = read_vectors<double>(arguments, a, a.first.cols).first.data;
    return [=] {
      for (Index j = 0; j < a.first.cols && !cancelled(); ++j) norms[j] = of(column(a.first, j), p);
    };
  }

  template <Scalar T>
  static double of(const VectorView<const T>& x, double p) {
    if (p == 1) return flame::sum_of_moduli(x);
    const auto for_each_size = [&](const auto& body) {
      for (Index i = 0; i < x.size && (i % 65536 != 0 || !cancelled()); ++i) body(modulus(x[i]));
    };
    double sum = 0;
    if (p == 0) {
      for_each_size([&](double size) { sum += size != 0 ? 1 : 0; });
      return sum;
    }
    // Relative to the element that weighs most, no power overflows.
    const double sign = p > 0 ? 1 : -1;
    double extreme = p > 0 ? 0 : -std::numeric_limits<double>::infinity();
    for_each_size([&](double size) { extreme = flame::greater_or_nan(extreme, sign * size); });
    extreme = std::abs(extreme);
    if (std::isinf(p) || extreme == 0 || !std::isfinite(extreme)) return extreme;
    for_each_size([&](double size) { sum += std::pow(size / extreme, p); });
    return extreme * std::pow(sum, 1 / p);
  }
};

}  // namespace

void export_flame_norms(Napi::Object exports) { export_operation<ColumnNorms>(exports); }

}  // namespace aocl::node
