// Picks a recipe for each length of a plan, and builds it.
#pragma once

#include <chrono>
#include <limits>
#include <map>

#include "fftw/lines/line.hpp"
#include "fftw/planning/footprint.hpp"
#include "fftw/planning/wisdom.hpp"

namespace aocl::fftw {

struct Effort {
  Rigor rigor = Rigor::estimate;
  /// After so many seconds, no new timing starts.
  double time_limit = std::numeric_limits<double>::infinity();
  /// Throws MissingWisdom in place of measuring.
  bool wisdom_only = false;
};

struct MissingWisdom : std::exception {};

template <class R>
class Planner final : public LineSource<R> {
 public:
  Planner(Effort effort, Target target) : effort_(effort), target_(target) {}

  LinePointer<R> complex_line(Index n, Sign sign, Index room) override;
  LinePointer<R> odd_real_line(Index n, Sign sign, Index room) override;

  struct Blocked {
    Columns<R> columns;
    Index width;
  };

  /// For so many columns of a smooth length.
  Blocked columns(Index n, Index count, Sign sign);

  /// How many lanes the line of this length would use, by the estimate.
  Index lanes_of_line(Index n) const;
  Index lanes_for(Index count) const { return kernels_within<R>(target_, count).lanes; }

  Target target() const { return target_; }

  /// A line for each recipe that it has used.
  std::string description;

 private:
  using Clock = std::chrono::steady_clock;

  struct Built {
    LinePointer<R> line;
    /// With less than this, it is worth building a smaller one.
    Index least_room = 0;
  };

  Task task_for(Index n, Index lanes) const { return {precision_of<R>, target_, n, lanes}; }
  Recipe choose(const Task& task, Index room);
  Recipe measure(const Task& task);
  LinePointer<R> build(Index n, const Recipe& recipe, Sign sign, Index room, bool for_timing);
  LinePointer<R> build_odd_real(Index n, const Recipe& recipe, Sign sign, Index room);
  Convolver<R> convolver(Index n, Index length, Index room, bool for_timing);
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  Effort effort_;
  Target target_;
  Clock::time_point start_ = Clock::now();
  std::map<std::pair<Index, Sign>, Built> lines_;
};

}  // namespace aocl::fftw
