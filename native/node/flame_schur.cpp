// The native halves of schur, qz, hessenberg and the matrix functions, on the terms of
// flame_spectra.cpp.
#include "flame/flame.hpp"
#include "flame/functions/functions.hpp"
#include "node/flame_stacks.hpp"

namespace aocl::node {
namespace {

using flame::Matrix;

/// Of A, or of a pencil. With `reorders`, they are Schur forms already, and the chosen eigenvalues
/// are moved to the front.
struct Schur {
  static constexpr const char* name = "schur";
  static constexpr std::size_t arrays = 8;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const bool reorders = arguments.integer("reorders") != 0;
    const Stack<T> stack = read_square<T>(arguments);
    const Index n = stack.first.rows;
    const flame::Pencil<T> pencil{stack.first, read_optional<T>(arguments, n, n),
                                  read_optional<T>(arguments, n, n),
                                  read_optional<T>(arguments, n, n)};
    const flame::Quotients<T> values{
        flame::Spectrum<Real<T>>::of(
            {read_vectors<flame::Complex<T>>(arguments, stack, n).first.data, n, 1}),
        column(read_vectors<T>(arguments, stack, n).first, 0)};
    const flame::Flag* chosen = read_vectors<flame::Flag>(arguments, stack, n).first.data;
    double* notes = read_vectors<double>(arguments, stack, 1).first.data;
    return [=] {
      const auto& [a, b, q, z] = pencil;
      const bool failed = b.empty()  ? (reorders ? !flame::move_to_front(a, z, chosen)
                                                 : flame::decompose_schur(a, z) != 0)
                          : reorders ? !flame::move_to_front_of_pencil(pencil, chosen)
                                     : flame::decompose_pencil(pencil) != 0;
      notes[0] = failed ? 1 : 0;
      b.empty() ? flame::read_eigenvalues<T>(a, values.alpha)
                : flame::read_quotients<T>(a, b, values);
    };
  }
};

struct Hessenberg {
  static constexpr const char* name = "hessenberg";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Matrix<T> a = read_square<T>(arguments).first;
    const Matrix<T> q = read_square<T>(arguments).first;
    require(q.rows == a.rows);
    return [=] {
      const flame::ScratchVector<T> tau(larger(a.rows - 1, 0));
      flame::reduce_to_hessenberg(a, {0, a.rows}, tau);
      flame::assign(q, a);
      flame::expand_hessenberg<T>(q, {0, a.rows}, tau);
      flame::fill(flame::Banded<T>{a, a.rows, -2}, 0);
    };
  }
};

struct Exponential {
  static constexpr const char* name = "expm";
  static constexpr std::size_t arrays = 1;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    return [a = read_square<T>(arguments).first] { flame::exponential(a); };
  }
};

/// Its note is an Outcome.
struct SquareRoot {
  static constexpr const char* name = "sqrtm";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Stack<T> a = read_square<T>(arguments);
    double* notes = read_vectors<double>(arguments, a, 1).first.data;
    return [=] { notes[0] = static_cast<int>(flame::square_root(a.first)); };
  }
};

/// So is this one's.
struct Sylvester {
  static constexpr const char* name = "solveSylvester";
  static constexpr std::size_t arrays = 4;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Stack<T> a = read_square<T>(arguments);
    const Matrix<T> b = read_square<T>(arguments).first;
    const Matrix<T> c = read_optional<T>(arguments, a.first.rows, b.rows);
    double* notes = read_vectors<double>(arguments, a, 1).first.data;
    return [=] {
      if (!c.empty()) notes[0] = static_cast<int>(flame::solve_general_sylvester(a.first, b, c));
    };
  }
};

}  // namespace

void export_flame_schur(Napi::Object exports) {
  export_operation<Schur>(exports);
  export_operation<Hessenberg>(exports);
  export_operation<Exponential>(exports);
  export_operation<SquareRoot>(exports);
  export_operation<Sylvester>(exports);
}

}  // namespace aocl::node
