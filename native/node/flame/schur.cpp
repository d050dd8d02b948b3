// The bodies of schur, qz, hessenberg and the functions of a matrix.
#include "flame/flame.hpp"
#include "flame/functions/functions.hpp"
#include "generated/operations/flame_schur.hpp"
#include "node/flame/working_copy.hpp"

namespace aocl::node {
namespace {

using flame::Flag;
using flame::Outcome;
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
  /// S and P get the shapes of `first` and `second`, and can be loaded from them.
  SchurForm(const auto& call, const ArrayArgument& first, const ArrayArgument& second)
      : s(first),
        p(second),
        q(call.q),
        z(call.z),
        alpha(dense_vector<flame::Complex<T>>(call.alpha, s.rows)),
        beta(p.empty() ? flame::Vector<T>{} : dense_vector<T>(call.beta, s.rows)) {
    require(s.fits(s.rows) && p.fits(s.rows) && q.fits(s.rows) && z.fits(s.rows));
  }

  void read_eigenvalues() const {
    const auto values = flame::Spectrum<Real<T>>::of(alpha);
    p.empty() ? flame::read_eigenvalues<T>(s, values)
              : flame::read_quotients<T>(s, p, {values, beta});
  }

  Complex128 eigenvalue(Index i) const {
    return flame::Quotient<T>{alpha[i], p.empty() ? T{1} : beta[i]}.value();
  }

  Outcome move_to_front(const Flag* chosen, Index& count) const {
    count = flame::count_chosen<T>(s, chosen);
    const bool moved = p.empty() ? flame::move_to_front<T>(s, z, chosen)
                                 : flame::move_to_front_of_pencil<T>({s, p, q, z}, chosen);
    read_eigenvalues();
    return moved ? Outcome::found : Outcome::too_close;
  }

  void store(const auto& call) const {
    s.store_in(call.s);
    p.store_in(call.p);
    q.store();
    z.store();
  }

  WorkingCopy<T> s;
  WorkingCopy<T> p;
  WorkingCopy<T> q;
  WorkingCopy<T> z;
  flame::Vector<flame::Complex<T>> alpha;
  flame::Vector<T> beta;
};

/// Stores a result that has been found, unless it has overflowed.
template <Scalar T>
Outcome deliver_result(Outcome outcome, const WorkingCopy<T>& result, const ArrayArgument& out) {
  if (outcome != Outcome::found) return outcome;
  if (!result.is_finite()) return Outcome::overflow;
  result.store_in(out);
  return outcome;
}

template <Scalar T>
Outcome find_complex_root(const ArrayArgument& given, Bytes& bytes) {
  const WorkingCopy<T> a(given);
  const Matrix<T> out = matrix_in_bytes<T>(bytes, a.rows, a.cols);
  a.load();
  const Outcome outcome = flame::square_root<T>(a);
  flame::assign(out, a);
  return outcome == Outcome::found && !a.is_finite() ? Outcome::overflow : outcome;
}

}  // namespace

template <Scalar T>
Schur::Result run(const Schur& call) {
  const SchurForm<T> form(call, call.a, call.b);
  const auto& [s, p, q, z, alpha, beta] = form;
  s.load();
  p.load();
  const Index unconverged =
      p.empty() ? flame::decompose_schur<T>(s, z) : flame::decompose_pencil<T>({s, p, q, z});
  if (unconverged != 0 || cancelled()) return {Outcome::not_converged, 0};
  form.read_eigenvalues();
  if (!s.is_finite() || !p.is_finite() || !is_finite_vector(alpha)) return {Outcome::overflow, 0};

  Schur::Result result{Outcome::found, 0};
  if (call.region != Region::none) {
    const flame::ScratchVector<Flag> chosen(s.rows);
    for (Index i = 0; i < s.rows; ++i) chosen[i] = lies_in(call.region, form.eigenvalue(i)) ? 1 : 0;
    result.outcome = form.move_to_front(chosen.data, result.sdim);
  }
  form.store(call);
  return result;
}

template <Scalar T>
ReorderSchur::Result run(const ReorderSchur& call) {
  const SchurForm<T> form(call, call.s, call.p);
  const Flag* chosen = dense_vector<const Flag>(call.chosen, form.s.rows).data;
  for (const WorkingCopy<T>* m : {&form.s, &form.p, &form.q, &form.z}) m->load_unchecked();
  ReorderSchur::Result result{};
  result.outcome = form.move_to_front(chosen, result.sdim);
  form.store(call);
  return result;
}

template <Scalar T>
Hessenberg::Result run(const Hessenberg& call) {
  const WorkingCopy<T> a(call.a);
  const WorkingCopy<T> q(call.q);
  const Index n = a.rows;
  require(a.fits(n) && q.fits(n));
  const flame::ScratchVector<T> tau(larger(n - 1, 0));
  a.load();
  flame::reduce_to_hessenberg<T>(a, {0, n}, tau);
  if (cancelled()) return {};
  flame::assign<T>(q, a);
  flame::expand_hessenberg<T>(q, {0, n}, tau);
  if (cancelled()) return {};
  flame::fill(flame::Banded<T>{a, n, -2}, 0);
  q.store();
  return {deliver_result(Outcome::found, a, call.h)};
}

template <Scalar T>
Expm::Result run(const Expm& call) {
  const WorkingCopy<T> a(call.a);
  require(a.fits(a.rows));
  const Reservation room(flame::function_bytes<T>(a.rows));
  a.load();
  flame::exponential<T>(a);
  return {deliver_result(Outcome::found, a, call.out)};
}

template <Scalar T>
Sqrtm::Result run(const Sqrtm& call) {
  Sqrtm::Result result{};
  {
    const WorkingCopy<T> a(call.a);
    require(a.fits(a.rows));
    const Reservation room(flame::function_bytes<T>(a.rows));
    a.load();
    result.outcome = deliver_result(flame::square_root<T>(a), a, call.out);
  }
  if (result.outcome == Outcome::complex)
    result.outcome = find_complex_root<flame::Complex<T>>(call.a, result.complex_root);
  return result;
}

template <Scalar T>
SolveSylvester::Result run(const SolveSylvester& call) {
  const WorkingCopy<T> a(call.a);
  const WorkingCopy<T> b(call.b);
  const WorkingCopy<T> c(call.c);
  require(a.fits(c.rows) && b.fits(c.cols));
  const Reservation room(flame::function_bytes<T>(larger(a.rows, b.rows)));
  for (const WorkingCopy<T>* m : {&a, &b, &c}) m->load();
  if (c.empty()) return {Outcome::found};
  return {deliver_result(flame::solve_general_sylvester<T>(a, b, c), c, call.out)};
}

}  // namespace aocl::node
