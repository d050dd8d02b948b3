// The distributed BLAS and LAPACK.
#include "generated/operations/scalapack_routines.hpp"
#include "node/scalapack/matrices.hpp"
#include "scalapack/factor/factor.hpp"
#include "scalapack/layout/redistribute.hpp"
#include "scalapack/products/products.hpp"
#include "scalapack/spectra/spectra.hpp"

namespace aocl::node {
namespace {

template <Scalar T>
T factor_of(Complex128 number) {
  if constexpr (ComplexScalar<T>) {
    return static_cast<T>(number);
  } else {
    return static_cast<T>(number.real());
  }
}

flame::NormKind kind_for(scalapack::Norm norm) {
  switch (norm) {
    case scalapack::Norm::max: return flame::NormKind::largest;
    case scalapack::Norm::one: return flame::NormKind::one;
    case scalapack::Norm::infinity: return flame::NormKind::infinity;
    default: return flame::NormKind::frobenius;
  }
}

}  // namespace

template <Scalar T>
void run(const DistributedCopy& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto b = placed<T>(call.b, call.b_placement);
  require(has_shape(b, a.rows.size, a.cols.size));
  redistribute(a, b);
}

template <Scalar T>
void run(const DistributedReplicate& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto whole = first_elements<T>(call.whole, a.rows.size * a.cols.size);
  std::ranges::copy(replicated(a).elements(), whole.begin());
}

template <Scalar T>
DistributedNorm::Result run(const DistributedNorm& call) {
  return {norm(kind_for(call.kind), placed<T>(call.a, call.a_placement))};
}

template <Scalar T>
void run(const DistributedAdd& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto c = placed_with(a, call.c, call.c_placement);
  require(has_shape(c, a.rows.size, a.cols.size));
  scalapack::add(c, factor_of<T>(call.alpha), a, factor_of<T>(call.beta));
}

template <Scalar T>
void run(const DistributedMultiply& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto b = placed_with(a, call.b, call.b_placement);
  const auto c = placed_with(a, call.c, call.c_placement);
  require(b.rows.size == a.cols.size && has_shape(c, a.rows.size, b.cols.size));
  scalapack::multiply(c, factor_of<T>(call.alpha), a, b, factor_of<T>(call.beta));
}

template <Scalar T>
void run(const DistributedRankK& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto c = placed_with(a, call.c, call.c_placement);
  require(has_shape(c, a.rows.size, a.rows.size));
  rank_k_update(c, factor_of<T>(call.alpha), a, factor_of<T>(call.beta));
}

template <Scalar T>
void run(const DistributedTriangular& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto b = placed_with(a, call.b, call.b_placement);
  require(b.rows.size == a.cols.size);
  const scalapack::DistributedTriangle<T> triangle{a, call.lower, call.unit};
  const T alpha = factor_of<T>(call.alpha);
  scalapack::scale(b.local, alpha);
  if (alpha != T{0}) call.solves ? solve_left(triangle, b) : multiply_left(triangle, b);
}

template <Scalar T>
DistributedLu::Result run(const DistributedLu& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto pivots = first_elements<flame::Pivot>(call.pivots, a.steps());
  return {info_for(scalapack::factor_lu(a, pivots, [](double /*share*/) {}))};
}

template <Scalar T>
void run(const DistributedSolveLu& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto b = placed_with(a, call.b, call.b_placement);
  const Index n = a.rows.size;
  require(b.rows.size == n);
  scalapack::solve_lu<T>(a, given_pivots(call.pivots, n, n), {call.transposes, call.conjugates}, b);
}

template <Scalar T>
DistributedInvertLu::Result run(const DistributedInvertLu& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  return {info_for(scalapack::invert_lu<T>(a, given_pivots(call.pivots, a.steps(), a.steps())))};
}

template <Scalar T>
DistributedCholesky::Result run(const DistributedCholesky& call) {
  return {info_for(factor_cholesky(placed_square<T>(call.a, call.a_placement)))};
}

template <Scalar T>
void run(const DistributedQr& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  factor_qr(a, first_as_vector<T>(call.tau, a.steps()));
}

template <Scalar T>
void run(const DistributedReflect& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto c = placed_with(a, call.c, call.c_placement);
  require(a.cols.size <= a.rows.size && c.rows.size == a.rows.size);
  scalapack::apply_reflectors<T>(a, first_as_vector<T>(call.tau, a.cols.size),
                                 {call.transposes, call.conjugates}, c);
}

template <Scalar T>
DistributedLeastSquares::Result run(const DistributedLeastSquares& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto b = placed_with(a, call.b, call.b_placement);
  require(b.rows.size == larger(a.rows.size, a.cols.size));
  return {info_for(solve_least_squares(a, call.adjoint, b))};
}

template <Scalar T>
DistributedEigh::Result run(const DistributedEigh& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto z = placed_with(a, call.z, call.z_placement);
  const Index n = a.rows.size;
  require(z.empty() || has_shape(z, n, n));
  return {diagonalize_hermitian(a, first_as_vector<Real<T>>(call.values, n), z) ? 0 : 1};
}

template <Scalar T>
DistributedSvd::Result run(const DistributedSvd& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto u = placed_with(a, call.u, call.u_placement);
  const auto vt = placed_with(a, call.vt, call.vt_placement);
  const Index k = a.steps();
  require((u.empty() || has_shape(u, a.rows.size, k)) &&
          (vt.empty() || has_shape(vt, k, a.cols.size)));
  return {decompose_singular(a, first_as_vector<Real<T>>(call.values, k), u, vt) ? 0 : 1};
}

}  // namespace aocl::node
