// The arguments that the operations on square systems share.
#pragma once

#include <atomic>

#include "call/checks/pivots.hpp"
#include "flame/blas.hpp"
#include "flame/checked/checked.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {

using flame::Finding;
using flame::Pivot;
using flame::Report;
using flame::Structure;

/// The findings about a solution that the user has chosen to live with.
struct Tolerated {
  template <std::size_t Count>
  explicit Tolerated(Arguments<Count>& arguments)
      : non_finite(arguments.integer("checkFinite") == 0),
        ill_conditioned(arguments.integer("checkCondition") == 0) {}

  Finding operator()(Finding finding) const {
    return (finding == Finding::overflow && non_finite) ||
                   (finding == Finding::ill_conditioned && ill_conditioned)
               ? Finding::sound
               : finding;
  }

  bool non_finite;
  bool ill_conditioned;
};

/// Solutions are found in `x`, so that a failure leaves the user's `out` as it was. Without one
/// those are the same.
template <Scalar T>
struct Solutions {
  template <class U>
  Solutions(auto& arguments, const Stack<U>& a)
      : b(read_stack<const T>(arguments)),
        x(read_stack<T>(arguments)),
        out(read_stack<T>(arguments)) {
    x.require_outer_shape_of(a);
    is_same_or_apart(out, b);
    call::apart(out.extent, a.extent);
    is_same_or_apart(out, x);
  }

  void deliver() const {
    if (out.first.data != x.first.data)
      for_each_matrix(out, [&](Index i) { flame::assign(out[i], x[i]); });
  }

  Stack<const T> b;
  Stack<T> x;
  Stack<T> out;
};

/// See factors.ts in @aocl/flame.
template <Scalar T>
struct FactorStack {
  explicit FactorStack(auto& arguments)
      : structure(static_cast<Structure>(
            call::between({"structure", 0}, arguments.integer("structure"), 0, 5))),
        below(call::size({"kl", 0}, arguments.integer("kl"))),
        stored(read_stack<T>(arguments)),
        rows(structure == Structure::band ? stored.first.cols : stored.first.rows),
        cols(stored.first.cols),
        pivots(read_vectors<Pivot>(arguments, stored, smaller(rows, cols))),
        reports(read_vectors<double>(arguments, stored, Report::length)),
        scaled(read_stack<T>(arguments)),
        scaled_integers(read_stack<Pivot>(arguments)) {
    require(rows <= call::largest_order && (structure == Structure::general || rows == cols));
    require(structure != Structure::band || stored.first.rows > 2 * below);
    if (scaled.count() == 0) return;
    scaled.require_outer_shape_of(stored);
    scaled_integers.require_outer_shape_of(stored);
    const MatrixView<Pivot> integers = scaled_integers.first;
    require(rows == cols && scaled.first.rows == stored.first.rows &&
            scaled.first.cols == 2 * cols && integers.rows == 3 * cols && integers.cols == 1 &&
            integers.has_dense_columns());
  }

  /// A band is stored by its diagonals, of which `above` are over the main one.
  template <class U>
  flame::Banded<U> as_matrix(const MatrixView<U>& a) const {
    if (structure == Structure::general) return flame::whole(a);
    if (structure != Structure::band) return flame::lower_part(a);
    const Index above = a.rows - 1 - below;
    return {{a.data + above * a.row_stride, rows, cols, a.row_stride, a.col_stride - a.row_stride},
            below,
            above};
  }

  flame::Factored<T> plain(Index index) const {
    return {structure, as_matrix(stored[index]), pivots[index].data};
  }

  /// R A C is beside its factors. Their pivots are followed by the exponents.
  flame::ScaledSystem<T> scaled_system(Index index) const {
    require(scaled.count() > 0);
    Pivot* integers = scaled_integers[index].data;
    return {as_matrix(scaled[index].from(0, cols)).matrix,
            {structure, as_matrix(scaled[index].left(cols)), integers},
            integers + cols,
            integers + 2 * cols};
  }

  Report& report(Index index) const { return *reinterpret_cast<Report*>(reports[index].data); }

  /// For factors that have been back in JavaScript.
  flame::Checked<T> checked(Index index) const {
    require(rows == cols);
    flame::Checked<T> system{plain(index), {}, report(index)};
    const bool is_scaled = system.report.is_scaled != 0;
    if (is_scaled) system.scaled = scaled_system(index);
    const Pivot* given = is_scaled ? system.scaled.factors.pivots : system.plain.pivots;
    if (structure == Structure::general || structure == Structure::band)
      call::require_rows({"pivots", 0}, given, {0, rows}, 1, rows);
    if (structure == Structure::symmetric || structure == Structure::hermitian)
      call::require_blocks({"pivots", 0}, {given, rows, 1}, Uplo::lower);
    return system;
  }

  void for_each(Index others, FunctionRef<void(Index)> body) const {
    for_each_problem<T>(reports.count(), stored.first.rows, cols, others, body);
  }

  /// Notes the first finding that is not sound, and the index of its matrix.
  void find_first(double* notes, Index others, FunctionRef<Finding(Index)> body) const {
    constexpr Index kinds = 8;
    constexpr Index none = std::numeric_limits<Index>::max();
    std::atomic<Index> first{none};
    for_each(others, [&](Index i) {
      const Finding finding = body(i);
      if (finding == Finding::sound) return;
      const Index own = i * kinds + static_cast<Index>(finding);
      for (Index seen = first; own < seen && !first.compare_exchange_weak(seen, own);) continue;
    });
    const Index index = first / kinds;
    notes[0] = first == none ? 0 : static_cast<double>(first % kinds);
    notes[1] = static_cast<double>(index);
  }

  Structure structure;
  Index below;
  Stack<T> stored;
  Index rows;
  Index cols;
  Stack<Pivot> pivots;
  Stack<double> reports;
  /// These have no element if no matrix is scaled.
  Stack<T> scaled;
  Stack<Pivot> scaled_integers;
};

}  // namespace aocl::node
