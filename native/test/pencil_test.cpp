// The generalized Schur form, at orders that take the blocked reduction and the multishift
// iteration. The oracle is a reconstruction by plain loops in double precision.
#include "flame/pencil/pencil.hpp"

#include <algorithm>
#include <random>
#include <vector>

#include "check.hpp"
#include "flame/support/norms.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::flame;

namespace {

template <Scalar T>
struct Square {
  explicit Square(Index order) : n(order), elements(n * n) {}
  T& operator()(Index i, Index j) { return elements[i + j * n]; }
  Complex128 at(Index i, Index j) const { return elements[i + j * n]; }
  Matrix<T> view() { return column_major(elements.data(), n, n, n); }
  bool operator==(const Square&) const = default;

  Index n;
  std::vector<T> elements;
};

template <Scalar T>
Square<T> square_of(Index n, const auto& element) {
  Square<T> m(n);
  for (Index j = 0; j < n; ++j) {
    for (Index i = 0; i < n; ++i) m(i, j) = static_cast<T>(element(i, j));
  }
  return m;
}

template <Scalar T>
Square<T> random_square(Index n, unsigned seed) {
  std::mt19937 engine(seed);
  Square<T> m(n);
  std::generate_n(reinterpret_cast<Real<T>*>(m.elements.data()), n * n * parts<T>, [&] {
    return static_cast<Real<T>>(static_cast<double>(engine()) * 0x1p-31 - 1);
  });
  return m;
}

/// ‖Q S Zᴴ - M‖ / ‖M‖ in units of n eps.
template <Scalar T>
double residual(const Square<T>& q, const Square<T>& s, const Square<T>& z, const Square<T>& m) {
  const Index n = m.n;
  double unit = least_normal<T>;
  for (const T element : m.elements) unit = std::max<double>(unit, abs1(element));
  Square<Complex128> left(n);
  for (Index j = 0; j < n; ++j) {
    for (Index k = 0; k < n; ++k) {
      const Complex128 factor = s.at(k, j) / unit;
      for (Index i = 0; i < n && factor != 0.0; ++i) left(i, j) += times(q.at(i, k), factor);
    }
  }
  double error = 0;
  double size = 0;
  std::vector<Complex128> sums(n);
  for (Index j = 0; j < n; ++j) {
    for (Index i = 0; i < n; ++i) size += abs2(sums[i] = m.at(i, j) / unit);
    for (Index k = 0; k < n; ++k) {
      for (Index i = 0; i < n; ++i) sums[i] -= times(left(i, k), conjugate(z.at(j, k)));
    }
    for (const Complex128 sum : sums) error += abs2(sum);
  }
  return std::sqrt(error / std::max(size, 1.0)) / (static_cast<double>(n) * 2 * unit_roundoff<T>);
}

template <Scalar T>
struct Decomposition {
  Decomposition(const Square<T>& a, const Square<T>& b) : s(a), p(b), q(a.n), z(a.n) {
    CHECK(decompose_pencil<T>({s.view(), p.view(), q.view(), z.view()}) == 0);
  }
  bool operator==(const Decomposition&) const = default;

  Square<T> s, p, q, z;
};

/// Returns the number of infinite eigenvalues.
template <Scalar T>
Index check_decomposition(const Square<T>& a, const Square<T>& b) {
  const Index n = a.n;
  auto [s, p, q, z] = Decomposition<T>(a, b);
  const Square<T> identity = square_of<T>(n, [](Index i, Index j) { return i == j ? 1.0F : 0.0F; });
  CHECK(residual(q, s, z, a) < 2 && residual(q, p, z, b) < 2);
  CHECK(residual(q, identity, q, identity) < 2 && residual(z, identity, z, identity) < 2);
  Index infinite = 0;
  for (Index j = 0; j < n; ++j) {
    CHECK(std::imag(p(j, j)) == 0 && std::real(p(j, j)) >= 0);
    infinite += p(j, j) == T{0} ? 1 : 0;
    for (Index i = j + 1; i < n; ++i) CHECK(p(i, j) == T{0} && (i == j + 1 || s(i, j) == T{0}));
    if (j + 1 == n || s(j + 1, j) == T{0}) continue;
    CHECK(!ComplexScalar<T> && p(j, j + 1) == T{0} && (j == 0 || s(j, j - 1) == T{0}));
    const auto pair =
        eigenvalues_of_pencil<T>(square_at(s.view(), {j, 2}), square_at(p.view(), {j, 2}));
    CHECK(pair[0].alpha.imag() > 0);
  }
  return infinite;
}

template <Scalar T>
void check_hard_pencils(Index n) {
  using R = Real<T>;
  Square<T> a = random_square<T>(n, 1);
  Square<T> b = random_square<T>(n, 2);
  const auto marked = [n](const auto& is_one) {
    return square_of<T>(n, [&](Index i, Index j) { return is_one(i, j) ? 1.0F : 0.0F; });
  };
  const auto scaled = [n](Square<T>& m, const auto& factor) {
    return square_of<T>(n,
                        [&](Index i, Index j) { return m(i, j) * static_cast<R>(factor(i, j)); });
  };
  const Square<T> identity = marked([](Index i, Index j) { return i == j; });
  const Square<T> thin_b = scaled(b, [](Index, Index j) { return j % 3 != 0; });
  CHECK(check_decomposition(a, b) == 0);
  CHECK(check_decomposition(a, thin_b) == (n + 2) / 3);
  // A saddle point, whose infinite eigenvalues come in Jordan blocks of order 2. Rounding may make
  // the second of a block finite.
  const Index free = n - n / 4;
  CHECK(check_decomposition(scaled(a, [&](Index i, Index j) { return i < free || j < free; }),
                            marked([&](Index i, Index j) { return i == j && i < free; })) >= n / 4);
  // Singular pencils, one that the usual shifts do not move, and one with a single eigenvalue.
  check_decomposition(scaled(a, [](Index, Index j) { return j % 3 != 0; }), thin_b);
  check_decomposition(marked([](Index, Index) { return true; }), thin_b);
  check_decomposition(marked([n](Index i, Index j) { return i == (j + 1) % n; }), identity);
  check_decomposition(b, b);
  const auto falling = [n](Index i, Index j) {
    return std::pow(unit_roundoff<T>, static_cast<double>(i + j) / static_cast<double>(n));
  };
  check_decomposition(scaled(a, falling), b);
  check_decomposition(a, scaled(b, falling));
  check_decomposition(scaled(a, [](Index, Index) { return least_safe<T>; }),
                      scaled(b, [](Index, Index) { return 1 / least_safe<T>; }));
}

}  // namespace

