// The distributed routines. packages/scalapack/src/native.ts is their other side, and the ranks
// have agreed on each call before it comes here.
#include <cstdio>

#include "node/arguments.hpp"
#include "scalapack/accuracy/condition.hpp"
#include "scalapack/accuracy/fit.hpp"
#include "scalapack/accuracy/scaled_lu.hpp"
#include "scalapack/accuracy/structure.hpp"
#include "scalapack/spectra/spectra.hpp"

namespace aocl::node {
namespace {

using scalapack::DistributedMatrix;
using DistributedArguments = Arguments<4>;

enum class Distributed : std::uint8_t {
  copy,
  add,
  replicate,
  norm,
  first_zero,
  multiply,
  rank_k_update,
  triangular,
  lu,
  solve_lu,
  invert_lu,
  cholesky,
  qr,
  reflect,
  least_squares,
  eigh,
  svd,
  // From here on, they are the careful ones of the plain names.
  find_above_diagonal,
  find_asymmetry,
  norm_if_balanced,
  cholesky_with_condition,
  triangular_condition,
  scaled_lu,
  solve_scaled_lu,
  fit,
};

void require_fit(bool fits) {
  if (!fits) throw Error(ErrorCode::shape_mismatch, "the matrices do not fit each other");
}

/// Reads a call's numbers and arrays in order.
template <Scalar T>
class DistributedReader {
 public:
  explicit DistributedReader(DistributedArguments& arguments) : arguments_(arguments) {}

  bool flag() { return arguments_.integer("a flag") != 0; }
  T scalar() { return arguments_.scalar<T>(); }
  flame::Op op() { return {flag(), flag()}; }
  Index size() {
    const Index value = arguments_.integer("a size");
    require_fit(value >= 0 && value <= std::numeric_limits<std::int32_t>::max());
    return value;
  }

  /// The grid; for rows and then columns the block, the source, the first index and the size; the
  /// leading dimension; and an `op`.
  DistributedMatrix<T> matrix() {
    const scalapack::Grid& grid = scalapack::grid_numbered(size());
    const auto axis = [&](const scalapack::Group& group, Index rank_step) {
      const auto [block, source, first, count] = std::array{size(), size(), size(), size()};
      require_fit(block > 0 && source < group.size);
      return std::pair{scalapack::Axis{first + count, block, source * block, &group, rank_step},
                       Range{first, count}};
    };
    const auto [rows, some_rows] = axis(grid.down, grid.across.size);
    const auto [cols, some_cols] = axis(grid.across, 1);
    const Index lld = size();
    const auto array = arguments_.array<T>("a matrix");
    const auto local = column_major(array.data, rows.local_size(), cols.local_size(), lld);
    require_fit(lld >= local.rows && call::has_room(array, local.cols, lld, local.rows));
    return DistributedMatrix<T>{local, rows, cols, &grid}.block(some_rows, some_cols).as(op());
  }

  template <class Element>
  flame::Vector<Element> vector(Index count) {
    const auto array = arguments_.array<Element>("a vector");
    require_fit(array.length >= count);
    return {array.data, count, 1};
  }

  std::span<flame::Pivot> pivots(const DistributedMatrix<T>& a, bool are_given) {
    const std::span all(vector<flame::Pivot>(a.steps()).data, a.steps());
    for (const flame::Pivot pivot : all)
      require_fit(!are_given || (pivot >= 1 && pivot <= a.rows.size));
    return all;
  }

