// Solving with factors that are read a block at a time, such as those of a narrower type than the
// right-hand sides.
#pragma once

#include "flame/checked/solver.hpp"
#include "flame/checked/system.hpp"
#include "flame/streamed/block_reader.hpp"

namespace aocl::flame {

/// B := op(A)⁻¹ B for one triangle of A.
template <Scalar T>
void substitute_streamed(const StreamedMatrix<T>& a, bool is_lower, bool has_unit_diagonal, Op op,
                         const Matrix<T>& b);

/// As `solve_ldl`, for factors in the lower triangle.
template <Scalar T>
void solve_streamed_ldl(BlockReader<T> read, bool hermitian, const Pivot* pivots,
                        const Matrix<T>& b);

/// As `Factored::solve`, for any structure but a band.
template <Scalar T>
void solve_streamed(Structure structure, const StreamedMatrix<T>& factors, const Pivot* pivots,
                    Op op, const Matrix<T>& b);

/// Goes through a square matrix, in blocks that suit so many right-hand sides.
template <Scalar T>
void for_each_streamed(const StreamedMatrix<T>& a, Index order, Index sides, BlockUse<T> use);

/// B := Qᴴ B for the reflectors of a QR factorization.
template <Scalar T>
void reflect_streamed(BlockReader<T> read, ConstVector<T> tau, const Matrix<T>& b);

/// The triangle that the recipe reads of A, if that is plainly sound: finite, evenly scaled and far
/// from singular. If the recipe names none, the other must be all zeros.
template <Scalar T>
std::optional<ReadPart> find_sound_triangle(const Recipe& recipe, const StreamedMatrix<T>& a,
                                            Index order);

}  // namespace aocl::flame
