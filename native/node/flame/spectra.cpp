// The bodies of eigh, eig and svd.
#include "flame/flame.hpp"
#include "flame/hermitian/graded.hpp"
#include "generated/operations/flame_spectra.hpp"
#include "node/flame/working_copy.hpp"

namespace aocl::node {
namespace {

using flame::Complex;
using flame::Outcome;
using flame::ReadPart;

template <Scalar T>
class HermitianProblem {
  using R = Real<T>;

 public:
  explicit HermitianProblem(const Eigh& call)
      : call_(call), is_upper_(call.part == ReadPart::upper), a_(call.a), b_(call.b) {
    const Index n = a_.rows;
    require(a_.fits(n) && b_.fits(n) && call.first >= 0 && call.count >= 0 &&
            call.first + call.count <= n &&
            (call.kind == flame::SelectionKind::by_index || call.count == n));
  }

  Eigh::Result solve() const {
    const Index n = a_.rows;
    const flame::ScratchVector<R> all(n);
    const flame::ScratchMatrix<T> z(n, call_.wants_vectors ? call_.count : 0);
    const flame::Vector<R> values = dense_vector<R>(call_.values, call_.count);
    Eigh::Result result{};
    if (!load_a(result) || cancelled() || !load_and_factor_b(result) || cancelled()) return result;
    result.finding = select(all.data, z, result.found);
    if (result.finding != Finding::sound || cancelled()) return result;

    require(result.found <= values.size);
    std::copy_n(all.data, result.found, values.data);
    const Matrix<T> vectors = z.left(result.found);
    if (!is_finite_vector(values.head(result.found)) ||
        (!b_.empty() && !flame::is_finite<T>(flame::whole(vectors))))
      result.finding = Finding::overflow;
    const Matrix<T> out = call_.vectors.is_given()
                              ? array::matrix_of<T>(call_.vectors)
                              : matrix_in_bytes<T>(result.vectors, n, vectors.cols);
    require(out.rows == n && out.cols == vectors.cols);
    flame::assign(out, vectors);
    return result;
  }

 private:
  Matrix<T> lower_of(const Matrix<T>& m) const { return is_upper_ ? m.transposed() : m; }
  bool is_finite_below(const Matrix<T>& m) const {
    return flame::is_finite<T>(flame::lower_part(lower_of(m)));
  }

  R tolerance_for(const ArrayArgument& argument) const {
    return call_.part == ReadPart::whole ? static_cast<R>(symmetry_tolerance(argument)) : 0;
  }

  bool load_a(Eigh::Result& result) const {
    a_.load_unchecked();
    flame::Report report{};
    if (const auto place = call_.part == ReadPart::whole
                               ? flame::gather_symmetric<T>(a_, true, tolerance_for(call_.a))
                               : std::nullopt) {
      report.set_not_symmetric(*place);
    } else if (!is_finite_below(a_)) {
      report.set(Finding::not_finite);
    }
    return accept(report, a_, result);
  }

  bool load_and_factor_b(Eigh::Result& result) const {
    if (b_.empty()) return true;
    b_.load_unchecked();
    const flame::Report report = flame::factor_checked<T>(
        {Structure::positive_definite, flame::lower_part(lower_of(b_)), nullptr},
        {.original = {},
         .symmetry_tolerance = tolerance_for(call_.b),
         .wants_condition = call_.check_condition});
    result.is_of_b = report.finding() != Finding::sound;
    return accept(report, b_, result);
  }

  /// Whatever else is wrong with an input, an element that is not finite is named first.
  bool accept(const flame::Report& report, const WorkingCopy<T>& m, Eigh::Result& result) const {
    if (report.finding() == Finding::sound) return true;
    m.load_unchecked();
    const auto wrong = flame::find_non_finite<T>(Recipe{.part = call_.part}.read_part<T>(m));
    result.finding = wrong                                     ? Finding::not_finite
                     : report.finding() == Finding::not_finite ? Finding::overflow
                                                               : report.finding();
    result.row = wrong ? wrong->row : static_cast<Index>(report.row);
    result.column = wrong ? wrong->col : static_cast<Index>(report.column);
    result.condition = report.condition;
    return false;
  }

  Finding select(R* values, const Matrix<T>& z, Index& found) const {
    constexpr auto kind = flame::DefinitePencil::a_x_is_b_x;
    const flame::Selection<R> wanted{call_.kind,
                                     static_cast<R>(call_.low),
                                     static_cast<R>(call_.high),
                                     {call_.first, call_.count}};
    const Matrix<T> a = lower_of(a_);
    const Matrix<T> l = lower_of(b_);
    if (const auto graded = flame::select_graded(a, l, wanted, values, z)) {
      found = graded->values;
      // A transposed upper triangle is the lower one of the conjugate.
      if (is_upper_) flame::conjugate_in_place(z.left(found));
      return Finding::sound;
    }
    if (!l.empty()) {
      flame::reduce_definite<T>(kind, a, l);
      if (!is_finite_below(a_)) return Finding::overflow;
    }
    // Some eigenvalue is at least as large as the modulus of any element.
    if (ComplexScalar<T> &&
        std::isinf(flame::norm<T>(flame::NormKind::largest, flame::lower_part(a))))
      return Finding::overflow;
    const flame::ScratchVector<Pivot> failures(a.rows);
    const flame::Selected selected =
        flame::select_hermitian<T>({a_, is_upper_}, wanted, values, z, failures.data);
    found = selected.values;
    if (!l.empty())
      flame::restore_definite(kind, flame::Op{false, is_upper_}(flame::lower(l)), z.left(found));
    return selected.failures == 0 ? Finding::sound : Finding::no_convergence;
  }