 private:
  DistributedArguments& arguments_;
};

template <Scalar T>
bool has_shape(const DistributedMatrix<T>& a, Index rows, Index cols) {
  return a.rows.size == rows && a.cols.size == cols;
}

double info_of(flame::Breakdown breakdown) {
  return static_cast<double>(breakdown.value_or(-1) + 1);
}

/// Rank 0 shows a line that overwrites itself on a terminal, and is gone at the end.
template <Scalar T>
auto progress_for(const DistributedMatrix<T>& a, bool is_wanted) {
  return [shows = is_wanted && a.grid->all.me == 0](double share) {
    if (!shows) return;
    share < 1 ? std::fprintf(stderr, "\r%3.0f%%", 100 * share) : std::fprintf(stderr, "\r    \r");
  };
}

/// The routines of one matrix. Like the next, it returns a norm or LAPACK's `info`.
template <Scalar T>
std::optional<double> run_on_one(Distributed routine, const DistributedMatrix<T>& a,
                                 DistributedReader<T>& in) {
  const bool is_square = a.rows.size == a.cols.size;
  switch (routine) {
    case Distributed::replicate: {
      const auto out = in.template vector<T>(a.rows.size * a.cols.size);
      std::ranges::copy(replicated(a).elements(), out.data);
      return 0;
    }
    case Distributed::norm: return norm(static_cast<flame::NormKind>(in.size() % 4), a);
    case Distributed::first_zero: return info_of(first_zero_on_diagonal(a));
    case Distributed::lu: {
      const auto report = progress_for(a, in.flag());
      return info_of(scalapack::factor_lu(a, in.pivots(a, false), report));
    }
    case Distributed::invert_lu:
      require_fit(is_square);
      return info_of(scalapack::invert_lu<T>(a, in.pivots(a, true)));
    case Distributed::cholesky: require_fit(is_square); return info_of(factor_cholesky(a));
    case Distributed::qr: factor_qr(a, in.template vector<T>(a.steps())); return 0;
    default: return std::nullopt;
  }
}

template <Scalar T>
double run_on_several(Distributed routine, const DistributedMatrix<T>& a,
                      DistributedReader<T>& in) {
  const DistributedMatrix<T> b = in.matrix();
  const auto [m, n] = std::pair{a.rows.size, a.cols.size};
  require_fit(a.grid == b.grid || routine == Distributed::copy);
  switch (routine) {
    case Distributed::copy:
      require_fit(has_shape(b, m, n));
      redistribute(a, b);
      return 0;
    case Distributed::add: {
      require_fit(has_shape(b, m, n));
      const T alpha = in.scalar();
      scalapack::add(b, alpha, a, in.scalar());
      return 0;
    }
    case Distributed::multiply: {
      const DistributedMatrix<T> c = in.matrix();
      require_fit(c.grid == a.grid && b.rows.size == n && has_shape(c, m, b.cols.size));
      const T alpha = in.scalar();
      scalapack::multiply(c, alpha, a, b, in.scalar());
      return 0;
    }
    case Distributed::rank_k_update: {
      require_fit(has_shape(b, m, m));
      const T alpha = in.scalar();
      rank_k_update(b, alpha, a, in.scalar());
      return 0;
    }
    case Distributed::triangular: {
      require_fit(m == n && b.rows.size == n);
      const bool solves = in.flag();
      const scalapack::DistributedTriangle<T> triangle{a, in.flag(), in.flag()};
      const T alpha = in.scalar();
      scalapack::scale(b.local, alpha);
      if (alpha != T{0}) solves ? solve_left(triangle, b) : multiply_left(triangle, b);
      return 0;
    }
    case Distributed::solve_lu: {
      require_fit(m == n && b.rows.size == n);
      const flame::Op op = in.op();
      scalapack::solve_lu<T>(a, in.pivots(a, true), op, b);
      return 0;
    }
    case Distributed::reflect: {
      require_fit(n <= m && b.rows.size == m);
      const flame::Op op = in.op();
      scalapack::apply_reflectors<T>(a, in.template vector<T>(n), op, b);
      return 0;
    }
    case Distributed::least_squares:
      require_fit(b.rows.size == larger(m, n));
      return info_of(solve_least_squares(a, in.flag(), b));
    case Distributed::eigh:
      require_fit(m == n && (b.empty() || has_shape(b, n, n)));
      return diagonalize_hermitian(a, in.template vector<Real<T>>(n), b) ? 0 : 1;
    default: {
      const DistributedMatrix<T> vt = in.matrix();
      require_fit(vt.grid == a.grid && (b.empty() || has_shape(b, m, a.steps())) &&
                  (vt.empty() || has_shape(vt, a.steps(), n)));
      return decompose_singular(a, in.template vector<Real<T>>(a.steps()), b, vt) ? 0 : 1;
    }
  }
}

/// The vector holds the pivots, and then the exponents of the rows and of the columns.
template <Scalar T>
double run_scaled_lu(bool solves, const DistributedMatrix<T>& factors, DistributedReader<T>& in) {
  const Index n = factors.rows.size;
  const DistributedMatrix<T> original = in.matrix();
  const std::optional<DistributedMatrix<T>> b = solves ? std::optional(in.matrix()) : std::nullopt;
  std::int32_t* const record = in.template vector<std::int32_t>(3 * n).data;
  scalapack::ScaledLu<T> lu{original,
                            factors,
                            {record, record + n},
                            {{record + n, record + 2 * n}, {record + 2 * n, record + 3 * n}}};
  const bool has_original = original.grid == factors.grid && has_shape(original, n, n);
  require_fit(has_original || original.empty());
  if (b) {
    require_fit(b->grid == factors.grid && b->rows.size == n &&
                (has_original || lu.units.changes_nothing()));
    for (const flame::Pivot pivot : lu.pivots) require_fit(pivot >= 1 && pivot <= n);
    solve_scaled_lu(lu, *b);
    return 0;
  }
  const double norm = std::real(in.scalar());
  const auto [wants_condition, shows] = std::array{in.flag(), in.flag()};
  require_fit(has_original || norm > 0);
  const double rcond = factor_scaled_lu(lu, {norm, wants_condition, progress_for(factors, shows)});
  std::ranges::copy(lu.units.rows, record + n);
  std::ranges::copy(lu.units.cols, record + 2 * n);
  return rcond;
}

/// Those that judge a condition return its reciprocal, or minus `info` if they break down.
template <Scalar T>
double run_careful(Distributed routine, const DistributedMatrix<T>& a, DistributedReader<T>& in) {
  const auto give = [&](const scalapack::Position& found) {
    const auto out = in.template vector<std::int32_t>(2);
    if (found) std::tie(out[0], out[1]) = *found;
    return found ? 1 : 0;
  };
  const auto right_side = [&] {
    const DistributedMatrix<T> b = in.matrix();
    require_fit(b.grid == a.grid && b.rows.size == larger(a.rows.size, a.cols.size));
    return b;
  };
  require_fit(a.rows.size == a.cols.size || routine == Distributed::fit);
  switch (routine) {
    case Distributed::find_above_diagonal: return give(find_above_diagonal(a));
    case Distributed::find_asymmetry: return give(find_asymmetry(a, in.flag()));
    case Distributed::norm_if_balanced: return norm_if_balanced(a);
    case Distributed::cholesky_with_condition: {
      const auto [breakdown, rcond] = factor_cholesky_with_condition(a);
      return breakdown ? -info_of(breakdown) : rcond;
    }
    case Distributed::triangular_condition: {
      const DistributedMatrix<T> x = right_side();
      return scalapack::triangular_condition<T>({a, in.flag()}, x);
    }
    case Distributed::fit: return fit(a, right_side());
    default: return run_scaled_lu(routine == Distributed::solve_scaled_lu, a, in);
  }
}

/// Numbers: the dtype, the routine, and then its own.
napi_value run_distributed(napi_env env, napi_callback_info info) {
  return bound_call<4>(env, info, "scalapack", [](DistributedArguments& arguments) {
    const auto dtype = static_cast<DType>(arguments.integer("dtype"));
    const auto routine = static_cast<Distributed>(arguments.integer("routine"));
    try {
      arguments.give(with_dtype(dtype, [&]<class T>() {
        DistributedReader<T> in(arguments);
        const DistributedMatrix<T> a = in.matrix();
        if (routine > Distributed::svd) return run_careful(routine, a, in);
        const std::optional<double> result = run_on_one(routine, a, in);
        return result ? *result : run_on_several(routine, a, in);
      }));
    } catch (const Error& error) {
      // All ranks find that one out together.
      if (error.code == ErrorCode::non_finite || scalapack::world().size == 1) throw;
      scalapack::abort_job(text("found that ", error.what()).c_str());
    } catch (const std::bad_alloc&) {
      if (scalapack::world().size == 1) throw;
      scalapack::abort_job("ran out of memory");
    }
  });
}

}  // namespace

void export_scalapack_routines(Napi::Object exports) {
  export_function(exports, "distributed", run_distributed);
}

}  // namespace aocl::node
