// The native halves of solve, inv, det, solveTriangular and the factorizations behind them.
#include "node/flame_factors.hpp"

namespace aocl::node {
namespace {

/// Copies A, or its conjugate, into the factors' place, and takes the first step.
struct Factor {
  static constexpr const char* name = "factor";
  static constexpr std::size_t arrays = 6;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const flame::FactorRequest<T> wanted{
        .original = {},
        .conjugated = arguments.integer("conjugate") != 0,
        .symmetry_tolerance = arguments.template scalar<Real<T>>(),
        .refuses_non_finite = arguments.integer("checkFinite") != 0,
        .wants_condition = arguments.integer("checkCondition") != 0,
        .wants_norm = arguments.integer("norm") != 0};
    const FactorStack<T> factors(arguments);
    const auto a = read_stack<const T>(arguments);
    Stack<T> place = factors.stored;
    if (factors.structure == Structure::band) place.first = place.first.from(factors.below, 0);
    const bool in_place = is_same_or_apart(place, a);
    return [=] {
      factors.for_each(0, [&](Index i) {
        flame::FactorRequest<T> request = wanted;
        if (!in_place) request.original = factors.as_matrix(a[i]);
        factors.report(i) = flame::factor_checked(factors.plain(i), request);
      });
    };
  }
};

/// The second step, for the matrices that want it. It can then factor them as they are too.
struct FactorScaled {
  static constexpr const char* name = "factorScaled";
  static constexpr std::size_t arrays = 5;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool plain_too = arguments.integer("plain") != 0;
    const FactorStack<T> factors(arguments);
    require(factors.scaled.count() > 0);
    return [=] {
      factors.for_each(0, [&](Index i) {
        if (factors.report(i).finding() != Finding::wants_scaling) return;
        flame::factor_scaled(factors.plain(i), factors.scaled_system(i), factors.report(i));
        if (plain_too) factors.plain(i).factor();
      });
    };
  }
};

/// The reciprocal condition number of each matrix.
struct Condition {
  static constexpr const char* name = "condition";
  static constexpr std::size_t arrays = 6;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const FactorStack<T> factors(arguments);
    const auto notes = read_vectors<double>(arguments, factors.stored, 1);
    return [=] {
      factors.for_each(
          0, [&](Index i) { notes[i](0, 0) = factors.checked(i).reciprocal_condition(); });
    };
  }
};

struct Solve {
  static constexpr const char* name = "solve";
  static constexpr std::size_t arrays = 9;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const flame::Op op{arguments.integer("trans") != 0, arguments.integer("trans") != 0};
    const Tolerated tolerated(arguments);
    const FactorStack<T> factors(arguments);
    const Solutions<T> sides(arguments, factors.stored);
    double* notes = read_notes(arguments, 2);
    require(sides.x.first.rows == factors.rows);
    return [=] {
      if (sides.x.count() == 0) return;
      factors.find_first(notes, sides.x.first.cols, [&](Index i) {
        return tolerated(factors.checked(i).solve(op, sides.b[i], sides.x[i]));
      });
      if (notes[0] == 0) sides.deliver();
    };
  }
};

/// The result may be the factors themselves.
struct Invert {
  static constexpr const char* name = "invert";
  static constexpr std::size_t arrays = 7;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const FactorStack<T> factors(arguments);
    const auto out = read_stack<T>(arguments);
    double* notes = read_notes(arguments, 2);
    require(factors.structure < Structure::triangular);
    is_same_or_apart(out, factors.stored);
    return [=] {
      if (out.count() == 0) return;
      factors.find_first(notes, factors.cols,
                         [&](Index i) { return factors.checked(i).invert(out[i]); });
    };
  }
};

/// Its notes are a report.
struct SolveTriangular {
  static constexpr const char* name = "solveTriangular";
  static constexpr std::size_t arrays = 5;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool lower = arguments.integer("lower") != 0;
    const bool unit = arguments.integer("unitDiagonal") != 0;
    const bool conjugate = arguments.integer("conjugate") != 0;
    const Tolerated tolerated(arguments);
    const auto a = read_matrix<const T>(arguments);
    const Solutions<T> sides(arguments, a);
    auto* report = reinterpret_cast<Report*>(read_notes(arguments, Report::length));
    require(a.first.rows == a.first.cols && a.first.rows == sides.x.first.rows);
    return [=] {
      const flame::FactorRequest<T> request{.original = {},
                                            .refuses_non_finite = !tolerated.non_finite,
                                            .wants_condition = !tolerated.ill_conditioned};
      *report = flame::solve_triangular_checked<T>({{a.first, conjugate}, lower, unit}, request,
                                                   sides.b.first, sides.x.first);
      report->set(tolerated(report->finding()));
      if (report->finding() == Finding::sound) sides.deliver();
    };
  }
};

}  // namespace

void export_flame_systems(Napi::Object exports) {
  export_operation<Factor>(exports);
  export_operation<FactorScaled>(exports);
  export_operation<Condition>(exports);
  export_operation<Solve>(exports);
  export_operation<Invert>(exports);
  export_operation<SolveTriangular>(exports);
}

}  // namespace aocl::node
