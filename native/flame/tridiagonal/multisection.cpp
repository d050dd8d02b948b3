// Counts of the eigenvalues up to x cut the spectrum into brackets, until each holds only one (Lo,
// Philippe and Sameh's multisection). Near that one, S = Σ 1 / (x - λ)² is nearly all its own term,
// so a step of 1 / √S towards it converges cubically and does not pass it. This is Laguerre's
// method for a high degree, which Li and Zeng use in the same way. A value takes about seven
// probes, and one that hides in a cluster is bisected to the end.
#include "flame/tridiagonal/multisection.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "flame/kernels/sturm.hpp"
#include "generated/tuned/multisection.hpp"

namespace aocl::flame {
namespace {

struct Spectrum {
  SturmKernels::Probe probe;
  Index order;
  const double* diagonal;
  const double* squares;
  /// All eigenvalues lie between these.
  double low;
  double high;
  /// A value is found to this part of its size, or of `least_size` if that is more.
  double precision;
  double least_size;

  double size_of(double x) const { return std::max(std::abs(x), least_size); }
};

struct Bracket {
  double low;
  double high;
  /// The eigenvalues above `low` and at most `high`.
  Range values;
  // If there is only one: the ends when that was first so, the next x, and the step to there.
  double clear_from = low;
  double clear_to = high;
  double x = low / 2 + high / 2;
  double step = high - low;
};

/// Finds some consecutive eigenvalues.
class BracketSearch {
 public:
  BracketSearch(const Spectrum& spectrum, Range wanted, double* values)
      : spectrum_(spectrum), wanted_(wanted), values_(values), queue_(wanted.size + batch) {}

  void run() {
    keep({spectrum_.low, spectrum_.high, {0, spectrum_.order}});
    while (taken_ < added_ && !cancelled()) {
      Index cuts[batch];
      Index brackets = 0;
      for (Index used = 0; used < batch && taken_ + brackets < added_; ++brackets) {
        const Bracket& bracket = queued(taken_ + brackets);
        const Index count = std::clamp<Index>(bracket.values.size - 1, 1, batch - used);
        const double spacing = (bracket.high - bracket.low) / static_cast<double>(count + 1);
        for (Index k = 1; k <= count; ++k)
          probes_.x[used++] =
              count == 1 ? bracket.x : bracket.low + static_cast<double>(k) * spacing;
        cuts[brackets] = count;
      }
      spectrum_.probe(spectrum_.order, spectrum_.diagonal, spectrum_.squares, probes_);
      for (Index k = 0, lane = 0; k < brackets; lane += cuts[k++]) {
        const Bracket bracket = queued(taken_++);
        bracket.values.size == 1 ? approach(bracket, lane) : cut(bracket, {lane, cuts[k]});
      }
    }
  }

  static Scratch scratch(Index wanted) { return vector_scratch<Bracket>(wanted + batch); }

 private:
  static constexpr Index batch = Probes::batch;

  Bracket& queued(Index place) const { return queue_[place % queue_.size]; }

  double tolerance_of(const Bracket& bracket) const {
    return spectrum_.precision * spectrum_.size_of(std::max(-bracket.low, bracket.high));
  }

  /// Queues a bracket, unless it has no wanted value or is narrow enough.
  void keep(const Bracket& bracket) {
    const Index first = larger(bracket.values.first, wanted_.first);
    const Index end = smaller(bracket.values.end(), wanted_.end());
    if (first >= end) return;
    if (bracket.high - bracket.low > tolerance_of(bracket)) {
      queued(added_++) = bracket;
    } else {
      std::fill(values_ + first, values_ + end, bracket.low / 2 + bracket.high / 2);
    }
  }

  void cut(const Bracket& bracket, Range lanes) {
    double low = bracket.low;
    Index first = bracket.values.first;
    for (Index lane = lanes.first; lane < lanes.end(); ++lane) {
      // Rounding may keep counts from rising with x.
      const Index end =
          std::clamp(static_cast<Index>(probes_.count[lane]), first, bracket.values.end());
      keep({low, probes_.x[lane], {first, end - first}});
      low = probes_.x[lane];
      first = end;
    }
    keep({low, bracket.high, {first, bracket.values.end() - first}});
  }

