// What the native halves of @aocl/flame's plain names share.
#pragma once

#include "core/threads/share_work.hpp"
#include "flame/checked/checked.hpp"
#include "flame/scratch.hpp"
#include "node/operation.hpp"
#include "node/stack.hpp"

namespace aocl::node {

/// Reads a stack of vectors that goes with the matrices of `of`. Each is dense and of this length.
template <class T, class U>
Stack<T> read_vectors(auto& arguments, const Stack<U>& of, Index length) {
  const Stack<T> vectors = read_stack<T>(arguments);
  vectors.require_outer_shape_of(of);
  require(vectors.first.rows == length && vectors.first.cols == 1 &&
          vectors.first.has_dense_columns() && length <= std::numeric_limits<flame::Pivot>::max());
  return vectors;
}

template <class T>
Stack<T> read_matrix(auto& arguments) {
  const Stack<T> a = read_stack<T>(arguments);
  require(a.outer.empty());
  return a;
}

/// Reads the place for so many numbers that go back to JavaScript.
double* read_notes(auto& arguments, Index count) {
  const MatrixView<double> notes = read_matrix<double>(arguments).first;
  require(notes.rows == count && notes.cols == 1 && notes.has_dense_columns());
  return notes.data;
}

/// Reads a matrix that has these sides, or else no element.
template <class T>
MatrixView<T> read_optional(auto& arguments, Index rows, Index cols) {
  const MatrixView<T> a = read_matrix<T>(arguments).first;
  if (a.empty()) return {};
  require(a.rows == rows && a.cols == cols && a.has_dense_columns());
  return a;
}

/// Reads a square matrix with dense columns.
template <class T>
Stack<T> read_square(auto& arguments) {
  const Stack<T> a = read_matrix<T>(arguments);
  require(a.first.rows == a.first.cols && a.first.has_dense_columns());
  return a;
}

}  // namespace aocl::node
