// The body of solveTriangular.
#include "generated/operations/blis_triangles.hpp"
#include "node/flame/answers.hpp"

namespace aocl::node {

template <Scalar T>
SolveTriangular::Result run(const SolveTriangular& call) {
  const Recipe recipe{.structure = Structure::triangular,
                      .part = call.part,
                      .has_unit_diagonal = call.unit_diagonal,
                      .checks_finite = call.check_finite,
                      .checks_condition = call.check_condition};
  return reporting<SolveTriangular::Result>(
      solve_each<T>(recipe, call.part == flame::ReadPart::whole, {call.transposes, call.conjugates},
                    call.a, call.b, call.out, call.keeps_out));
}

}  // namespace aocl::node
