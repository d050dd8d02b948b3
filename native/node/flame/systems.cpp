// The bodies of solve, solveBanded, inv, det and slogdet.
#include "generated/operations/flame_systems.hpp"
#include "node/flame/answers.hpp"

namespace aocl::node {

template <Scalar T>
SolveSystem::Result run(const SolveSystem& call) {
  require(call.width == 0 || call.width == 1);
  const bool is_factored_in_full = call.structure < Structure::triangular;
  const Recipe recipe{
      .structure = call.structure,
      .part = call.structure == Structure::general ? flame::ReadPart::whole : call.part,
      .symmetry_tolerance = symmetry_tolerance(call.a),
      .below = call.width,
      .above = call.width,
      .checks_finite = call.check_finite,
      .checks_condition = call.check_condition,
      .in_place =
          is_factored_in_full && is_spent<T>(call.spent, call.a) && !call.a.is_near(call.b)};
  return reporting<SolveSystem::Result>(solve_each<T>(recipe, call.check_zeros, flame::as_it_is,
                                                      call.a, call.b, call.out, call.keeps_out));
}

template <Scalar T>
SolveBanded::Result run(const SolveBanded& call) {
  const Index diagonals = Sides(call.ab).rows;
  require(call.below >= 0 && call.below < diagonals);
  const Recipe recipe{.structure = Structure::band,
                      .below = call.below,
                      .above = diagonals - 1 - call.below,
                      .by_diagonals = true,
                      .checks_finite = call.check_finite,
                      .checks_condition = call.check_condition};
  return reporting<SolveBanded::Result>(
      solve_each<T>(recipe, false, flame::as_it_is, call.ab, call.b, call.out, call.keeps_out));
}

template <Scalar T>
Invert::Result run(const Invert& call) {
  const auto [rows, n] = Sides(call.a);
  require(rows == n && call.structure < Structure::triangular);
  if (n == 0) return {};
  const Recipe recipe{
      .structure = call.structure,
      .part = call.structure == Structure::general ? flame::ReadPart::whole : call.part,
      .symmetry_tolerance = symmetry_tolerance(call.a),
      .checks_finite = call.check_finite,
      .checks_condition = call.check_condition,
      .in_place = is_spent<T>(call.spent, call.a)};
  const Inverses<T> inverses(recipe, outer_axes(call.a), n, call.out, call.keeps_out);
  const Verdict verdict =
      for_each_factored<T>(recipe, call.a, n, [&](Index index, const flame::Checked<T>& system) {
        return inverses.invert(index, system, system.plain.a.matrix);
      });
  if (verdict.is_sound()) inverses.deliver();
  return reporting<Invert::Result>(verdict);
}

template <Scalar T>
Determinant::Result run(const Determinant& call) {
  const auto [rows, cols] = Sides(call.a);
  require(rows == cols);
  const Recipe recipe{.checks_finite = call.check_finite,
                      .in_place = is_spent<T>(call.spent, call.a)};
  Determinants<T> determinants(call, outer_axes(call.a));
  const Verdict verdict =
      for_each_factored<T>(recipe, call.a, 0, [&](Index index, const flame::Checked<T>& system) {
        return determinants.record(index, system);
      });
  return reporting<Determinant::Result>(verdict, determinants.value, determinants.log);
}

}  // namespace aocl::node
