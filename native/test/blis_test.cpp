// Every kernel beside guard pages. Arrays hold ones, so that each result
// is a known count. Run under the sanitizers, this is also what exercises the kernels there.
#include "call/blis.hpp"

#include <algorithm>
#include <limits>

#include "check.hpp"
#include "guarded.hpp"

using namespace aocl;

namespace {

template <Scalar T>
class Sweep {
 public:
  explicit Sweep(bool at_end) : at_end_(at_end) {}

  void level1(Index n) {
    const auto x = vector(0, n);
    const auto y = vector(1, n);
    CHECK(blis::dot<T>(x, y, true) == T(n));
    CHECK(blis::sum_of_sizes<T>(x) == Real<T>(n));
    CHECK(blis::norm<T>(x) == std::sqrt(Real<T>(n)));
    x[n - 1] = 2;
    CHECK(blis::index_of_largest<T>(x) == n - 1);
    blis::copy_vector<T>(y, x);
    blis::axpy<T>(2, x, y);
    blis::axpby<T>(1, x, 2, y);
    blis::scale<T>(3, x);
    blis::swap_vectors<T>(x, y);
    blis::mix<T>(x, y, {1, 1, 1, -1});
    CHECK(all(x.as_column(), 10) && all(y.as_column(), 4));
  }

  /// The gaps hold ones too, which would show in a sum, and must stay.
  void level1_with_stride(Index n, Index stride) {
    const Index span = (n - 1) * stride + 1;
    const VectorView<T> x{vector(0, span).data, n, stride};
    const VectorView<T> y{vector(1, span).data, n, stride};
    CHECK(blis::dot<T>(x, y, true) == T(n));
    CHECK(blis::sum_of_sizes<T>(x) == Real<T>(n));
    CHECK(blis::norm<T>(x.reversed()) == std::sqrt(Real<T>(n)));
    blis::scale<T>(3, x);
    blis::axpy<T>(2, x, y);
    CHECK(all_in(y, 7) && std::count(y.data, y.data + span, T{1}) == span - n);
    x[n - 1] = x[n / 2] = -4;
    CHECK(blis::index_of_largest<T>(x) == n / 2);
  }

  void level2(Index m, Index n) {
    const auto a = matrix(0, m, n);
    const auto x = vector(1, n);
    const auto y = vector(2, m);
    blis::rank_1_update<T>(1, y, x, true, a);
    blis::gemv<T>(1, {a}, x, 0, y);
    blis::gemv<T>(1, {a.transposed()}, y, 0, x);
    CHECK(all(x.as_column(), 4 * m * n));
    const auto b = matrix(1, n, m);
    blis::copy_scaled<T>(3, {a.transposed()}, b);
    CHECK(all(b, 6));
  }

  void triangles_of_level2(Index n, Uplo uplo, Transpose op) {
    const auto layout = Layout::column_major;
    const auto ones = [&](Index count) { return call::Array<const T>{vector(0, count).data}; };
    const auto check = [&](const blis::Band<const T>& a) {
      const auto x = vector(1, n);
      const auto y = vector(2, n);
      blis::symmetric_times_vector<T>(true, 1, a, x, 0, y);
      blis::multiply_triangular_vector<T>(call::applied(op, a), x);
      blis::solve_triangular_vector<T>(call::applied(op, a), x);
      CHECK(all(y.as_column(), n) && all(x.as_column(), 1));
    };
    check(call::full_triangle({}, ones(n * n), {}, n, layout, uplo, n));
    check(call::band_triangle({}, ones(n * n), {}, n, layout, uplo, n, n - 1));
    check(call::packed_triangle({}, ones(n * (n + 1) / 2), layout, uplo, n));
  }

