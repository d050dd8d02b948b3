// The bodies of lu, cholesky and ldl, and of the methods of what they return.
#include <cstring>

#include "call/checks/pivots.hpp"
#include "flame/support/norms.hpp"
#include "generated/operations/flame_factors.hpp"
#include "node/flame/answers.hpp"
#include "node/flame/records.hpp"

namespace aocl::node {
namespace {

using flame::Checked;
using flame::Report;

/// The tail of a record is this much of its report, and then any pivots.
struct ShortReport {
  double condition;
  double norm;
  std::int32_t column;
  Finding finding;
  std::uint8_t norm_exponent;
  std::uint8_t is_scaled;
  std::uint8_t is_fragile;
};
static_assert(sizeof(ShortReport) == 24, "as in factors.ts");

void store_report(const Report& report, std::byte* tail) {
  const ShortReport kept{report.condition,
                         report.norm,
                         static_cast<std::int32_t>(report.column),
                         report.finding(),
                         static_cast<std::uint8_t>(report.norm_exponent),
                         static_cast<std::uint8_t>(report.is_scaled != 0),
                         static_cast<std::uint8_t>(report.is_fragile != 0)};
  std::memcpy(tail, &kept, sizeof kept);
}

Report report_in(const std::byte* tail) {
  ShortReport kept;
  std::memcpy(&kept, tail, sizeof kept);
  const auto wide = [](auto number) { return static_cast<double>(number); };
  const auto finding = std::min(kept.finding, Finding::ill_conditioned);
  return {wide(finding),
          0,
          wide(kept.column),
          kept.condition,
          kept.norm,
          wide(kept.norm_exponent),
          wide(kept.is_scaled),
          wide(kept.is_fragile)};
}

Pivot* pivots_in(std::byte* tail) { return reinterpret_cast<Pivot*>(tail + sizeof(ShortReport)); }

Records records_of(const auto& call, Index rows, Index cols) {
  const Index pivots = call.structure == Structure::positive_definite ? 0 : smaller(rows, cols);
  const Index bytes = bytes_of<ShortReport> + pivots * bytes_of<Pivot>;
  return {call.records, call.spent, rows, cols,
          ceil_div(bytes, array::bytes_in(call.records.element))};
}

/// The matrices of a scaled system, without gaps, and then its integers.
template <Scalar T>
Bytes packed(const flame::ScaledSystem<T>& scaled) {
  const Index n = scaled.matrix.cols;
  const Index matrix_bytes = 2 * n * n * bytes_of<T>;
  Bytes bytes(matrix_bytes + 3 * n * bytes_of<Pivot>);
  const Matrix<T> both = column_major(reinterpret_cast<T*>(bytes.data()), n, 2 * n, n);
  flame::assign(both.left(n), scaled.factors.a.matrix);
  flame::assign(both.from(0, n), scaled.matrix);
  std::memcpy(bytes.data() + matrix_bytes, scaled.factors.pivots, 3 * n * sizeof(Pivot));
  return bytes;
}

/// Factors that have been back in JavaScript, in type T.
template <Scalar T>
class KeptFactors {
 public:
  explicit KeptFactors(const auto& call)
      : rows(call.rows),
        cols(call.cols),
        recipe_{.structure = call.structure, .part = call.part},
        records_(records_of(call, rows, cols)),
        scaled_(call.scaled) {
    require(call.structure < Structure::triangular &&
            (call.structure == Structure::general ? call.part == flame::ReadPart::whole
                                                  : rows == cols));
  }

  const array::Axes& outer() const { return records_.outer; }

  /// Calls `use(index, system)` for each matrix.
  Verdict for_each(Index others, FunctionRef<Verdict(Index, const Checked<T>&)> use) const {
    return share_matrices(count_of(outer()), rows, cols, others, [&](Range range) {
      return first_failure(range, [&](Index index) {
        const array::View stored = records_.factors(index);
        const array::Converted<T> converted(stored);
        const Matrix<T> a = matrix_in(converted);
        std::byte* tail = records_.tail(index);
        Checked<T> system{flame::Factored<T>::in(recipe_.structure,
                                                 records_.is_in_place() ? recipe_.oriented(a) : a,
                                                 pivots_in(tail)),
                          {},
                          {}};
        system.report = report_in(tail);
        require_pivots(system.plain);
        if (system.report.is_scaled == 0) return use(index, system);

        const array::View both{scaled_.data, stored.element, {{cols, 1}, {2 * cols, cols}}};
        Pivot* integers = integers_after(both);
        const array::Converted<T> matrices(both);
        system.scaled =
            flame::ScaledSystem<T>::in(recipe_.structure, matrix_in(matrices), integers);
        require_pivots(system.scaled.factors);
        return use(index, system);
      });
    });
  }