  const Eigh& call_;
  bool is_upper_;
  WorkingCopy<T> a_;
  WorkingCopy<T> b_;
};

/// Eigenvectors as the algorithms give them, in which a real problem's complex pair takes two real
/// columns.
template <Scalar T>
void store_eigenvectors(const WorkingCopy<T>& found, const flame::Vector<Real<T>>& imaginary,
                        bool normalizes, const ArrayArgument& argument) {
  for (Range own{0, 0}; normalizes && own.end() < found.cols;) {
    own = {own.end(), !ComplexScalar<T> && imaginary[own.end()] > 0 ? 2 : 1};
    const auto vector = flame::whole(found.columns(own));
    flame::rescale(vector, flame::norm<T>(flame::NormKind::frobenius, vector), 1);
  }
  if constexpr (ComplexScalar<T>) {
    found.store();
  } else if (!found.empty()) {
    const auto out = array::matrix_of<Complex<T>>(argument);
    for (Index i = 0; i < out.rows && !cancelled(); ++i) {
      for (Index j = 0; j < out.cols; ++j) {
        const bool is_pair = imaginary[j] > 0 && j + 1 < out.cols;
        out(i, j) = Complex<T>{found(i, j), is_pair ? found(i, j + 1) : 0};
        if (!is_pair) continue;
        out(i, j + 1) = Complex<T>{found(i, j), -found(i, j + 1)};
        ++j;
      }
    }
  }
}

/// Replaces each α by its eigenvalue. False if a finite one overflows.
template <Scalar T>
bool divide_by_betas(const flame::Vector<Complex<T>>& alpha, const flame::Vector<T>& beta) {
  for (Index i = 0; i < alpha.size; ++i) {
    alpha[i] = static_cast<Complex<T>>(flame::Quotient<T>{alpha[i], beta[i]}.value());
    if (beta[i] != T{0} && !is_finite_vector(alpha.part({i, 1}))) return false;
  }
  return true;
}

}  // namespace

template <Scalar T>
Eigh::Result run(const Eigh& call) {
  return HermitianProblem<T>(call).solve();
}

template <Scalar T>
Eig::Result run(const Eig& call) {
  const WorkingCopy<T> a(call.a);
  const WorkingCopy<T> b(call.b);
  const WorkingCopy<T> left(call.left);
  const WorkingCopy<T> right(call.right);
  const Index n = a.rows;
  require(a.fits(n) && b.fits(n) && left.fits(n) && right.fits(n));
  const auto alpha = dense_vector<Complex<T>>(call.values, n);
  const flame::ScratchVector<T> beta(b.rows);
  a.load();
  b.load();

  const auto values = flame::Spectrum<Real<T>>::of(alpha);
  const Index unconverged =
      b.empty() ? flame::solve_general<T>(a, values, left, right)
                : flame::solve_balanced_pencil<T>({a, b, left, right}, {values, beta});
  if (unconverged != 0 || cancelled()) return {Outcome::not_converged};
  store_eigenvectors(left, values.im, !b.empty(), call.left);
  store_eigenvectors(right, values.im, !b.empty(), call.right);
  const bool is_in_range =
      is_finite_vector(alpha) && (b.empty() || divide_by_betas<T>(alpha, beta));
  return {is_in_range ? Outcome::found : Outcome::overflow};
}

template <Scalar T>
Svd::Result run(const Svd& call) {
  const WorkingCopy<T> a(call.a);
  const WorkingCopy<T> u(call.u);
  const Index count = smaller(a.rows, a.cols);
  const auto s = dense_vector<Real<T>>(call.s, count);
  const Matrix<T> vt = call.u.is_given() ? array::matrix_of<T>(call.vt) : Matrix<T>{};
  require(!call.u.is_given() ||
          (u.rows == a.rows && (u.cols == count || u.cols == u.rows) && vt.cols == a.cols &&
           (vt.rows == count || vt.rows == vt.cols) && (vt.empty() || vt.has_dense_rows())));
  a.load();
  if (flame::decompose_singular<T>(a, {s, u, vt}, flame::Method::divide_and_conquer) != 0)
    return {Outcome::not_converged};
  u.store();
  return {is_finite_vector(s) ? Outcome::found : Outcome::overflow};
}

}  // namespace aocl::node
