// Room for a result that must not go straight to its place.
#pragma once

#include "array/batches.hpp"
#include "core/memory/workspace.hpp"

namespace aocl::node {

/// A row-major array in workspace, with the shape of another.
class Staged {
 public:
  Staged(array::Element element, const array::View& like)
      : room_(bytes_for(element, like)),
        view_(array::row_major(room_.as<void>(), element, like.axes)) {}

  const array::View& view() const { return view_; }

 private:
  static Index bytes_for(array::Element element, const array::View& like) {
    if (like.size() > INT64_MAX / array::bytes_in(element)) throw std::bad_alloc();
    return like.size() * array::bytes_in(element);
  }

  Workspace room_;
  array::View view_;
};

}  // namespace aocl::node