  Index rows;
  Index cols;

 private:
  static void require_pivots(const flame::Factored<T>& f) {
    const Index n = f.a.matrix.rows;
    if (f.structure == Structure::general) {
      call::require_rows({"pivots", 0}, f.pivots, {0, smaller(n, f.a.matrix.cols)}, 1, n);
    } else if (f.structure != Structure::positive_definite) {
      call::require_blocks({"pivots", 0}, {f.pivots, n, 1}, Uplo::lower);
    }
  }

  /// Throws unless `scaled_` holds what `packed` makes.
  Pivot* integers_after(const array::View& matrices) const {
    const auto all = array::vector_of<Pivot>(scaled_);
    const Index first = matrices.size() * (array::bytes_in(matrices.element) / bytes_of<Pivot>);
    require(rows == cols && all.stride == 1 && all.size == first + 3 * cols &&
            reinterpret_cast<std::uintptr_t>(all.data) % alignof(double) == 0);
    return all.data + first;
  }

  Recipe recipe_;
  Records records_;
  const ArrayArgument& scaled_;
};

}  // namespace

template <Scalar T>
Factorize::Result run(const Factorize& call) {
  const auto [rows, cols] = Sides(call.a);
  const Records records = records_of(call, rows, cols);
  const bool is_definite = call.structure == Structure::positive_definite;
  require(
      call.structure < Structure::triangular &&
      (call.structure == Structure::general ? call.part == flame::ReadPart::whole : rows == cols) &&
      (is_definite || records.outer.empty()) &&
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
  Bytes scaled;
  const auto factor_one = [&](Index index) {
    const Matrix<T> stored = array::matrix_of<T>(records.factors(index));
    std::byte* tail = records.tail(index);
    const auto place = flame::Factored<T>::in(
        recipe.structure, recipe.in_place ? recipe.oriented(stored) : stored, pivots_in(tail));
    return matrices.with(index, [&](const Matrix<const T>& a) {
      return flame::with_factors<T>(recipe, a, place, [&](const Checked<T>& system) {
        store_report(system.report, tail);
        if (system.report.is_scaled != 0) scaled = packed(system.scaled);
        return is_definite ? check_regular(system.report, recipe.checks_condition) : Verdict{};
      });
    });
  };
  const Verdict verdict = share_matrices(count_of(records.outer), rows, cols, 0, [&](Range range) {
    return first_failure(range, factor_one);
  });
  return reporting<Factorize::Result>(verdict, std::move(scaled));
}

template <Scalar T>
SolveFactored::Result run(const SolveFactored& call) {
  const KeptFactors<T> kept(call);
  require(kept.rows == kept.cols);
  const Recipe checks{.checks_finite = call.check_finite, .checks_condition = call.check_condition};
  const Solutions<T> solutions(checks, kept.outer(), kept.rows, call.b, call.out, call.keeps_out);
  const Verdict verdict =
      kept.for_each(solutions.columns(), [&](Index index, const Checked<T>& system) {
        return solutions.solve(index, system, {call.transposes, call.conjugates});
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
  kept.for_each(0, [&](Index index, const Checked<T>& system) {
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
    require(!is_cholesky && kept.outer().empty() && call.out.rank() > 0 &&
            call.out.axes[0].size == rows);
    const flame::ScratchVector<Pivot> order(rows);
    kept.for_each(0, [&](Index, const Checked<T>& system) {
      flame::unpack_row_order(system.plain, order);
      return Verdict{};
    });
    write_permutation<T>(order, call.out);
    return {};
  }
  const auto out = array::stack_of<T>(call.out);
  require(out.first.rows == (call.which == u ? steps : rows) &&
          out.first.cols == (call.which == l ? steps : kept.cols) &&
          (call.which != d || !(is_lu || is_cholesky)) &&
          std::ranges::equal(out.outer, kept.outer(), {}, &array::Axis::size, &array::Axis::size));
  if (is_cholesky && !call.spent.is_given()) {
    // These need no pivots and no report, which take longer to read than a tiny matrix.
    const auto lower = records_of(call, rows, rows).template stack<T>();
    share_matrices(out.count(), rows, rows, 0, [&](Range range) {
      for (Index i = range.first; i < range.end(); ++i) {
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
  return {!verdict.is_sound()};
}

}  // namespace aocl::node
