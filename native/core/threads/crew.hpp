// Threads within a parallel job lend a hand to one of their number, for steps of a few
// microseconds. The pool would not find them, since they are in a job already.
#pragma once

#include "core/threads/counter.hpp"

namespace aocl {

class Crew {
 public:
  /// Calls `body(piece)` for each piece in [0, pieces), with whoever is in `help_until`. Only one
  /// thread at a time may call this, and no piece may call it again or throw.
  void for_each(Index pieces, FunctionRef<void(Index)> body);

  /// Waits as `wait_until` does, and meanwhile runs pieces.
  void help_until(FunctionRef<bool()> holds);

 private:
  bool run_a_piece();

  // Pieces are numbered on from one call to the next, so no thread can take one of a past call.
  alignas(cache_line_bytes) Counter offered_;
  Counter taken_;
  const FunctionRef<void(Index)>* body_ = nullptr;
  Index first_ = 0;
  alignas(cache_line_bytes) Counter done_;
};

}  // namespace aocl
