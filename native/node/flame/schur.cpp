// The bodies of schur, qz and hessenberg.
#include "flame/flame.hpp"
#include "generated/operations/flame_schur.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {

/// Where the forms of a call go.
template <Scalar T>
struct SchurResults {
  SchurResults(const auto& call, Batch& batch, Index n)
      : s(batch.matrices<T>(call.s, n, n)),
        p(batch.matrices_if_given<T>(call.p, n, n)),
        q(batch.matrices_if_given<T>(call.q, n, n)),
        z(batch.matrices<T>(call.z, n, n)),
        alpha(batch.vectors<flame::Complex<T>>(call.alpha, n)),
        beta(call.p.is_given() ? batch.vectors<T>(call.beta, n) : VectorStack<T>{}),
        sdims(batch.numbers(call.sdims, sdim)) {}

  array::Stack<T> s;
  array::Stack<T> p;
  array::Stack<T> q;
  array::Stack<T> z;
  VectorStack<flame::Complex<T>> alpha;
  VectorStack<T> beta;
  /// Of a single problem.
  std::int32_t sdim = 0;
  NumberStack<std::int32_t> sdims;
};

namespace {

using flame::Flag;
using flame::Region;

bool lies_in(Region region, Complex128 value) {
  switch (region) {
    case Region::lhp: return value.real() < 0;
    case Region::rhp: return value.real() > 0 && std::isfinite(value.real());
    case Region::iuc: return std::abs(value) <= 1;
    case Region::ouc: return std::abs(value) > 1;
    case Region::none: break;
  }
  return false;
}

/// The Schur form of a matrix, or unless `p` is empty of a pencil.
template <Scalar T>
struct SchurForm {
  /// S and P start as copies of these inputs.
  SchurForm(const InputStack& first, const InputStack& second, const SchurResults<T>& out,
            Index index)
      : s(first, index),
        p(second, index),
        q(out.q.first),
        z(out.z.first),
        alpha(out.alpha[index]),
        beta(out.beta[index]) {}

  void read_eigenvalues() const {
    const auto values = flame::Spectrum<Real<T>>::of(alpha);
    p.empty() ? flame::read_eigenvalues<T>(s, values)
              : flame::read_quotients<T>(s, p, {values, beta});
  }

  Complex128 eigenvalue(Index i) const {
    return flame::Quotient<T>{alpha[i], p.empty() ? T{1} : beta[i]}.value();
  }

  Finding move_to_front(const Flag* chosen, std::int32_t& count) const {
    count = static_cast<std::int32_t>(flame::count_chosen<T>(s, chosen));
    const bool moved = p.empty() ? flame::move_to_front<T>(s, z, chosen)
                                 : flame::move_to_front_of_pencil<T>({s, p, q, z}, chosen);
    read_eigenvalues();
    return moved ? Finding::sound : Finding::too_close;
  }

  void store(const SchurResults<T>& out, Index index) const {
    s.store_in(out.s[index]);
    p.store_in(out.p[index]);
    q.store_in(out.q[index]);
    z.store_in(out.z[index]);
  }

  WorkingCopy<T> s;
  WorkingCopy<T> p;
  WorkingCopy<T> q;
  WorkingCopy<T> z;
  flame::Vector<flame::Complex<T>> alpha;
  flame::Vector<T> beta;
};

}  // namespace

template <Scalar T>
Schur::Result run(const Schur& call) {
  Batch batch(call.s, 2);
  const InputStack a(call.a, batch);
  const InputStack b(call.b, batch);
  const Index n = a.rows;
  require(a.fits(n) && b.fits(n) && b.is_given() == call.p.is_given());
  SchurResults<T> out(call, batch, n);
  for (const InputStack* each : {&a, &b}) each->require_finite(2 * bytes_of<T>);
  const Verdict verdict = batch.for_each(n, n, [&](Index index) -> Verdict {
    const SchurForm<T> form(a, b, out, index);
    const auto& [s, p, q, z, alpha, beta] = form;
    const Index unconverged =
        p.empty() ? flame::decompose_schur<T>(s, z) : flame::decompose_pencil<T>({s, p, q, z});
    if (unconverged != 0 || cancelled()) return {Finding::no_convergence};
    form.read_eigenvalues();
    if (!s.is_finite() || !p.is_finite() || !is_finite_vector(alpha)) return {Finding::overflow};

    Finding finding = Finding::sound;
    out.sdims[index] = 0;
    if (call.region != Region::none) {
      const flame::ScratchVector<Flag> chosen(n);
      for (Index i = 0; i < n; ++i) chosen[i] = lies_in(call.region, form.eigenvalue(i)) ? 1 : 0;
      finding = form.move_to_front(chosen.data, out.sdims[index]);
    }
    form.store(out, index);
    return {finding};
  });
  return {verdict.finding, verdict.matrix, out.sdim};
}

template <Scalar T>
ReorderSchur::Result run(const ReorderSchur& call) {
  Batch batch(call.s, 2);
  const InputStack s(call.s, batch);
  const InputStack p(call.p, batch);
  const Index n = s.rows;
  SchurResults<T> out(call, batch, n);
  const auto chosen = batch.vectors<const Flag>(call.chosen, n);
  const Verdict verdict = batch.for_each(n, n, [&](Index index) -> Verdict {
    const SchurForm<T> form(s, p, out, index);
    flame::assign<T>(form.q, out.q[index]);
    flame::assign<T>(form.z, out.z[index]);
    const Finding finding = form.move_to_front(chosen[index].data, out.sdims[index]);
    form.store(out, index);
    return {finding};
  });
  return {verdict.finding, verdict.matrix, out.sdim};
}

template <Scalar T>
Hessenberg::Result run(const Hessenberg& call) {
  Batch batch(call.h, 2);
  const InputStack inputs(call.a, batch);
  const Index n = inputs.rows;
  require(inputs.fits(n));
  const auto hs = batch.matrices<T>(call.h, n, n);
  const auto qs = batch.matrices<T>(call.q, n, n);
  inputs.require_finite(2 * bytes_of<T>);
  const Verdict verdict = batch.for_each(n, n, [&](Index index) -> Verdict {
    const WorkingCopy<T> a(inputs, index);
    const WorkingCopy<T> q(qs.first);
    const flame::ScratchVector<T> tau(n - 1);
    flame::reduce_to_hessenberg<T>(a, {0, n}, tau);
    if (cancelled()) return {};
    flame::assign<T>(q, a);
    flame::expand_hessenberg<T>(q, {0, n}, tau);
    if (cancelled()) return {};
    flame::fill(flame::Banded<T>{a, n, -2}, 0);
    q.store_in(qs[index]);
    return a.deliver(Finding::sound, hs[index]);
  });
  return {verdict.finding, verdict.matrix};
}

}  // namespace aocl::node
