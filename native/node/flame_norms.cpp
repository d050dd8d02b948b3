// Passes over whole matrices: @aocl/flame's norm, and the checks of inputs and results.
#include "flame/accuracy/p_norm.hpp"
#include "flame/accuracy/structure.hpp"
#include "flame/support/norms.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

/// The p-norm of each column of a matrix, for any p as NumPy has it.
struct ColumnNorms {
  static constexpr const char* name = "columnNorms";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto p = arguments.template scalar<double>();
    const auto a = read_stack<const T>(arguments);
    require(a.outer.empty());
    double* norms = read_vectors<double>(arguments, a, a.first.cols).first.data;
    return [=] {
      for (Index j = 0; j < a.first.cols && !cancelled(); ++j)
        norms[j] = flame::p_norm(column(a.first, j), p);
    };
  }
};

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

/// Looks for elements outside a band that are not 0. For the part below it and then the part above,
/// its notes are the matrix, row and column of one, or -1.
struct OutsideBand {
  static constexpr const char* name = "outsideBand";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Index below = call::size({"kl", 0}, arguments.integer("kl"));
    const Index above = call::size({"ku", 0}, arguments.integer("ku"));
    const auto a = read_stack<const T>(arguments);
    double* notes = read_notes(arguments, 6);
    return [=] {
      const auto search = [&](Index first, Index last, double* found) {
        found[0] = -1;
        for (Index i = 0; i < a.count() && found[0] < 0 && !cancelled(); ++i) {
          const auto place = flame::find_nonzero<T>({a[i], first, last});
          if (!place) continue;
          found[0] = static_cast<double>(i);
          found[1] = static_cast<double>(place->row);
          found[2] = static_cast<double>(place->col);
        }
      };
      search(a.first.rows, -below - 1, notes);
      search(-above - 1, a.first.cols, notes + 3);
    };
  }
};

}  // namespace

void export_flame_norms(Napi::Object exports) {
  export_operation<ColumnNorms>(exports);
  export_operation<Finite>(exports);
  export_operation<OutsideBand>(exports);
}

}  // namespace aocl::node
