// The bodies of the operations behind the arrays of @aocl/core.
#include <cstring>

#include "array/copy.hpp"
#include "array/stack.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/operations/arrays.hpp"

namespace aocl::node {

void run(const CopyArray& call) {
  require_fit(call.from, call.to.element);
  array::copy(call.from, call.to);
}

void run(const CopyTriangle& call) {
  const array::View& to = call.to;
  require(to.rank() >= 2 && same_shape(call.from, to));
  if (to.empty()) return;
  const Index rows = to.axes[to.rank() - 2].size;
  const auto [cols, step] = to.axes[to.rank() - 1];
  require(step == 1 || cols == 1);
  array::copy(call.from, to);
  const Index bytes = array::bytes_in(to.element);
  for (Index at = 0, count = to.size() / (rows * cols); at < count && !cancelled(); ++at) {
    const array::View matrix = array::matrix_at(to, at);
    for (Index i = 0; i < rows; ++i) {
      const Index first = call.is_upper ? 0 : std::clamp(i + call.k + 1, Index{0}, cols);
      const Index end = call.is_upper ? std::clamp(i + call.k, Index{0}, cols) : cols;
      char* row = static_cast<char*>(matrix.data) + i * matrix.axes[0].stride * bytes;
      // Zero has no bit set, in any type.
      std::memset(row + first * bytes, 0, (end - first) * bytes);
    }
  }
}

void run(const FillRamp& call) {
  const VectorView<double> to = array::vector_of<double>(call.to);
  const double start = call.start;
  const double step = call.step;
  for (Index i = 0; i < to.size; ++i) to[i] = start + static_cast<double>(i) * step;
}

/// Reading an output argument has done it.
void run(const PrepareMemory& /*call*/) {}

}  // namespace aocl::node