TEST(pencils_of_every_kind_decompose_in_narrow_panels) {
  test::for_each_target_and_type([]<class T>() {
    for (const int width : {2, 7}) {
      configure([&](Choices& chosen) { chosen.panel_width = width; });
      check_hard_pencils<T>(25 + width);
    }
  });
}

TEST(pencils_of_every_kind_decompose_with_many_shifts) {
  check_hard_pencils<float>(130);
  check_hard_pencils<double>(130);
  check_hard_pencils<Complex64>(120);
  check_hard_pencils<Complex128>(120);
}

/// The bounds are twice the largest element of ZᴴZ - I, in eps, that reference LAPACK 3.11 has for
/// the matrix of ones and the identity.
TEST(pencils_with_a_unitary_b_keep_their_vectors_orthonormal) {
  const auto check = []<class T>(T /*type*/, double bound) {
    constexpr Index n = 120;
    const Square<T> ones = square_of<T>(n, [](Index, Index) { return 1.0F; });
    for (const float scale : {1.0F, 0x1p-21F}) {
      const Decomposition<T> found(
          ones, square_of<T>(n, [scale](Index i, Index j) { return i == j ? scale : 0.0F; }));
      double worst = 0;
      for (Index j = 0; j < n; ++j) {
        for (Index k = 0; k <= j; ++k) {
          Complex128 sum = j == k ? -1 : 0;
          for (Index i = 0; i < n; ++i) sum += times(conjugate(found.z.at(i, k)), found.z.at(i, j));
          worst = greater_or_nan(worst, std::abs(sum));
        }
      }
      CHECK(worst <= bound * 2 * unit_roundoff<T>);
    }
  };
  check(float{}, 2 * 48);
  check(double{}, 2 * 54);
  check(Complex64{}, 2 * 18);
  check(Complex128{}, 2 * 13);
}

TEST(pencils_have_the_same_bits_on_any_threads_and_without_vectors) {
  const auto check = []<class T>(T /*type*/, Index n) {
    const Square<T> a = random_square<T>(n, 3);
    const Square<T> b = random_square<T>(n, 4);
    configure([](Choices& chosen) { chosen.threads = 1; });
    Decomposition<T> alone(a, b);
    configure([](Choices& chosen) { chosen.threads = 3; });
    CHECK(Decomposition<T>(a, b) == alone);
    CHECK(residual(alone.q, alone.s, alone.z, a) < 1 && residual(alone.q, alone.p, alone.z, b) < 1);

    std::vector<std::complex<Real<T>>> alpha(2 * n);
    std::vector<T> beta(2 * n);
    const auto values_from = [&](Index first) {
      return Quotients<T>{Spectrum<Real<T>>::of({&alpha[first], n, 1}), {&beta[first], n, 1}};
    };
    read_quotients<T>(alone.s.view(), alone.p.view(), values_from(0));
    CHECK(solve_pencil<T>({Square<T>(a).view(), Square<T>(b).view(), {}, {}}, values_from(n)) == 0);
    for (Index i = 0; i < n; ++i) CHECK(alpha[i] == alpha[n + i] && beta[i] == beta[n + i]);
  };
  check(float{}, 330);
  check(double{}, 270);
  check(Complex64{}, 260);
  check(Complex128{}, 180);
}
