// What lu, cholesky and ldl keep of each matrix, and how their methods get it back.
#pragma once

#include "call/checks/pivots.hpp"
#include "flame/streamed/streamed.hpp"
#include "generated/tuned/converted.hpp"
#include "node/flame/answers.hpp"
#include "node/flame/extras.hpp"
#include "node/flame/packed_factors.hpp"
#include "node/flame/records.hpp"

namespace aocl::node {

using flame::Checked;

Records records_of(const auto& call, Index rows, Index cols) {
  if (is_packed(call, rows)) return {call.records, call.spent, packed_length(rows), 1, 0};
  const Index pivots = call.structure == Structure::positive_definite ? 0 : smaller(rows, cols);
  const Index bytes = bytes_of<ShortReport> + pivots * bytes_of<Pivot>;
  return {call.records, call.spent, rows, cols,
          ceil_div(bytes, array::bytes_in(call.records.element))};
}

/// The extra of a scaled system is its two matrices, without gaps, and then its integers.
inline Index scaled_system_bytes(Index n, Index element_bytes) {
  return 2 * n * n * element_bytes + 3 * n * bytes_of<Pivot>;
}

template <Scalar T>
void keep_scaled_system(const flame::ScaledSystem<T>& scaled, Index index, ExtrasWriter& extras) {
  const Index n = scaled.matrix.cols;
  auto* entry = reinterpret_cast<T*>(extras.add(index, scaled_system_bytes(n, bytes_of<T>)));
  const Matrix<T> both = column_major(entry, n, 2 * n, n);
  flame::assign(both.left(n), scaled.factors.a.matrix);
  flame::assign(both.from(0, n), scaled.matrix);
  std::copy_n(scaled.factors.pivots, 3 * n, reinterpret_cast<Pivot*>(entry + 2 * n * n));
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
        extras_(call.extras),
        is_packed_(is_packed(call, rows)) {
    require(call.structure < Structure::triangular &&
            (call.structure == Structure::general ? call.part == flame::ReadPart::whole
                                                  : rows == cols));
  }

  const array::Axes& outer() const { return records_.outer; }

  /// Calls `body(index)` for each matrix.
  Verdict share(Index others, FunctionRef<Verdict(Index)> body) const {
    return share_matrices(count_of(outer()), rows, cols, others,
                          [&](Range range) { return first_failure(range, body); });
  }

  /// Calls `use(index, system)` for each.
  Verdict for_each(Index others, FunctionRef<Verdict(Index, const Checked<T>&)> use) const {
    return share(others, [&](Index index) {
      return with(index, [&](const Checked<T>& system) { return use(index, system); });
    });
  }

  Verdict with(Index index, flame::FactorUse<T> use) const {
    const array::View stored = factors(index);
    const array::Converted<T> converted(stored);
    if (is_packed_) {
      const flame::ScratchMatrix<T> l(rows, rows);
      unpack_lower<T>(converted.matrix().data, false, l);
      const std::byte* kept = find_extra(extras_, index, bytes_of<ShortReport>);
      return use({flame::Factored<T>::in(recipe_.structure, l, nullptr),
                  {},
                  kept != nullptr ? report_in(kept) : Report{}});
    }
    std::byte* tail = records_.tail(index);
    Checked<T> system{
        flame::Factored<T>::in(recipe_.structure, matrix_in(converted), pivots_in(tail)),
        {},
        report_in(tail)};
    require_pivots(system.plain.pivots);
    if (system.report.is_scaled == 0) return use(system);

    const auto [both, integers] = scaled_system(index);
    const array::Converted<T> matrices(both);
    system.scaled = flame::ScaledSystem<T>::in(recipe_.structure, matrix_in(matrices), integers);
    return use(system);
  }

  /// Calls `use(solver)`, with the factors taken as this structure. Large ones of a narrower type
  /// are converted a block at a time.
  Verdict with_solver(Index index, Structure structure,
                      FunctionRef<Verdict(const flame::Solver<T>&)> use) const {
    if (rows <= tuned::converted::block(1) || is_packed_ || factors(index).template holds<T>()) {
      return with(index, [&](Checked<T> system) {
        system.plain.structure = structure;
        return flame::with_solver(system, use);
      });
    }
    std::byte* tail = records_.tail(index);
    const Report report = report_in(tail);
    const auto use_streamed = [&](const array::View& stored, const Pivot* pivots,
                                  const std::optional<flame::ScaledBlocks<T>>& scaled) {
      require_pivots(pivots);
      const ConvertedBlocks<T> blocks(stored);
      const auto substitute = [&](flame::Op op, const Matrix<T>& b) {
        flame::solve_streamed(structure, blocks.streamed(), pivots, op, b);
      };
      return use({structure, report, substitute, scaled});
    };
    if (report.is_scaled == 0) return use_streamed(factors(index), pivots_in(tail), std::nullopt);

    const auto [both, integers] = scaled_system(index);
    const ConvertedBlocks<T> matrix(part(both, 1, cols, cols));
    const auto for_each = [&](Index sides, flame::BlockUse<T> use_block) {
      flame::for_each_streamed(matrix.streamed(), cols, sides, use_block);
    };
    return use_streamed(part(both, 1, 0, cols), integers,
                        flame::ScaledBlocks<T>{for_each, integers + cols, integers + 2 * cols});
  }

  Index rows;
  Index cols;

 private:
  /// Those of a symmetric kind are in the lower triangle.
  array::View factors(Index index) const {
    const bool is_turned = records_.is_in_place() && recipe_.part == flame::ReadPart::upper;
    return is_turned ? transposed(records_.factors(index)) : records_.factors(index);
  }

  /// The two matrices of its extra, side by side, and the integers.
  std::pair<array::View, Pivot*> scaled_system(Index index) const {
    const array::Element element = records_.factors(index).element;
    std::byte* entry = find_extra(extras_, index, scaled_system_bytes(cols, bytes_in(element)));
    require(entry != nullptr && rows == cols);
    auto* integers = reinterpret_cast<Pivot*>(entry + 2 * cols * cols * bytes_in(element));
    require_pivots(integers);
    return {{entry, element, {{cols, 1}, {2 * cols, cols}}}, integers};
  }

  void require_pivots(const Pivot* pivots) const {
    if (recipe_.structure == Structure::general) {
      call::require_rows({"pivots", 0}, pivots, {0, smaller(rows, cols)}, 1, rows);
    } else if (recipe_.structure != Structure::positive_definite) {
      call::require_blocks({"pivots", 0}, {pivots, rows, 1}, Uplo::lower);
    }
  }

  Recipe recipe_;
  Records records_;
  const ArrayArgument& extras_;
  bool is_packed_;
};

}  // namespace aocl::node
