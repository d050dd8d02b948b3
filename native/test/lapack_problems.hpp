// Random problems for the LAPACK routines, in arrays that touch guard pages.
#pragma once

#include <algorithm>
#include <vector>

#include "generated/flame/banded_calls.hpp"
#include "generated/flame/general_calls.hpp"
#include "generated/flame/hermitian_calls.hpp"
#include "generated/flame/hessenberg_calls.hpp"
#include "generated/flame/indefinite_calls.hpp"
#include "generated/flame/least_squares_calls.hpp"
#include "generated/flame/orthogonal_calls.hpp"
#include "generated/flame/pencils_calls.hpp"
#include "generated/flame/positive_definite_calls.hpp"
#include "generated/flame/singular_values_calls.hpp"
#include "guarded.hpp"

namespace aocl::call {

template <Scalar T>
class Problems {
  using R = Real<T>;

 public:
  Problems(Layout layout, Uplo uplo, bool at_end)
      : layout_(static_cast<Index>(layout)), uplo_(static_cast<Index>(uplo)), at_end_(at_end) {}

  /// Calls `run(call)` with each routine in turn.
  template <class Run>
  void each(Index m, Index n, const Run& run) {
    const auto a = [&](Index rows, Index cols) { return matrix(0, rows, cols); };
    const auto b = [&](Index rows) { return matrix(1, rows, m); };
    const auto ld = [&](Index rows, Index cols) { return larger(by_rows() ? cols : rows, 1); };
    const auto given = []<class U>(Array<U> array) { return Array<const U>{array.data}; };
    const Array<int> pivots{memory_[2].template place<int>(n, at_end_)};
    const Index k = smaller(m, n);
    const Array<T> tau{memory_[3].template place<T>(k, at_end_)};
    const Index ldb = ld(n, m);
    const Index width = smaller(m, n) / 2;
    const auto no_transpose = static_cast<Index>(Transpose::no_transpose);

    run([&] { return checked_getrf<T>(layout_, m, n, a(m, n), ld(m, n), pivots); });
    run([&] { return checked_gesv<T>(layout_, n, m, a(n, n), n, pivots, b(n), ldb); });
    run([&] { return checked_getri<T>(layout_, n, a(n, n), n, given(pivots)); });
    run([&] { return checked_posv<T>(layout_, uplo_, n, m, a(n, n), n, b(n), ldb); });
    run([&] { return checked_potri<T>(layout_, uplo_, n, a(n, n), n); });
    run([&] { return checked_sysv<T>(layout_, uplo_, n, m, hollow(n), n, pivots, b(n), ldb); });
    run([&] { return checked_sytri<T>(layout_, uplo_, n, last_, n, given(pivots)); });
    run([&] {
      Index rank = 0;
      return checked_pstrf<T>(layout_, uplo_, n, a(n, n), n, pivots, rank, -1);
    });
    run([&] {
      const Index height = 3 * width + 1;
      return checked_gbsv<T>(layout_, n, width, width, m, a(height, n), ld(height, n), pivots, b(n),
                             ldb);
    });
    run([&] {
      const auto band = a(width + 1, n);
      const Index diagonal = uplo_ == static_cast<Index>(Uplo::lower) ? 0 : width;
      for (Index j = 0; j < n; ++j)
        band.data[by_rows() ? diagonal * n + j : diagonal + j * (width + 1)] = heavy(4 * n);
      return checked_pbsv<T>(layout_, uplo_, n, width, m, band, ld(width + 1, n), b(n), ldb);
    });
    run([&] { return checked_ppsv<T>(layout_, uplo_, n, m, packed(n), b(n), ldb); });
    for (const auto factor :
         {checked_geqrf<T>, checked_gelqf<T>, checked_geqlf<T>, checked_gerqf<T>})
      run([&] { return factor(layout_, m, n, a(m, n), ld(m, n), tau, nullptr); });
    run([&] {
      if constexpr (ComplexScalar<T>) {
        return checked_ungrq<T>(layout_, k, n, k, a(k, n), ld(k, n), given(tau));
      } else {
        return checked_orgrq<T>(layout_, k, n, k, a(k, n), ld(k, n), given(tau));
      }
    });
    const Index longer = larger(m, n);
    run([&] {
      return checked_gels<T>(layout_, no_transpose, m, n, m, a(m, n), ld(m, n), b(longer),
                             ld(longer, m));
    });
    run([&] {
      Index rank = 0;
      std::fill_n(pivots.data, n, 0);
      return checked_gelsy<T>(layout_, m, n, m, a(m, n), ld(m, n), b(longer), ld(longer, m), pivots,
                              0.9F, rank);
    });
    run([&] {
      std::vector<R> reals(2 * n + 2);
      const Array<R> rows{reals.data()};
      std::vector<T> factors(n * n + n);
      Index equed = 0;
      R rcond = 0;
      R growth = 0;
      return checked_gesvx<T>(layout_, static_cast<Index>(Fact::equilibrate), no_transpose, n, 1,
                              a(n, n), n, {factors.data()}, n, pivots, equed, rows, {rows.data + n},
                              matrix(1, n, 1), ld(n, 1), {factors.data() + n * n}, ld(n, 1), rcond,
                              {rows.data + 2 * n}, {rows.data + 2 * n + 1}, growth);
    });
  }

