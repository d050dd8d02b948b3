// A transform of several dimensions is that of the inner ones and then a sweep along the outermost.
#include "fftw/plan.hpp"

#include <algorithm>

#include "core/settings/settings.hpp"
#include "fftw/stages.hpp"
#include "generated/tuned/fft.hpp"

namespace aocl::fftw {
namespace {

/// The same axes in an array that is both read and written.
Axes within(Axes axes, bool output) {
  for (Axis& axis : axes) axis.in = axis.out = output ? axis.out : axis.in;
  return axes;
}

Problem without_first(Problem problem) {
  problem.loops.push_back(problem.dims.front());
  problem.dims.erase(problem.dims.begin());
  return problem;
}

Side side_of(const Problem& problem, bool output) {
  const Axis axis = problem.axes_of(output).front();
  const bool is_complex = problem.is_complex(output);
  return {axis.n, is_complex ? 2 : 1, output ? axis.out : axis.in, is_complex && problem.split};
}

/// Drops what changes nothing, leaves at least one dimension, and has the densest go first.
Problem tidied(Problem problem) {
  Axes& dims = problem.dims;
  if (dims.empty()) dims.push_back({1, 0, 0});
  const auto end = dims.end() - (problem.halves() ? 1 : 0);
  std::stable_sort(dims.begin(), end,
                   [](const Axis& a, const Axis& b) { return std::abs(a.out) > std::abs(b.out); });
  for (Index i = end - dims.begin() - 1; i >= 0 && dims.size() > 1; --i) {
    if (dims[i].n == 1 && dims[i].kind <= RealKind::dht) dims.erase(dims.begin() + i);
  }
  problem.loops = simplified(problem.loops);
  return problem;
}

/// Whether the first sweep writes each line only where no other line has yet to be read.
bool works_in_place(const Problem& problem) {
  const Axis& last = problem.dims.back();
  const Index line = larger(Problem{problem.kind, {last}, {}}.span_of(false).size,
                            Problem{problem.kind, {last}, {}}.span_of(true).size);
  const Axes others = Axes(problem.dims.begin(), problem.dims.end() - 1) + problem.loops;
  const bool keeps_places = !problem.halves() && last.in == last.out;
  return std::ranges::all_of(others, [&](const Axis& axis) {
    return axis.n == 1 ||
           (axis.in == axis.out &&
            (keeps_places || (std::abs(axis.in) >= line && last.in >= 0 && last.out >= 0)));
  });
}

template <class R>
class StepBuilder {
 public:
  /// The dimensions of the whole problem have equal shares of its room.
  StepBuilder(Planner<R>& planner, const Problem& whole)
      : planner_(planner),
        room_(room_for(bytes_in(whole) * count_of(whole.loops)) / std::ssize(whole.dims)) {}

  LinePointer<R> line(const Problem& problem) {
    const auto& [n, in, out, kind] = problem.dims.front();
    if (problem.kind == Kind::real_to_real)
      return real_to_real_line(kind, n, room_, planner_, planner_.target());
    return problem.halves() ? real_line(n, sign_of(problem), room_, planner_, planner_.target())
                            : planner_.complex_line(n, sign_of(problem), room_);
  }

  /// `owns_input` if the input is scratch of an outer step.
  StepPointer<R> build(Problem problem, bool owns_input = false) {
    problem.loops = simplified(problem.loops);
    if (problem.dims.size() == 1) return sweep(problem);
    const Index bytes = bytes_in(problem);
    // Each transform then stays in the cache from one of its sweeps to the next.
    if (count_of(problem.loops) > 1 && bytes >= tuned::fft::least_bytes_one_by_one &&
        std::abs(problem.loops.back().out) > std::abs(problem.dims.front().out))
      return repeated(build({problem.kind, problem.dims, {}, problem.split}, owns_input), bytes,
                      problem.loops);
    if (problem.kind == Kind::complex_to_real) return to_real(problem, owns_input);

    const Axes axes = within(problem.axes_of(true), true);
    const Problem outermost{problem.halves() ? Kind::forward : problem.kind,
                            {axes.front()},
                            {axes.begin() + 1, axes.end()},
                            problem.split};
    auto inner = build(without_first(problem));
    return sequence(std::move(inner), build(outermost), Meeting::in_output);
  }

