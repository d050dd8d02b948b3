// The finest block upper triangular form that permuting a square matrix or pencil can give. Each
// diagonal block has eigenvalues of its own, which the sizes of the other elements cannot disturb.
#pragma once

#include "core/function_ref.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

class BlockTriangularForm {
 public:
  using Pattern = FunctionRef<bool(Index i, Index j)>;

  /// Brings a matrix to its form by a similarity.
  template <Scalar T>
  explicit BlockTriangularForm(const Matrix<T>& a);

  /// Brings a pencil to its form.
  template <Scalar T>
  BlockTriangularForm(const Matrix<T>& a, const Matrix<T>& b);

  /// The block that ends just before a row.
  Range block_before(Index end) const { return {firsts_[end - 1], end - firsts_[end - 1]}; }

  /// Of the form while it is found, and of permuting a matrix by it.
  template <Scalar T>
  static Scratch scratch(Index n) {
    return search_scratch(n) + vector_scratch<T>(n);
  }

  /// Where each row and column of the form comes from. Within a block they keep their order.
  ScratchVector<Index> rows;
  ScratchVector<Index> cols;

 private:
  enum Permuting : std::uint8_t { rows_like_columns, rows_and_columns_apart };

  BlockTriangularForm(Index n, Pattern is_nonzero, Permuting permuting);
  static Scratch search_scratch(Index n);
  void find_components(Pattern is_nonzero, const Vector<Index>& row_of);

  /// For each row, the first of its block.
  ScratchVector<Index> firsts_;
};

/// Row i gets what row `order[i]` had, or with `undoes` the other way round.
template <Scalar T>
void permute_rows(const Matrix<T>& a, const Vector<Index>& order, bool undoes = false);

/// The same for rows and columns.
template <Scalar T>
void permute(const Matrix<T>& a, const Vector<Index>& rows, const Vector<Index>& cols,
             bool undoes = false) {
  permute_rows(a, rows, undoes);
  permute_rows(a.transposed(), cols, undoes);
}

template <Scalar T>
BlockTriangularForm::BlockTriangularForm(const Matrix<T>& a)
    : BlockTriangularForm(
          a.rows, [&](Index i, Index j) { return a(i, j) != T{0}; }, rows_like_columns) {
  permute(a, rows, cols);
}

template <Scalar T>
BlockTriangularForm::BlockTriangularForm(const Matrix<T>& a, const Matrix<T>& b)
    : BlockTriangularForm(
          a.rows, [&](Index i, Index j) { return a(i, j) != T{0} || b(i, j) != T{0}; },
          rows_and_columns_apart) {
  for (const Matrix<T>& m : {a, b}) permute(m, rows, cols);
}

}  // namespace aocl::flame
