// Multiplying a matrix from the right, in place. Its rows are independent, so it is done on strips
// of them that are dense, stay in cache, and go to any thread.
#pragma once

#include "core/function_ref.hpp"
#include "flame/blas.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

/// Calls `change(strip)`, which does so many `operations` for each row. With `conjugated`, it sees
/// and leaves the conjugate of the strip.
template <Scalar T>
void change_in_strips(const Matrix<T>& a, bool conjugated, Index operations,
                      Exactly<FunctionRef<void(const Matrix<T>&)>> change);
template <Scalar T>
Scratch strips_scratch(Index cols);

/// A := A M for a square M.
template <Scalar T>
void multiply_in_place(const Matrix<T>& a, In<T> m);
template <Scalar T>
Scratch multiply_in_place_scratch(Index rows, Index cols);

}  // namespace aocl::flame
