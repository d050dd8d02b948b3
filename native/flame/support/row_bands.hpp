// The steps of a tall panel, cut into bands of rows for a crew. The bands depend on the sizes
// alone, and so do the bits. Without a crew a step stays whole, and the BLAS may share it.
#pragma once

#include "core/function_ref.hpp"
#include "flame/blas.hpp"
#include "flame/scratch.hpp"

namespace aocl {
class Crew;
}

namespace aocl::flame {

/// Calls `body(band)` for bands that cover rows of so many real multiply-adds each.
void for_each_band(Crew* crew, Index rows, Index row_cost, FunctionRef<void(Range)> body);

/// `to` := `from`
template <Scalar T>
void assign_by_bands(Crew* crew, const Matrix<T>& to, const Matrix<T>& from);

/// C -= A B
template <Scalar T>
void subtract_by_bands(Crew* crew, const Matrix<T>& c, In<T> a, In<T> b);

/// C := Aᴴ B. The products of the bands are added in order.
template <Scalar T>
void set_inner_product(Crew* crew, const Matrix<T>& c, In<T> a, In<T> b);

/// With a crew, for a C of this size.
template <Scalar T>
Scratch inner_product_scratch(Index rows, Index cols);

}  // namespace aocl::flame
