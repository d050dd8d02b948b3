// A dot product that keeps its small terms.
#pragma once

#include "core/vector_view.hpp"

namespace aocl::blis {

/// As `dot`, but the products and their sum are in double precision whatever the type.
template <Scalar T>
T wide_dot(const VectorView<const T>& x, const VectorView<const T>& y, bool conjugate_x);

}  // namespace aocl::blis