 private:
  /// The data of one transform.
  static Index bytes_in(const Problem& problem) {
    return count_of(problem.dims) * bytes_of<R> * (problem.kind <= Kind::backward ? 2 : 1);
  }

  static Sign sign_of(const Problem& problem) {
    return problem.kind == Kind::forward || problem.kind == Kind::real_to_complex ? -1 : 1;
  }

  /// The real dimension must come last, so the others need a place that is not the caller's input.
  StepPointer<R> to_real(Problem problem, bool owns_input) {
    Axes axes = within(problem.axes_of(false), false);
    const Index rank = std::ssize(problem.dims);
    Index size = 0;
    if (!owns_input) {
      size = 2;
      for (Index step = 1; step <= std::ssize(axes); ++step) {
        const Index i = step <= rank ? rank - step : std::ssize(axes) + rank - step;
        (i < rank ? problem.dims[i] : problem.loops[i - rank]).in = axes[i].out = size;
        size *= axes[i].n;
      }
    }
    auto outermost =
        build({Kind::backward, {axes.front()}, {axes.begin() + 1, axes.end()}, problem.split});
    return sequence(std::move(outermost), build(without_first(problem), true),
                    owns_input ? Meeting::in_input : Meeting::in_scratch, size);
  }

  StepPointer<R> sweep(const Problem& problem) {
    const Side in = side_of(problem, false);
    const Side out = side_of(problem, true);
    if (!suits_columns(problem, in.is_dense() && out.is_dense()))
      return line_sweep(line(problem), in, out, problem.loops);
    auto [columns, width] = planner_.columns(in.count, problem.loops.back().n, sign_of(problem));
    return column_sweep(std::move(columns), width, in, out, problem.loops);
  }

  /// Dense lines go one by one, unless they are too short or too odd to fill vectors by themselves.
  bool suits_columns(const Problem& problem, bool is_dense) const {
    const Index n = problem.dims.front().n;
    const Index count = problem.loops.back().n;
    if (problem.kind > Kind::backward || count == 1 || !is_smooth(n)) return false;
    if (is_dense)
      return n < tuned::fft::short_line ||
             (n < tuned::fft::narrow_line &&
              2 * planner_.lanes_of_line(n) < planner_.lanes_for(count));
    return n <= (count >= planner_.lanes_for(largest_radix) ? tuned::fft::longest_column
                                                            : tuned::fft::longest_sparse_column);
  }

  Planner<R>& planner_;
  Index room_;
};

}  // namespace

template <class R>
Plan<R>::Plan(Problem given, Effort effort) : problem(std::move(given)), target(settings().target) {
  problem.check();
  if (problem.is_empty()) return;
  const Problem tidy = tidied(problem);
  require_memory_for(tidy, precision_of<R>, target);
  Planner<R> planner(effort, target);
  StepBuilder<R> builder(planner, tidy);
  if (tidy.dims.size() == 1 && count_of(tidy.loops) == 1 && side_of(tidy, false).is_dense() &&
      side_of(tidy, true).is_dense()) {
    line_ = builder.line(tidy);
  } else {
    step_ = builder.build(tidy);
    works_in_place_ = works_in_place(tidy);
  }
  needs_ = line_ ? line_->needs : step_->needs;
  description = std::move(planner.description);
}

template <class R>
void Plan<R>::run_reserved(Array<R> in, Array<R> out, int threads) const {
  const bool is_split = problem.split && problem.is_complex(false);
  const bool shares_parts =
      problem.split && (in.im == out.re || in.re == out.im || in.im == out.im);
  const bool copies = !works_in_place_ && (in.re == out.re || shares_parts);
  const Range span = copies ? problem.span_of(false) : Range{0, 0};
  const Scratch<R> copy(span.size * (is_split ? 2 : 1));
  const Reservation reserved(needs_.scratch);
  if (copies) {
    copy_in_stages(in.re + span.first, span.size, copy.data());
    if (is_split) copy_in_stages(in.im + span.first, span.size, copy.data() + span.size);
    in = Array<R>{copy.data(), copy.data() + (is_split ? span.size : 1)} + -span.first;
  }
  if (line_) line_->run(in.re, out.re, threads);
  if (step_) step_->run(in, out, threads);
}

AOCL_INSTANTIATE_TRANSFORM_CLASS(Plan);

}  // namespace aocl::fftw
