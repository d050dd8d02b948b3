// The bodies of eigh, eig and svd.
#include "flame/flame.hpp"
#include "flame/hermitian/graded.hpp"
#include "generated/operations/flame_spectra.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {
namespace {

using flame::Complex;
using flame::ReadPart;

template <Scalar T>
class HermitianProblem {
  using R = Real<T>;

 public:
  HermitianProblem(const Eigh& call, const InputStack& a, const InputStack& b, Index index)
      : call_(call),
        is_upper_(call.part == ReadPart::upper),
        given_a_(a[index]),
        given_b_(b[index]),
        a_(a, index),
        b_(b, index) {}

  /// Shows `use(values, vectors)` those that are selected, and returns what that does.
  Verdict solve(const auto& use) const {
    const flame::ScratchVector<R> all(a_.rows);
    const flame::ScratchMatrix<T> z(a_.rows, call_.wants_vectors ? call_.count : 0);
    Verdict verdict = check_a();
    if (verdict.is_sound() && !cancelled()) verdict = factor_b();
    if (!verdict.is_sound() || cancelled()) return verdict;
    Index found = 0;
    const Finding finding = select(all.data, z, found);
    if (finding != Finding::sound || cancelled()) return {finding};

    require(found <= call_.count);
    const Matrix<T> vectors = z.left(found);
    if (!is_finite_vector(all.head(found)) ||
        (!b_.empty() && !flame::is_finite<T>(flame::whole(vectors))))
      return {Finding::overflow};
    return use(all.head(found), vectors);
  }

 private:
  Matrix<T> lower_of(const Matrix<T>& m) const { return is_upper_ ? m.transposed() : m; }
  bool is_finite_below(const Matrix<T>& m) const {
    return flame::is_finite<T>(flame::lower_part(lower_of(m)));
  }

  R tolerance_for(const ArrayArgument& argument) const {
    return call_.part == ReadPart::whole ? static_cast<R>(symmetry_tolerance(argument)) : 0;
  }

  Verdict check_a() const {
    flame::Report report{};
    if (const auto place = call_.part == ReadPart::whole
                               ? flame::gather_symmetric<T>(a_, true, tolerance_for(call_.a))
                               : std::nullopt) {
      report.set_not_symmetric(*place);
    } else if (!is_finite_below(a_)) {
      report.set(Finding::not_finite);
    }
    return verdict_of(report, false);
  }

  Verdict factor_b() const {
    if (b_.empty()) return {};
    const flame::Report report = flame::factor_checked<T>(
        {Structure::positive_definite, flame::lower_part(lower_of(b_)), nullptr},
        {.original = {},
         .symmetry_tolerance = tolerance_for(call_.b),
         .wants_condition = call_.check_condition});
    return verdict_of(report, true);
  }

  /// Whatever else is wrong with an input, an element that is not finite is named first.
  Verdict verdict_of(const flame::Report& report, bool is_of_b) const {
    if (report.finding() == Finding::sound) return {};
    const Matrix<T>& m = is_of_b ? b_ : a_;
    load(m, is_of_b ? given_b_ : given_a_);
    const auto wrong = flame::find_non_finite<T>(Recipe{.part = call_.part}.read_part<T>(m));
    return {.finding = wrong                                     ? Finding::not_finite
                       : report.finding() == Finding::not_finite ? Finding::overflow
                                                                 : report.finding(),
            .place = wrong.value_or(
                flame::Place{static_cast<Index>(report.row), static_cast<Index>(report.column)}),
            .condition = report.condition,
            .is_of_b = is_of_b};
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
        flame::select_hermitian<T>({a_, is_upper_}, wanted, values, z, failures.data, true);
    found = selected.values;
    if (!l.empty())
      flame::restore_definite(kind, flame::Op{false, is_upper_}(flame::lower(l)), z.left(found));
    return selected.failures == 0 ? Finding::sound : Finding::no_convergence;
  }

