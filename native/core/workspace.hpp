// Aligned scratch memory that each thread keeps between calls.
#pragma once

#include <cstddef>

#include "core/scalar.hpp"

namespace aocl {

/// Borrows uninitialised memory, aligned to a cache line, until the end of the scope. Workspaces
/// nest, so an algorithm may hold one while it calls another. The memory is reused by the thread's
/// next call and freed when the thread ends.
///
/// The constructor throws std::bad_alloc, so take what all threads need before writing any output.
class Workspace {
 public:
  explicit Workspace(Index bytes);
  ~Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  template <class T>
  T* as() const {
    return static_cast<T*>(memory_);
  }

 private:
  void* memory_;
};

}  // namespace aocl
