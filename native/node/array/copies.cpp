// The bodies of the operations behind the arrays of @aocl/core.
#include "array/copy.hpp"
#include "generated/operations/arrays.hpp"

namespace aocl::node {

void run(const CopyArray& call) {
  require_fit(call.from, call.to.element);
  array::copy(call.from, call.to);
}

/// Reading an output argument has done it.
void run(const PrepareMemory& /*call*/) {}

}  // namespace aocl::node