  void approach(Bracket bracket, Index lane) {
    const double x = bracket.x;
    const bool is_past = probes_.count[lane] > static_cast<double>(bracket.values.first);
    (is_past ? bracket.high : bracket.low) = x;
    const double towards = is_past ? -1 : 1;
    const double pull = -towards * probes_.sum[lane];
    const double squares = probes_.sum_of_squares[lane];
    // Otherwise a neighbour is nearer, or a tiny pivot has spoilt the sums.
    const bool is_sound = pull > 0 && squares > 0 && std::isfinite(squares);
    const double step = is_sound ? 1 / std::sqrt(squares) : bracket.step;

    // The other terms of S shorten the step by less than n step³ / gap². Newton's step is the check
    // on S itself.
    const double size = spectrum_.size_of(x);
    const double allowed = spectrum_.precision * size / 2;
    const double gap = std::min(x - bracket.clear_from, bracket.clear_to - x);
    if (is_sound && 1024 * step <= std::min(size, gap) && std::abs(1 / pull - step) <= allowed &&
        static_cast<double>(spectrum_.order) * step * abs2(step / gap) <= allowed) {
      values_[bracket.values.first] = std::clamp(x + towards * step, bracket.low, bracket.high);
      return;
    }

    const double width = bracket.high - bracket.low;
    const double margin = tolerance_of(bracket);
    if (std::max(step, margin) < bracket.step / 2 && width > 4 * margin) {
      bracket.step = std::max(step, margin);
      bracket.x = std::clamp(x + towards * step, bracket.low + margin, bracket.high - margin);
    } else {
      bracket.step = width;
      bracket.x = bracket.low / 2 + bracket.high / 2;
    }
    keep(bracket);
  }

  const Spectrum& spectrum_;
  Range wanted_;
  double* values_;
  /// A ring. Each bracket in it has a wanted value of its own.
  ScratchVector<Bracket> queue_;
  Index taken_ = 0;
  Index added_ = 0;
  Probes probes_{};
};

Index values_of_a_task() { return panel_width(tuned::multisection::task_values); }

/// Replaces the diagonal, which the spectrum refers to.
void find_spectrum(const Spectrum& spectrum, const Vector<double>& diagonal) {
  const Index n = spectrum.order;
  const Index each = values_of_a_task();
  const ScratchVector<double> values(n);
  share_work(
      ceil_div(n, each), {max_threads, n * n / tuned::multisection::area_in_a_microsecond},
      BracketSearch::scratch(each).bytes, [&](Index task) {
        BracketSearch(spectrum, {task * each, smaller(each, n - task * each)}, values.data).run();
      });
  if (!cancelled()) std::copy_n(values.data, n, diagonal.data);
}

/// Neighbouring doubles are near enough. For floats, little is added to their own rounding.
double precision_for(double roundoff) { return std::max(roundoff / 4, 2 * unit_roundoff<double>); }

}  // namespace

bool repays_multisection(Index n) {
  return n > (settings().panel_width ? 4 * values_of_a_task() : tuned::multisection::most_swept);
}

template <std::floating_point R>
bool diagonalize_by_multisection(const TwoDiagonals<R>& t) {
  const Index n = t.size();
  const ScratchVector<double> d(n);
  const ScratchVector<double> squares(n);
  // Gershgorin's discs hold the spectrum. A graded matrix fixes values as small as its least row.
  double low = t.d[0];
  double high = t.d[0];
  double least_row = 1;
  for (Index i = 0; i < n; ++i) {
    const double after = i + 1 < n ? t.e[i] : 0;
    const double radius = std::abs(after) + (i > 0 ? std::abs(t.e[i - 1]) : 0);
    d[i] = t.d[i];
    squares[i] = after * after;
    if (!std::isfinite(d[i] + radius)) return false;
    low = std::min(low, d[i] - radius);
    high = std::max(high, d[i] + radius);
    least_row = std::min(least_row, std::abs(d[i]) + unit_roundoff<R> * radius);
  }
  const double margin = 16 * unit_roundoff<double> * std::max(-low, high);
  find_spectrum({sturm_kernels().tridiagonal, n, d.data, squares.data, low - margin, high + margin,
                 precision_for(unit_roundoff<R>), std::max(least_row, 0x1p-800)},
                d);
  for (Index i = 0; i < n; ++i) t.d[i] = static_cast<R>(d[i]);
  fill(whole(t.e.as_column()), 0);
  return true;
}

void squared_values_by_multisection(const Vector<double>& diagonal, const double* beside,
                                    double roundoff) {
  const Index n = diagonal.size;
  const double norm = std::sqrt(*std::max_element(diagonal.data, diagonal.data + n)) +
                      std::sqrt(*std::max_element(beside, beside + n));
  find_spectrum({sturm_kernels().bidiagonal, n, diagonal.data, beside, 0,
                 norm * norm * (1 + 16 * unit_roundoff<double>), precision_for(roundoff), 0x1p-600},
                diagonal);
}

Scratch multisection_scratch(Index n) {
  if (!repays_multisection(n)) return {};
  const Scratch one = vector_scratch<double>(n);
  return one + one + one + BracketSearch::scratch(values_of_a_task());
}

AOCL_INSTANTIATE_FOR_REALS(diagonalize_by_multisection);

}  // namespace aocl::flame
