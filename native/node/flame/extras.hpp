// What a factor object keeps for only some matrices of its stack, in one buffer. The entries have
// one size, and each is followed by the number of its matrix. Those numbers rise.
#pragma once

#include <map>
#include <mutex>

#include "node/binding.hpp"

namespace aocl::node {

/// Any thread may add to it.
class ExtrasWriter {
 public:
  /// Room for the entry of a matrix.
  std::byte* add(Index index, Index bytes);
  Bytes take_all();

 private:
  std::mutex mutex_;
  std::map<Index, Bytes> entries_;
};

/// The entry of a matrix in such a buffer, which has come back as integers; or null.
std::byte* find_extra(const ArrayArgument& extras, Index index, Index bytes);

}  // namespace aocl::node
