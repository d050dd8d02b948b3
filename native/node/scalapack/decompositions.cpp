// The distributed plain names for products, fits and spectra.
#include "generated/operations/scalapack_decompositions.hpp"
#include "node/scalapack/matrices.hpp"
#include "node/scalapack/verdict.hpp"
#include "scalapack/accuracy/fit.hpp"
#include "scalapack/checked/checks.hpp"
#include "scalapack/products/triangles.hpp"
#include "scalapack/spectra/spectra.hpp"

namespace aocl::node {
namespace {

/// They are sorted, and whole on every rank.
template <class R>
void require_values(bool has_converged, const flame::Vector<R>& values) {
  if (!has_converged) throw scalapack::Refusal{scalapack::Finding::not_converged};
  if (values.size > 0 && !(std::isfinite(values[0]) && std::isfinite(values[values.size - 1])))
    throw scalapack::Refusal{scalapack::Finding::values_overflow};
}

}  // namespace

template <Scalar T>
void run(const DistributedGram& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto c = placed_with(a, call.c, call.c_placement);
  require(has_shape(c, a.cols.size, a.cols.size));
  if (ComplexScalar<T>) return scalapack::multiply(c, 1, a.as(flame::as_adjoint), a, 0);
  const auto half = placed_like(c, call.half, call.half_placement);
  rank_k_update(half, 1, a.transposed(), 0);
  scalapack::add(c, 1, half.transposed(), 0);
  copy_lower_triangle(half, c);
}

template <Scalar T>
DistributedTimesTriangle::Result run(const DistributedTimesTriangle& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto x = placed_with(a, call.x, call.x_placement);
  require(x.rows.size == a.cols.size);
  return verdict_of(call, [&](auto& /*result*/) {
    scalapack::multiply_left<T>({a, call.is_named ? call.lower : is_lower_triangular(a)}, x);
  });
}

template <Scalar T>
DistributedThinQr::Result run(const DistributedThinQr& call) {
  const auto factors = placed<T>(call.factors, call.factors_placement);
  const auto q = placed_with(factors, call.q, call.q_placement);
  const auto r = placed_with(factors, call.r, call.r_placement);
  const Index k = factors.steps();
  require(has_shape(q, factors.rows.size, k) && has_shape(r, k, factors.cols.size));
  return verdict_of(call, [&](auto& /*result*/) {
    require_finite(factors, scalapack::Finding::a_not_finite);
    const scalapack::Dense<T> taus(k, 1);
    factor_qr(factors, column<T>(taus, 0));
    require_finite(factors, scalapack::Finding::overflow);
    redistribute(factors.some_rows({0, k}), r);
    keep_triangle(r, false);
    set_identity(q);
    scalapack::apply_reflectors<T>(factors.columns({0, k}), column<T>(taus, 0), {}, q);
    require_finite(q, scalapack::Finding::overflow);
  });
}

template <Scalar T>
DistributedFit::Result run(const DistributedFit& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto factors = placed_like(a, call.factors, call.factors_placement);
  const auto b = placed_with(a, call.b, call.b_placement);
  const auto both = placed_with(a, call.both, call.both_placement);
  const auto x = placed_with(a, call.x, call.x_placement);
  require(b.rows.size == a.rows.size && has_shape(x, a.cols.size, b.cols.size) &&
          has_shape(both, larger(a.rows.size, a.cols.size), b.cols.size));
  return verdict_of(call, [&](auto& /*result*/) {
    require_finite(a, scalapack::Finding::a_not_finite);
    require_finite(b, scalapack::Finding::b_not_finite);
    const double least = fit(factors, call.is_in_place ? nullptr : &a, b, both);
    if (!(least > (call.checks ? 1 : 0)))
      throw scalapack::Refusal{least > 0 ? scalapack::Finding::nearly_dependent
                                         : scalapack::Finding::dependent};
    redistribute(both.some_rows({0, a.cols.size}), x);
    require_finite(x, scalapack::Finding::overflow);
  });
}

template <Scalar T>
DistributedCheckedEigh::Result run(const DistributedCheckedEigh& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto z = placed_with(a, call.z, call.z_placement);
  const auto values = first_as_vector<Real<T>>(call.values, a.rows.size);
  require(z.empty() || has_shape(z, values.size, values.size));
  return verdict_of(call, [&](auto& /*result*/) {
    const bool lower = call.is_named ? call.lower : reads_lower_triangle(a);
    require_values(diagonalize_hermitian(a.as(flame::Op{}.adjoint_if(!lower)), values, z), values);
  });
}

template <Scalar T>
DistributedCheckedSvd::Result run(const DistributedCheckedSvd& call) {
  const auto a = placed<T>(call.factors, call.factors_placement);
  const auto u = placed_with(a, call.u, call.u_placement);
  const auto vt = placed_with(a, call.vt, call.vt_placement);
  const auto values = first_as_vector<Real<T>>(call.values, a.steps());
  require((u.empty() || has_shape(u, a.rows.size, values.size)) &&
          (vt.empty() || has_shape(vt, values.size, a.cols.size)));
  return verdict_of(call, [&](auto& /*result*/) {
    require_values(decompose_singular(a, values, u, vt), values);
  });
}

}  // namespace aocl::node
