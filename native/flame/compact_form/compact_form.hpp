// Divide and conquer that never forms the vectors (Gu and Eisenstat, "A divide-and-conquer
// algorithm for the bidiagonal SVD", 1995). A merge needs only the first and last row of each
// half's, so the values take O(n²) time. The vectors are kept as a product of factors, one for each
// leaf and each merge, in O(n log n) numbers. Multiplying a row by them all takes O(n²) time too.
#pragma once

#include <atomic>

#include "flame/divide_and_conquer/deflation.hpp"
#include "flame/support/two_diagonals.hpp"

namespace aocl::flame {

enum class CompactKind : std::uint8_t { tridiagonal, bidiagonal };

/// Eigenvectors count as right ones.
enum class CompactBasis : std::uint8_t { right, left };

template <std::floating_point R>
class CompactForm {
 public:
  /// Decomposes a finite symmetric tridiagonal or upper bidiagonal matrix. The values replace its
  /// diagonal, unsorted, in the order of their vectors.
  CompactForm(const TwoDiagonals<R>& t, CompactKind kind);

  bool converged() const { return converged_; }

  /// X := X Z or X Zᵀ, for the matrix Z of the vectors. Columns of 0 make it cheaper.
  void multiply(const Matrix<R>& x, CompactBasis basis, bool transposed) const;

  /// Forms the eigenvectors with these indices. That takes the memory of multiplying n rows.
  void form_eigenvectors(const Vector<const Index>& which, const Matrix<R>& z) const;

  /// Of the form, and of multiplying so many rows.
  static Scratch scratch(Index n, CompactKind kind, Index rows);

 private:
  /// A leaf or a merge. Its columns count from the first of `part`.
  struct Factor {
    Range part;
    bool is_leaf;
    /// Of a merge: where its arrays start, and their lengths.
    Index first = 0;
    Index rotations = 0;
    Index kept = 0;
  };

  bool is_bidiagonal() const { return kind_ == CompactKind::bidiagonal; }
  /// A part of a bidiagonal matrix has one more column than rows, unless it is the last.
  Range columns_of(Range part, CompactBasis basis) const {
    const bool is_wider = is_bidiagonal() && basis == CompactBasis::right && part.end() < n_;
    return {part.first, part.size + (is_wider ? 1 : 0)};
  }
  Matrix<R> leaf_vectors(Range part, CompactBasis basis) const {
    const Range columns = columns_of(part, basis);
    const Index top = basis == CompactBasis::right ? 0 : leaves_.rows / 2;
    return leaves_.block(top, columns.first, columns.size, columns.size);
  }

  /// `ends` has the first and the last row of each part's right vectors.
  void solve_leaf(const TwoDiagonals<R>& t, Range part, const Matrix<R>& ends);
  void merge(const TwoDiagonals<R>& t, Range part, Index split, const Matrix<R>& ends);

  struct Product {
    CompactBasis basis = CompactBasis::right;
    bool transposed = false;
    /// Null, or says for each column of a product that is not transposed whether it is needed.
    const bool* is_wanted = nullptr;
  };
  /// X has dense columns, and only those of the factor.
  void multiply_by(const Factor& factor, const Matrix<R>& x, const Product& product) const;
  void multiply_by_secular(const Factor& factor, const Matrix<R>& x, const Product& product) const;
  static Scratch factor_scratch(Index rows, Index n);
  static Scratch strip_scratch(Index rows, Index n);
  static Scratch merge_scratch(Index n);

  Index n_;
  CompactKind kind_;
  /// Each comes after those of its halves.
  ScratchVector<Factor> factors_;
  ScratchMatrix<R> leaves_;
  ScratchVector<ColumnRotation<R>> rotations_;
  // For each column that a merge keeps:
  ScratchVector<Pivot> columns_;
  ScratchVector<double> poles_;
  ScratchVector<double> weights_;
  /// They give the right vectors length 1.
  ScratchVector<double> scales_;
  ScratchVector<PointNearPole> roots_;
  std::atomic<Index> factor_count_{0};
  std::atomic<Index> used_{0};
  std::atomic<bool> converged_{true};
};

}  // namespace aocl::flame
