// Aligned scratch memory that each thread keeps between calls.
#pragma once

#include <cstddef>

#include "core/scalar.hpp"

namespace aocl {

struct Pages {
  void* memory;
  Index bytes;
};

/// At least so many bytes, for `free_aligned` to release. Throws std::bad_alloc.
Pages allocate_pages(Index bytes);

/// Sets memory aside until the end of the scope. Workspaces within it, up to this many bytes at a
/// time, cannot fail. That lets an algorithm of many steps find out before the first one writes.
class Reservation {
 public:
  /// Throws std::bad_alloc.
  explicit Reservation(Index bytes);
  ~Reservation();
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;

 protected:
  struct Stack;
  struct Position {
    std::size_t block;
    Index used;
  };

  Stack* stack_;
  Position before_;
};

/// Borrows uninitialised memory, aligned to a cache line, until the end of the scope. Workspaces
/// nest, so an algorithm may hold one while it calls another. The memory is reused by the thread's
/// next call and freed when the thread ends.
///
/// The constructor throws std::bad_alloc, so take what all threads need before writing any output.
class Workspace : Reservation {
 public:
  explicit Workspace(Index bytes);
#ifdef __SANITIZE_ADDRESS__
  ~Workspace();
#endif

  template <class T>
  T* as() const {
    return reinterpret_cast<T*>(memory_);
  }

 private:
  char* memory_;
  [[maybe_unused]] Index bytes_;
};

}  // namespace aocl
