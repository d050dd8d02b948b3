// Each of seven steps multiplies a sum of quarters of A by one of B, and adds the result to
// quarters of C (Strassen, 1969). An odd size counts as padded with zeros.
//
// All steps thus have one shape, so the first finds the memory for all, before C is touched.
#include "blis/level3/strassen.hpp"

#include <array>
#include <new>

#include "blis/level1/matrix_copy.hpp"
#include "blis/level1/vector_updates.hpp"
#include "core/memory/workspace.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"

namespace aocl::blis {
namespace {

/// What each of the quarters 00, 01, 10 and 11 counts for.
using Weights = std::array<int, 4>;

struct StrassenStep {
  Weights a, b, c;
};

constexpr StrassenStep strassen_steps[]{
    {.a{1, 0, 0, 1}, .b{1, 0, 0, 1}, .c{1, 0, 0, 1}},
    {.a{0, 0, 1, 1}, .b{1, 0, 0, 0}, .c{0, 0, 1, -1}},
    {.a{1, 0, 0, 0}, .b{0, 1, 0, -1}, .c{0, 1, 0, 1}},
    {.a{0, 0, 0, 1}, .b{-1, 0, 1, 0}, .c{1, 0, 1, 0}},
    {.a{1, 1, 0, 0}, .b{0, 0, 0, 1}, .c{-1, 1, 0, 0}},
    {.a{-1, 0, 1, 0}, .b{1, 1, 0, 0}, .c{0, 0, 0, 1}},
    {.a{0, 1, 0, -1}, .b{0, 0, 1, 1}, .c{1, 0, 0, 0}},
};

/// Dense room for a quarter of a matrix, running the way that matrix does.
template <Scalar T>
class Quarter {
 public:
  explicit Quarter(const MatrixView<const T>& whole)
      : by_rows_(whole.is_row_major()),
        length_(ceil_div(by_rows_ ? whole.cols : whole.rows, 2)),
        lines_(ceil_div(by_rows_ ? whole.rows : whole.cols, 2)),
        memory_(bytes()) {}

  MatrixView<T> view() const { return by_rows_ ? columns().transposed() : columns(); }

  Operand<T> sum_of(const Operand<T>& whole, const Weights& weights) const {
    for_each_line([&](Index j, const VectorView<T>& sum) {
      std::fill_n(sum.data, sum.size, T{0});
      for_each_part<const T>(whole, weights, j, [&](T weight, const VectorView<const T>& part) {
        axpy<T>(weight, part, sum.head(part.size));
      });
    });
    return {view(), whole.conjugated};
  }

  void add_to(const MatrixView<T>& whole, const Weights& weights) const {
    for_each_line([&](Index j, const VectorView<T>& line) {
      for_each_part(whole, weights, j, [&](T weight, const VectorView<T>& part) {
        axpy<T>(weight, line.head(part.size), part);
      });
    });
  }

 private:
  /// A view that repeats its elements may be of any size.
  Index bytes() const {
    if (length_ > (Index{1} << 52) / lines_) throw std::bad_alloc();
    return length_ * lines_ * bytes_of<T>;
  }

  MatrixView<T> columns() const { return column_major(memory_.as<T>(), length_, lines_, length_); }

  void for_each_line(const auto& body) const {
    stream_in_parallel(lines_, 1, bytes(), [&](Range mine) {
      for (Index j = mine.first; j < mine.end(); ++j) body(j, column(columns(), j));
    });
  }

  /// Calls `body(weight, part)` for line j of each quarter that counts and has one.
  template <class U>
  void for_each_part(const MatrixView<U>& whole, const Weights& weights, Index j,
                     const auto& body) const {
    const MatrixView<U> lines = by_rows_ ? whole.transposed() : whole;
    for (int quarter = 0; quarter < 4; ++quarter) {
      const Index first = (by_rows_ ? quarter % 2 : quarter / 2) * length_;
      const Index line = (by_rows_ ? quarter / 2 : quarter % 2) * lines_ + j;
      if (weights[quarter] == 0 || line >= lines.cols) continue;
      body(T(static_cast<Real<T>>(weights[quarter])),
           column(lines.block(first, line, length_, 1), 0));
    }
  }

  bool by_rows_;
  Index length_;
  Index lines_;
  Workspace memory_;
};

}  // namespace

template <Scalar T>
void strassen(int levels, T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c) {
  if (levels == 0) return gemm(alpha, a, b, beta, c);
  const Quarter<T> left(a);
  const Quarter<T> right(b);
  const Quarter<T> product(c);
  for (const StrassenStep& step : strassen_steps) {
    strassen<T>(levels - 1, alpha, left.sum_of(a, step.a), right.sum_of(b, step.b), 0,
                product.view());
    if (cancelled()) return;
    if (&step == strassen_steps) scale_output(beta, c);
    product.add_to(c, step.c);
  }
}

#define AOCL_INSTANTIATE(T) \
  template void strassen(int, T, Operand<T>, Operand<T>, T, MatrixView<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