  template <class Run>
  void each_eigenproblem(Index n, const Run& run) {
    constexpr auto yes = static_cast<Index>(VectorJob::vectors);
    constexpr auto by_index = static_cast<Index>(EigenvalueRange::index);
    const auto a = [&](int which) { return matrix(which, n, n); };
    const Array<R> w{memory_[4].template place<R>(n, at_end_)};
    const Array<T> alpha{memory_[4].template place<T>(n, at_end_)};
    const Array<int> failures{memory_[3].template place<int>(n, at_end_)};
    const Index some = (n + 1) / 2;
    const Index ldz = by_rows() ? some : n;
    std::vector<T> others(2 * n);
    const Array<T> beta{others.data()};
    Index found = 0;

    if constexpr (ComplexScalar<T>) {
      run([&] { return checked_heevd<T>(layout_, yes, uplo_, n, a(0), n, w); });
      run([&] { return checked_hegv<T>(layout_, 1, yes, uplo_, n, a(0), n, a(1), n, w); });
      run([&] {
        return checked_heevx<T>(layout_, yes, by_index, uplo_, n, a(0), n, 0, 0, 1, some, 0, found,
                                w, matrix(1, n, some), ldz, failures);
      });
      run([&] {
        return checked_complex_geev<T>(layout_, yes, yes, n, a(0), n, alpha, a(1), n, a(2), n);
      });
      run([&] {
        return checked_complex_ggev<T>(layout_, yes, yes, n, hollow(n), n, a(1), n, alpha, beta,
                                       a(2), n, a(3), n);
      });
    } else {
      const Array<T> imaginary{others.data() + n};
      run([&] { return checked_syevd<T>(layout_, yes, uplo_, n, a(0), n, w); });
      run([&] { return checked_sygv<T>(layout_, 1, yes, uplo_, n, a(0), n, a(1), n, w); });
      run([&] {
        return checked_syevx<T>(layout_, yes, by_index, uplo_, n, a(0), n, 0, 0, 1, some, 0, found,
                                w, matrix(1, n, some), ldz, failures);
      });
      run([&] {
        return checked_geev<T>(layout_, yes, yes, n, a(0), n, alpha, imaginary, a(1), n, a(2), n);
      });
      run([&] {
        return checked_ggev<T>(layout_, yes, yes, n, hollow(n), n, a(1), n, alpha, imaginary, beta,
                               a(2), n, a(3), n);
      });
    }
  }

  template <class Run>
  void each_svd(Index m, Index n, const Run& run) {
    const Index k = smaller(m, n);
    const Index longer = larger(m, n);
    const auto ld = [&](Index rows, Index cols) { return by_rows() ? cols : rows; };
    const Array<R> s{memory_[4].template place<R>(k, at_end_)};
    const Array<R> superb{memory_[3].template place<R>(k - 1, at_end_)};
    constexpr auto some = static_cast<Index>(SingularJob::some);
    for (const Index job : {some, static_cast<Index>(SingularJob::overwrite)}) {
      run([&] {
        return checked_gesdd<T>(layout_, job, m, n, matrix(0, m, n), ld(m, n), s, matrix(1, m, k),
                                ld(m, k), matrix(2, k, n), ld(k, n));
      });
      run([&] {
        return checked_gesvd<T>(layout_, job, some, m, n, matrix(0, m, n), ld(m, n), s,
                                matrix(1, m, k), ld(m, k), matrix(2, k, n), ld(k, n), superb);
      });
    }
    run([&] {
      Index rank = 0;
      return checked_gelsd<T>(layout_, m, n, 3, matrix(0, m, n), ld(m, n), matrix(1, longer, 3),
                              ld(longer, 3), s, -1, rank);
    });
  }

 private:
  bool by_rows() const { return layout_ == static_cast<Index>(Layout::row_major); }
  static T heavy(Index weight) { return static_cast<R>(weight); }

  /// Random, with a diagonal that makes it positive definite from either triangle.
  Array<T> matrix(int which, Index rows, Index cols) {
    T* data = memory_[which].template place<T>(rows * cols, at_end_);
    for (Index i = 0; i < rows * cols; ++i) {
      state_ = state_ * 48271 % 2147483647;
      data[i] = static_cast<R>(state_) / 0x1p30F - 1;
    }
    for (Index i = 0; i < rows && rows == cols; ++i) data[i * (rows + 1)] = heavy(rows + 1);
    return {data};
  }

  /// Its factorization needs blocks of order 2.
  Array<T> hollow(Index n) {
    last_ = matrix(0, n, n);
    for (Index i = 0; i < n; ++i) last_.data[i * (n + 1)] = R{0.01F};
    return last_;
  }

  Array<T> packed(Index n) {
    const Array<T> array = matrix(0, n * (n + 1) / 2, 1);
    const bool shrinks = (uplo_ == static_cast<Index>(Uplo::lower)) != by_rows();
    for (Index j = 0; j < n; ++j)
      array.data[shrinks ? j * n - j * (j - 1) / 2 : j * (j + 3) / 2] = heavy(n + 1);
    return array;
  }

  static constexpr Index capacity = 1 << 26;
  test::Guarded memory_[5]{test::Guarded(capacity), test::Guarded(capacity),
                           test::Guarded(capacity), test::Guarded(capacity),
                           test::Guarded(capacity)};
  Index layout_;
  Index uplo_;
  bool at_end_;
  Index state_ = 1;
  Array<T> last_{};
};

}  // namespace aocl::call
