// Any set of the outputs of a convolution, as runs of neighbours.
#pragma once

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

/// Outputs that follow each other in a row.
struct OutputRun {
  Point start;
  Index size;
};

/// Some of the outputs in a box, which must outlive it.
class Outputs {
 public:
  /// All of them.
  explicit Outputs(const Box& whole) : whole_(&whole) {
    const Index row = whole.back().size;
    for (Index place = 0; place < volume_of(whole); place += row) runs_.push_back({place, row});
  }

  bool empty() const { return runs_.empty(); }

  template <class Body>
  void for_each_run(const Body& body) const {
    for (const Range& run : runs_) {
      stop_if_cancelled();
      body(OutputRun{point_in(*whole_, run.first), run.size});
    }
  }

  /// The middle of the run that has the middle one of them.
  Point middle() const {
    Index before = 0;
    for (const Range& run : runs_) before += run.size;
    before /= 2;
    auto run = runs_.begin();
    for (; before >= run->size; ++run) before -= run->size;
    return point_in(*whole_, run->first + run->size / 2);
  }

  /// The least box that holds them.
  Box hull() const {
    Box hull;
    for_each_run([&](const OutputRun& run) {
      for (std::size_t axis = 0; axis < whole_->size(); ++axis) {
        const Range range{run.start[axis], axis + 1 == whole_->size() ? run.size : 1};
        if (hull.size() == axis) hull.push_back(range);
        const Index first = smaller(hull[axis].first, range.first);
        hull[axis] = {first, larger(hull[axis].end(), range.end()) - first};
      }
    });
    return hull;
  }

  Outputs within(const Box& box) const {
    const std::size_t last = box.size() - 1;
    Outputs inside(whole_);
    for (const Range& run : runs_) {
      const Point start = point_in(*whole_, run.first);
      Range part = common({start[last], run.size}, box[last]);
      for (std::size_t axis = 0; axis < last; ++axis)
        part.size *= common({start[axis], 1}, box[axis]).size;
      if (part.size > 0) inside.runs_.push_back({run.first + part.first - start[last], part.size});
    }
    return inside;
  }

  /// Those that have a term in the tile.
  template <Scalar T>
  Outputs reached_by(const Tile<T>& tile) const {
    Box reach(tile.rank());
    for (std::size_t axis = 0; axis < reach.size(); ++axis) reach[axis] = tile.outputs_along(axis);
    return within(reach);
  }

  /// `some` are among these.
  Outputs without(const Outputs& some) const {
    Outputs rest(whole_);
    auto gap = some.runs_.begin();
    for (const Range& run : runs_) {
      Index first = run.first;
      for (; gap != some.runs_.end() && gap->first < run.end(); first = gap++->end()) {
        if (gap->first > first) rest.append({first, gap->first - first});
      }
      if (run.end() > first) rest.append({first, run.end() - first});
    }
    return rest;
  }

  /// Those for which `body(run, pick)` calls `pick(i)`, with rising positions in that run. Long
  /// runs come in pieces.
  template <class Body>
  Outputs picked(const Body& body) const {
    Outputs chosen(whole_);
    for (const Range& run : runs_) {
      stop_if_cancelled();
      in_stages(run.size, [&](Range piece) {
        const Index place = run.first + piece.first;
        Range open{0, 0};
        const auto close = [&] {
          if (open.size > 0) chosen.append({place + open.first, open.size});
        };
        body(OutputRun{point_in(*whole_, place), piece.size}, [&](Index i) {
          if (i != open.end()) {
            close();
            open = {i, 0};
          }
          ++open.size;
        });
        close();
      });
    }
    return chosen;
  }

  /// Those that pass a test. `test_for(run)` gives a function, which is called once with the
  /// position of each output in that run.
  template <class TestFor>
  Outputs where(const TestFor& test_for) const {
    return picked([&](const OutputRun& run, const auto& pick) {
      const auto passes = test_for(run);
      for (Index i = 0; i < run.size; ++i) {
        if (passes(i)) pick(i);
      }
    });
  }

 private:
  explicit Outputs(const Box* whole) : whole_(whole) {}

  void append(Range run) {
    const bool goes_on =
        !runs_.empty() && runs_.back().end() == run.first && run.first % whole_->back().size != 0;
    if (goes_on)
      runs_.back().size += run.size;
    else
      runs_.push_back(run);
  }

  const Box* whole_;
  /// Of places in the row-major order of the whole box.
  std::vector<Range> runs_;
};

}  // namespace aocl::fftw
