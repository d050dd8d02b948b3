#include "core/threads/crew.hpp"

namespace aocl {

void Crew::for_each(Index pieces, FunctionRef<void(Index)> body) {
  if (pieces == 1) return body(0);
  body_ = &body;
  first_ = offered_.value();
  offered_.set(first_ + pieces);
  while (run_a_piece()) {}
  done_.wait_for(first_ + pieces);
}

void Crew::help_until(FunctionRef<bool()> holds) {
  do {
    wait_until([&] { return holds() || taken_.value() < offered_.value(); });
  } while (run_a_piece() || !holds());
}

bool Crew::run_a_piece() {
  const std::optional<Index> piece = taken_.take_below(offered_.value());
  if (!piece) return false;
  (*body_)(*piece - first_);
  done_.add();
  return true;
}

}  // namespace aocl
