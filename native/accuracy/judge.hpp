// Finds the worst error of a function on each target.
//
// MPFR would need days for all floats. So the C library in a wider type screens the results, and
// MPFR judges those that could be the worst so far, along with a regular share of the rest. Every
// error that is reported is MPFR's.
#pragma once

#include <array>
#include <span>

#include "accuracy/subjects.hpp"

namespace aocl::accuracy {

struct Worst {
  /// In units of the last place of the true result. It is infinite for a wrong special value, and
  /// for a result that differs from that of the call on numbers.
  double error = 0;
  double x = 0;
  double y = 0;
};

struct Verdict {
  std::array<Worst, target_names.size()> on_target{};
  /// The most that the screen missed of an error, in ULP, where MPFR was asked too.
  double screen_error = 0;

  void merge(const Verdict& other);
};

/// Raises `verdict` to what these inputs show. MPFR sees at least one input in `share`.
template <class R>
void judge(const Subject& subject, std::span<const R> x, std::span<const R> y, Index share,
           Verdict& verdict);

}  // namespace aocl::accuracy