  const Eigh& call_;
  bool is_upper_;
  array::View given_a_;
  array::View given_b_;
  WorkingCopy<T> a_;
  WorkingCopy<T> b_;
};

/// Eigenvectors as the algorithms give them, in which a real problem's complex pair takes two real
/// columns.
template <Scalar T>
void store_eigenvectors(const WorkingCopy<T>& found, const flame::Vector<Real<T>>& imaginary,
                        bool normalizes, const Matrix<Complex<T>>& out) {
  for (Range own{0, 0}; normalizes && own.end() < found.cols;) {
    own = {own.end(), !ComplexScalar<T> && imaginary[own.end()] > 0 ? 2 : 1};
    const auto vector = flame::whole(found.columns(own));
    flame::rescale(vector, flame::norm<T>(flame::NormKind::frobenius, vector), 1);
  }
  if constexpr (ComplexScalar<T>) {
    found.store_in(out);
  } else {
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

/// The values of all problems follow one another without gaps, however many are found.
template <Scalar T>
Eigh::Result run(const Eigh& call) {
  using R = Real<T>;
  const Batch batch(call.values, 1);
  const InputStack a(call.a, batch);
  const InputStack b(call.b, batch);
  const Index n = a.rows;
  require(a.fits(n) && b.fits(n) && call.first >= 0 && call.count >= 0 &&
          call.first + call.count <= n &&
          (call.kind == flame::SelectionKind::by_index || call.count == n));
  if (call.values.empty()) return {};
  array::Axes sizes = batch.outer();
  sizes.push_back({call.count, 1});
  R* const all_values = dense_result<R>(call.values, sizes);
  array::Stack<T> all_vectors = Batch(batch).matrices_if_given<T>(call.vectors, n, call.count);
  Bytes bytes;
  Index found = 0;

  const Verdict verdict = batch.for_first_and_rest(n, n, [&](Index index) {
    const auto store = [&](const flame::Vector<R>& values, const Matrix<T>& vectors) -> Verdict {
      if (index == 0) found = values.size;
      if (index == 0 && !call.vectors.is_given())
        all_vectors = stack_in_bytes<T>(bytes, batch.count(), n, vectors.cols);
      if (values.size != found) return {.finding = Finding::uneven, .place = {0, values.size}};
      require(all_vectors.first.cols == vectors.cols);
      std::copy_n(values.data, found, all_values + index * found);
      flame::assign(all_vectors[index], vectors);
      return {};
    };
    return HermitianProblem<T>(call, a, b, index).solve(store);
  });
  return reporting<Eigh::Result>(verdict, verdict.is_of_b, found, std::move(bytes));
}

template <Scalar T>
Eig::Result run(const Eig& call) {
  Batch batch(call.values, 1);
  const InputStack as(call.a, batch);
  const InputStack bs(call.b, batch);
  const Index n = as.rows;
  require(as.fits(n) && bs.fits(n));
  const auto alphas = batch.vectors<Complex<T>>(call.values, n);
  const auto lefts = batch.matrices_if_given<Complex<T>>(call.left, n, n);
  const auto rights = batch.matrices_if_given<Complex<T>>(call.right, n, n);
  for (const InputStack* each : {&as, &bs}) each->require_finite(bytes_of<T>);

  const Verdict verdict = batch.for_each(n, n, [&](Index index) -> Verdict {
    const WorkingCopy<T> a(as, index);
    const WorkingCopy<T> b(bs, index);
    const WorkingCopy<T> left(a.block(0, 0, lefts.first.rows, lefts.first.cols));
    const WorkingCopy<T> right(a.block(0, 0, rights.first.rows, rights.first.cols));
    const flame::ScratchVector<T> beta(b.rows);
    const auto alpha = alphas[index];
    const auto values = flame::Spectrum<Real<T>>::of(alpha);
    const Index unconverged =
        b.empty() ? flame::solve_general<T>(a, values, left, right)
                  : flame::solve_balanced_pencil<T>({a, b, left, right}, {values, beta});
    if (unconverged != 0 || cancelled()) return {Finding::no_convergence};
    store_eigenvectors(left, values.im, !b.empty(), lefts[index]);
    store_eigenvectors(right, values.im, !b.empty(), rights[index]);
    const bool is_in_range =
        is_finite_vector(alpha) && (b.empty() || divide_by_betas<T>(alpha, beta));
    return {is_in_range ? Finding::sound : Finding::overflow};
  });
  return {verdict.finding, verdict.matrix};
}

template <Scalar T>
Svd::Result run(const Svd& call) {
  Batch batch(call.a, 2);
  const InputStack inputs(call.a, batch);
  const Index rows = inputs.rows;
  const Index cols = inputs.cols;
  const Index count = smaller(rows, cols);
  const auto values = batch.vectors<Real<T>>(call.s, count);
  const auto us = batch.matrices_if_given<T>(call.u, rows, call.is_full ? rows : count);
  const auto vts = batch.matrices_if_given<T>(call.vt, call.is_full ? cols : count, cols);
  require(call.u.is_given() == call.vt.is_given() &&
          (vts.first.empty() || vts.first.has_dense_rows()));
  inputs.require_finite(bytes_of<T>);
  const Verdict verdict = batch.for_each(rows, cols, [&](Index index) -> Verdict {
    const WorkingCopy<T> u(us.first);
    const WorkingCopy<T> a(inputs, index);
    const auto s = values[index];
    if (flame::decompose_singular<T>(a, {s, u, vts[index]}, flame::Method::divide_and_conquer) != 0)
      return {Finding::no_convergence};
    u.store_in(us[index]);
    return {is_finite_vector(s) ? Finding::sound : Finding::overflow};
  });
  return {verdict.finding, verdict.matrix};
}

}  // namespace aocl::node
