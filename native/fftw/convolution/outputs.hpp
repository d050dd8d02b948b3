// Any set of the outputs of a convolution, as runs of neighbours.
#pragma once

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

/// Outputs that follow each other in a row.
struct OutputRun {
  /// The first of them, and how many outputs of the whole box come before it.
  Point start;
  Index place;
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
    for (const Range& run : runs_)
      body(OutputRun{point_in(*whole_, run.first), run.first, run.size});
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

  /// Those that have a term in the tile.
  template <Scalar T>
  Outputs reached_by(const Tile<T>& tile) const {
    const std::size_t last = tile.rank() - 1;
    Outputs reached(whole_);
    for_each_run([&](const OutputRun& run) {
      const Range part = common({run.start[last], run.size}, tile.outputs_along(last));
      if (part.size > 0 && tile.rows_of_terms(run.start) > 0)
        reached.runs_.push_back({run.place + part.first - run.start[last], part.size});
    });
    return reached;
  }

  /// Those that pass a test. `test_for(run)` gives a function, which is called once with the
  /// position of each output in that run.
  template <class TestFor>
  Outputs where(const TestFor& test_for) const {
    Outputs passed(whole_);
    for_each_run([&](const OutputRun& run) {
      const auto passes = test_for(run);
      for (Index i = 0; i < run.size; ++i) {
        const Index first = i;
        while (i < run.size && passes(i)) ++i;
        if (i > first) passed.runs_.push_back({run.place + first, i - first});
      }
    });
    return passed;
  }

 private:
  explicit Outputs(const Box* whole) : whole_(whole) {}

  const Box* whole_;
  /// Of places.
  std::vector<Range> runs_;
};

}  // namespace aocl::fftw