  void level3(Index m, Index n, bool lower, bool left) {
    const Index order = left ? m : n;
    const auto a = matrix(0, order, order);
    const auto b = matrix(1, m, n);
    const auto c = matrix(2, m, n);
    blis::multiply_symmetric<T>(left, lower, true, 1, a, b, 1, c);
    CHECK(all(c, order + 1));
    for (const auto& view : {a, a.transposed()}) {
      blis::multiply_triangular<T>(left, 1, {{view}, lower, false}, b);
      blis::solve_triangular<T>(left, 1, {{view}, lower, false}, b, b);
    }
    CHECK(all(b, 1));
    blis::rank_k_update<T>(lower, true, 1, {left ? b : b.transposed()}, 1, a);
    CHECK(std::count(a.data, a.data + order * order, T(m + n - order + 1)) ==
          order * (order + 1) / 2);
  }

 private:
  MatrixView<T> matrix(int which, Index rows, Index cols) {
    T* data = memory_[which].template place<T>(rows * cols, at_end_);
    std::fill_n(data, rows * cols, T{1});
    return column_major(data, rows, cols, rows);
  }

  VectorView<T> vector(int which, Index n) { return column(matrix(which, n, 1), 0); }

  static bool all(MatrixView<T> m, Index value) {
    return std::count(m.data, m.data + m.rows * m.cols, T(static_cast<Real<T>>(value))) ==
           m.rows * m.cols;
  }

  static bool all_in(VectorView<T> x, Real<T> value) {
    for (Index i = 0; i < x.size; ++i) {
      if (x[i] != value) return false;
    }
    return true;
  }

  static constexpr Index capacity = 1 << 22;
  test::Guarded memory_[3]{test::Guarded(capacity), test::Guarded(capacity),
                           test::Guarded(capacity)};
  bool at_end_;
};

}  // namespace

TEST(blas_stays_inside_arrays_that_touch_guard_pages) {
  test::for_each_target_and_type([]<class T>() {
    for (const bool at_end : {false, true}) {
      Sweep<T> sweep(at_end);
      for (Index n = 1; n <= 300; ++n) sweep.level1(n);
      sweep.level1(100'001);
      for (const Index stride : {2, 3, 4, 7, 9}) {
        for (Index n = 1; n <= 80; ++n) sweep.level1_with_stride(n, stride);
        sweep.level1_with_stride(25'001, stride);
      }
      for (const Index m : {1, 2, 3, 5, 8, 13, 16, 17, 23, 31, 33, 47, 49, 70, 131, 401}) {
        for (const Index n : {1, 2, 7, 8, 9, 19, 67}) {
          sweep.level2(m, n);
          for (int variant = 0; variant < 4; ++variant)
            sweep.level3(m, n, variant % 2 == 0, variant < 2);
        }
        for (const Uplo uplo : {Uplo::lower, Uplo::upper}) {
          for (const Transpose op : {Transpose::no_transpose, Transpose::transpose})
            sweep.triangles_of_level2(m, uplo, op);
        }
      }
    }
  });
}

TEST(sums_of_sizes_keep_the_extremes_of_the_range) {
  test::for_each_target_and_type([]<class T>() {
    using Limits = std::numeric_limits<Real<T>>;
    for (const Index place : {0, 1, 38}) {
      const auto sum_with = [&](Real<T> value) {
        std::array<T, 39> x{};
        x[place] = value;
        return blis::sum_of_sizes<T>({x.data(), std::ssize(x), 1});
      };
      for (const auto size : {Limits::denorm_min(), Limits::max(), Limits::infinity()})
        CHECK(sum_with(-size) == size);
      CHECK(std::isnan(sum_with(Limits::quiet_NaN())));
    }
  });
}

TEST(increments_are_multiplied_in_64_bits) {
  constexpr Index step = 1073741825;
  const std::size_t bytes = (2 * step + 1) * sizeof(float);
  void* sparse = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  CHECK(sparse != MAP_FAILED);
  auto* x = static_cast<float*>(sparse);
  for (Index i = 0; i < 3; ++i) x[i * step] = static_cast<float>(i + 1);
  const float y = 10;
  std::array<float, 3> a{};
  const auto backwards = call::vector<const float>({}, {x}, {}, -step, 3, call::Increment::nonzero);
  blis::rank_1_update<float>(1, backwards, {&y, 1, 1}, false, column_major(a.data(), 3, 1, 3));
  CHECK(a == std::array<float, 3>{30, 20, 10});
  munmap(sparse, bytes);
}
