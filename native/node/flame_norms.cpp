// Passes over whole matrices: @aocl/flame's norm, and the checks of inputs and results.
#include "flame/accuracy/p_norm.hpp"
#include "flame/accuracy/structure.hpp"
#include "flame/support/norms.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

/// Its note is 1 if all elements are finite.
struct Finite {
  static constexpr const char* name = "finite";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto a = read_stack<const T>(arguments);
    double* notes = read_notes(arguments, 1);
    return [=] {
      bool finite = true;
      for_each_matrix(a,
                      [&](Index i) { finite = finite && flame::is_finite<T>(flame::whole(a[i])); });
      notes[0] = finite ? 1 : 0;
    };
  }
};

}  // namespace

void export_flame_norms(Napi::Object exports) { export_operation<Finite>(exports); }

}  // namespace aocl::node
