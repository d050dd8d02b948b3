// The bodies of lu, cholesky and ldl, and of the methods of what they return.
#include "generated/operations/flame_factors.hpp"
#include "node/flame/kept_factors.hpp"

namespace aocl::node {

template <Scalar T>
Factorize::Result run(const Factorize& call) {
  const Index rows = Sides(call.a).rows;
  const Index cols = Sides(call.a).cols;
  const Records records = records_of(call, rows, cols);
  const bool is_definite = call.structure == Structure::positive_definite;
  require(
      call.structure < Structure::triangular &&
      (call.structure == Structure::general ? call.part == flame::ReadPart::whole : rows == cols) &&
      (cols == 0 || rows <= std::numeric_limits<Pivot>::max()) &&
      records.is_in_place() == is_spent<T>(call.spent, call.a) &&
      std::ranges::equal(records.outer, outer_axes(call.a), {}, &array::Axis::size,
                         &array::Axis::size));
  require_apart(call.records, call.a);
  const Recipe recipe{.structure = call.structure,
                      .part = call.part,
                      .symmetry_tolerance = symmetry_tolerance(call.a),
                      .checks_finite = call.check_finite,
                      .checks_condition = call.check_condition,
                      .in_place = records.is_in_place(),
                      .is_kept = true};
  const MatricesIn<T> matrices(call.a);
  ExtrasWriter extras;
  const auto factor_one = [&](Index index) {
    const Matrix<T> stored = array::matrix_of<T>(records.factors(index));
    std::byte* tail = records.tail(index);
    const auto place = flame::Factored<T>::in(
        recipe.structure, recipe.in_place ? recipe.oriented(stored) : stored, pivots_in(tail));
    return matrices.with(index, [&](const Matrix<const T>& a) {
      return flame::with_factors<T>(recipe, a, place, [&](const Checked<T>& system) {
        store_report(system.report, tail);
        if (system.report.is_scaled != 0) keep_scaled_system(system.scaled, index, extras);
        return is_definite ? check_regular(system.report, recipe.checks_condition) : Verdict{};
      });
    });
  };
  const auto factor_packed = [&](Index index, const Matrix<T>& l, T* packed) {
    const auto keep = [&](const Checked<T>& system) {
      pack_lower(l, packed);
      if (!is_usual<T>(system.report))
        store_report(system.report, extras.add(index, bytes_of<ShortReport>));
      return check_regular(system.report, recipe.checks_condition);
    };
    const auto place = flame::Factored<T>::in(recipe.structure, l, nullptr);
    return matrices.with(index, [&](const Matrix<const T>& a) {
      return flame::with_factors<T>(recipe, a, place, keep);
    });
  };
  const Verdict verdict = share_matrices(count_of(records.outer), rows, cols, 0, [&](Range range) {
    if (!is_packed(call, rows)) return first_failure(range, factor_one);
    const flame::ScratchMatrix<T> l(rows, rows);
    const auto packed = Batch(call.records, 1).vectors<T>(call.records, packed_length(rows));
    return first_failure(range,
                         [&](Index index) { return factor_packed(index, l, packed[index].data); });
  });
  return reporting<Factorize::Result>(verdict, extras.take_all());
}

template <Scalar T>
SolveFactored::Result run(const SolveFactored& call) {
  const KeptFactors<T> kept(call);
  require(kept.rows == kept.cols);
  const Recipe checks{.checks_finite = call.check_finite, .checks_condition = call.check_condition};
  const Solutions<T> solutions(checks, kept.outer(), kept.rows, call.b, call.out, call.keeps_out);
  require(!call.with_triangle || call.structure == Structure::positive_definite);
  const Structure structure = call.with_triangle ? Structure::triangular : call.structure;
  const flame::Op op{call.transposes, call.conjugates};
  const Verdict verdict = kept.share(solutions.columns(), [&](Index index) {
    return kept.with_solver(index, structure, [&](const flame::Solver<T>& solver) {
      return solutions.solve(index, solver, op);
    });
  });
  if (verdict.is_sound()) solutions.deliver();
  return reporting<SolveFactored::Result>(verdict);
}

template <Scalar T>
InvertFactored::Result run(const InvertFactored& call) {
  const KeptFactors<T> kept(call);
  const Index n = kept.rows;
  require(kept.cols == n);
  const Recipe checks{.checks_finite = call.check_finite, .checks_condition = call.check_condition};
  const Inverses<T> inverses(checks, kept.outer(), n, call.out, call.keeps_out);
  const Verdict verdict = kept.for_each(n, [&](Index index, const Checked<T>& system) {
    return inverses.invert(index, system, flame::ScratchMatrix<T>(n, n));
  });
  if (verdict.is_sound()) inverses.deliver();
  return reporting<InvertFactored::Result>(verdict);
}

template <Scalar T>
DeterminantOfFactors::Result run(const DeterminantOfFactors& call) {
  const KeptFactors<T> kept(call);
  require(kept.rows == kept.cols);
  Determinants<T> determinants(call, kept.outer());
  const Verdict verdict = kept.for_each(
      0, [&](Index index, const Checked<T>& system) { return determinants.record(index, system); });
  return reporting<DeterminantOfFactors::Result>(verdict, determinants.value, determinants.log);
}

template <Scalar T>
ConditionOfFactors::Result run(const ConditionOfFactors& call) {
  const KeptFactors<T> kept(call);
  require(kept.rows == kept.cols);
  const flame::ScratchVector<Real<T>> each(count_of(kept.outer()));
  kept.for_each(0, [&](Index index, Checked<T> system) {
    if (is_packed(call, kept.rows) && system.report.norm == 0)
      system.report.norm = norm_from_factor(system.plain.a.matrix);
    each[index] = system.report.finding() == Finding::breakdown ? 0 : system.reciprocal_condition();
    return Verdict{};
  });
  double least = 1;
  for (Index i = 0; i < each.size; ++i) least = -flame::greater_or_nan<double>(-least, -each[i]);
  return {least};
}

template <Scalar T>
ShowFactor::Result run(const ShowFactor& call) {
  using enum flame::ShownFactor;
  const KeptFactors<T> kept(call);
  const Index rows = kept.rows;
  const Index steps = smaller(rows, kept.cols);
  const bool is_lu = call.structure == Structure::general;
  const bool is_cholesky = call.structure == Structure::positive_definite;
  if (call.which == perm || call.which == p) {
    require(!is_cholesky);
    const Permutations<T> out(call.out, kept.outer(), rows);
    kept.for_each(0, [&](Index index, const Checked<T>& system) {
      const flame::ScratchVector<Pivot> order(rows);
      flame::unpack_row_order(system.plain, order);
      out.write(index, order);
      return Verdict{};
    });
    return {};
  }
  const auto out = array::stack_of<T>(call.out);
  require(out.first.rows == (call.which == u ? steps : rows) &&
          out.first.cols == (call.which == l ? steps : kept.cols) &&
          (call.which != d || !(is_lu || is_cholesky)) &&
          std::ranges::equal(out.outer, kept.outer(), {}, &array::Axis::size, &array::Axis::size));
  if (is_cholesky && !call.spent.is_given()) {
    // These need no pivots and no report, which take longer to read than a tiny matrix.
    const bool packed = is_packed(call, rows);
    const auto lower = records_of(call, rows, rows).template stack<T>();
    share_matrices(out.count(), rows, rows, 0, [&](Range range) {
      for (Index i = range.first; i < range.end(); ++i) {
        if (packed) {
          unpack_lower(lower[i].data, call.which == u,
                       call.which == u ? out[i].transposed() : out[i]);
          continue;
        }
        flame::unpack_upper<T>({lower[i].transposed(), call.which == u},
                               call.which == u ? out[i] : out[i].transposed());
      }
      return Verdict{};
    });
    return {};
  }
  const auto unpack = call.which == l   ? flame::unpack_l<T>
                      : call.which == u ? flame::unpack_u<T>
                                        : flame::unpack_d<T>;
  const Verdict verdict = kept.for_each(0, [&](Index index, const Checked<T>& system) {
    unpack(system.plain, out[index]);
    const bool is_finite = is_cholesky || flame::is_finite<T>(flame::whole(out[index]));
    return Verdict{is_finite ? Finding::sound : Finding::overflow};
  });
  return {verdict.finding, verdict.matrix};
}

}  // namespace aocl::node
