// The tables that a plan keeps, and the memory that it borrows while it runs.
#pragma once

#include <memory>
#include <new>
#include <optional>

#include "core/memory/workspace.hpp"

namespace aocl::fftw {

/// Starts on a cache line, and is not initialised.
template <class T>
class Table {
 public:
  Table() = default;
  explicit Table(Index count)
      : memory_(count == 0 ? nullptr : static_cast<T*>(::operator new(count * sizeof(T), line))),
        bytes_(count * bytes_of<T>) {}

  T* data() const { return memory_.get(); }
  T& operator[](Index i) const { return data()[i]; }
  Index bytes() const { return bytes_; }

 private:
  static constexpr std::align_val_t line{cache_line_bytes};
  struct Free {
    void operator()(T* memory) const { ::operator delete(memory, line); }
  };
  std::unique_ptr<T, Free> memory_;
  Index bytes_ = 0;
};

/// A workspace, or for a transform that would notice the cost of one, a part of the stack.
template <class R, Index StackBytes = 4096>
class Scratch {
 public:
  AOCL_INLINE explicit Scratch(Index count) {
    if (count > on_stack) data_ = workspace_.emplace(count * bytes_of<R>).template as<R>();
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  R* data() const { return data_; }

  /// What it takes out of a Reservation.
  static Index bytes_for(Index count) {
    return count > on_stack ? count * bytes_of<R> + 2 * cache_line_bytes : 0;
  }

 private:
  static constexpr Index on_stack = StackBytes / bytes_of<R>;
  alignas(cache_line_bytes) R stack_[on_stack];
  R* data_ = stack_;
  std::optional<Workspace> workspace_;
};

/// At least so many reals, and an odd number of cache lines. Rows that far apart use all the sets
/// of a cache.
template <class R>
Index odd_lines(Index count) {
  constexpr Index line = cache_line_bytes / bytes_of<R>;
  return (ceil_div(count, line) | 1) * line;
}

/// What a part of a plan needs, in bytes.
struct Needs {
  Index tables = 0;
  /// On each thread.
  Index scratch = 0;

  Needs operator+(Needs other) const { return {tables + other.tables, scratch + other.scratch}; }
};

/// For two parts that run one after the other.
inline Needs in_turn(Needs a, Needs b) {
  return {a.tables + b.tables, larger(a.scratch, b.scratch)};
}

}  // namespace aocl::fftw
