// The functions of complex numbers, and how to find them.
#pragma once

#include "libm/functions.hpp"

namespace aocl::libm {

/// Only `pow` reads w. The result may be an input, but may not otherwise overlap one.
using ComplexForm = void (*)(Index n, const Complex128* z, const Complex128* w, Complex128* result);

/// The table of kernels. Single precision is computed in double.
struct ComplexForms {
  /// By `Name`. Null for a function that has no complex form.
  ComplexForm of[function_count];
};

}  // namespace aocl::libm
