// The native halves of solve, inv, det, and the factorizations behind them. Each operation starts
// with the same description of a stack of factors. See factors.ts in @aocl/flame.
#include "call/pivots.hpp"
#include "flame/blas.hpp"
#include "flame/factored.hpp"
#include "flame/support/parts.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

using flame::Pivot;
using flame::Structure;

template <Scalar T>
struct FactorStack {
  explicit FactorStack(auto& arguments)
      : structure(static_cast<Structure>(
            call::between({"structure", 0}, arguments.integer("structure"), 0, 5))),
        below(call::size({"kl", 0}, arguments.integer("kl"))),
        stored(read_stack<T>(arguments)),
        rows(structure == Structure::band ? stored.first.cols : stored.first.rows),
        cols(stored.first.cols),
        pivots(read_vectors<Pivot>(arguments, stored, smaller(rows, cols))) {
    require(rows <= call::largest_order && (structure == Structure::general || rows == cols));
    require(structure != Structure::band || stored.first.rows > 2 * below);
  }

  flame::Factored<T> operator[](Index index) const {
    const MatrixView<T> a = stored[index];
    if (structure == Structure::general) return {structure, flame::whole(a), pivots[index].data};
    if (structure != Structure::band) return {structure, flame::lower_part(a), pivots[index].data};
    const Index above = a.rows - 1 - below;
    const MatrixView<T> skewed{a.data + above * a.row_stride, rows, cols, a.row_stride,
                               a.col_stride - a.row_stride};
    return {structure, {skewed, below, above}, pivots[index].data};
  }

  /// For factors that have been back in JavaScript.
  flame::Factored<T> checked(Index index) const {
    require(rows == cols);
    const Pivot* given = pivots[index].data;
    if (structure == Structure::general || structure == Structure::band)
      call::require_rows({"pivots", 0}, given, {0, rows}, 1, rows);
    if (structure == Structure::symmetric || structure == Structure::hermitian)
      call::require_blocks({"pivots", 0}, {given, rows, 1}, Uplo::lower);
    return (*this)[index];
  }

  void for_each(Index count, Index others, FunctionRef<void(Index)> body) const {
    for_each_problem<T>(count, stored.first.rows, cols, others, body);
  }

  Structure structure;
  Index below;
  Stack<T> stored;
  Index rows;
  Index cols;
  Stack<Pivot> pivots;
};

/// Copies A, or its conjugate, into the factors' place and factors it. Its notes are the column at
/// which that broke down, or -1, and its norm.
struct Factor {
  static constexpr const char* name = "factor";
  static constexpr std::size_t arrays = 4;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool conjugate = arguments.integer("conjugate") != 0;
    const bool wants_norm = arguments.integer("norm") != 0;
    const FactorStack<T> factors(arguments);
    const auto a = read_stack<const T>(arguments);
    const auto notes = read_vectors<double>(arguments, a, 2);
    Stack<T> place = factors.stored;
    if (factors.structure == Structure::band) place.first = place.first.from(factors.below, 0);
    const bool in_place = is_same_or_apart(place, a);
    return [=] {
      factors.for_each(notes.count(), 0, [&](Index i) {
        const flame::Factored<T> f = factors[i];
        if (!in_place) flame::assign(place[i], a[i]);
        for (Index j = 0; conjugate && j < f.a.width(); ++j)
          flame::conjugate_in_place(f.a.stored(j).as_column());
        notes[i](1, 0) = wants_norm ? f.norm() : 0;
        notes[i](0, 0) = static_cast<double>(f.factor().value_or(-1));
      });
    };
  }
};

/// Replaces the norm in each matrix's notes by its reciprocal condition number.
struct Condition {
  static constexpr const char* name = "condition";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto enough = arguments.template scalar<Real<T>>();
    const FactorStack<T> factors(arguments);
    const auto notes = read_vectors<double>(arguments, factors.stored, 2);
    return [=] {
      factors.for_each(notes.count(), 0, [&](Index i) {
        double& note = notes[i](1, 0);
        note = factors.checked(i).condition(static_cast<Real<T>>(note), enough);
      });
    };
  }
};

struct Solve {
  static constexpr const char* name = "solve";
  static constexpr std::size_t arrays = 4;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const flame::Op op{arguments.integer("trans") != 0, arguments.integer("trans") != 0};
    const FactorStack<T> factors(arguments);
    const auto b = read_stack<const T>(arguments);
    const auto x = read_stack<T>(arguments);
    require(x.first.rows == factors.rows);
    x.require_outer_shape_of(factors.stored);
    call::apart(x.extent, factors.stored.extent);
    const bool in_place = is_same_or_apart(x, b);
    return [=] {
      factors.for_each(x.count(), x.first.cols, [&](Index i) {
        const flame::Factored<T> f = factors.checked(i);
        if (!in_place) flame::assign(x[i], b[i]);
        f.solve(op, x[i]);
      });
    };
  }
};

/// The result may be the factors themselves.
struct Invert {
  static constexpr const char* name = "invert";
  static constexpr std::size_t arrays = 3;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const FactorStack<T> factors(arguments);
    const auto out = read_stack<T>(arguments);
    require(factors.structure < Structure::triangular);
    const bool in_place = is_same_or_apart(out, factors.stored);
    return [=] {
      factors.for_each(out.count(), 0, [&](Index i) {
        flame::Factored<T> f = factors.checked(i);
        if (!in_place) flame::assign(out[i], f.a.matrix);
        f.a.matrix = out[i];
        f.invert();
      });
    };
  }
};

}  // namespace

void export_flame_systems(Napi::Object exports) {
  export_operation<Factor>(exports);
  export_operation<Condition>(exports);
  export_operation<Solve>(exports);
  export_operation<Invert>(exports);
}

}  // namespace aocl::node
