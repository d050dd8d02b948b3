#include <algorithm>
#include <bit>

#include "core/cpu/cpu.hpp"
#include "core/memory/prefetch.hpp"
#include "fftw/sweeps/copy_lines.hpp"
#include "fftw/sweeps/step.hpp"
#include "fftw/threads.hpp"
#include "generated/tuned/fft.hpp"

namespace aocl::fftw {
namespace {

/// Goes through the loops in blocks of the last one.
template <class R>
class Sweep : public Step<R> {
 protected:
  Sweep(const Axes& loops, Index width, Index lanes, Index bytes_each)
      : outer_(loops.begin(), loops.end() - 1),
        inner_(loops.back()),
        blocks_{inner_.n, width, lanes},
        per_row_(blocks_.count()),
        items_(count_of(outer_) * per_row_),
        bytes_(count_of(loops) * bytes_each) {}

  /// Calls `body(in, out, lines, buffer)` for each block.
  template <class Body>
  void for_each_block(Array<R> in, Array<R> out, int threads, const Body& body) const {
    share_items(items_, bytes_, threads, this->needs.scratch, [&](Range mine) {
      const Scratch<R> buffer(buffer_size_);
      for (Index item = mine.first; item < mine.end(); ++item) {
        const Range block = blocks_[item % per_row_];
        Index from = block.first * inner_.in;
        Index to = block.first * inner_.out;
        Index rest = item / per_row_;
        for (auto loop = outer_.rbegin(); loop != outer_.rend(); rest /= loop++->n) {
          from += rest % loop->n * loop->in;
          to += rest % loop->n * loop->out;
        }
        body(in + from, out + to, block.size, buffer.data());
      }
    });
  }

  void set_needs(Needs of_parts, Index buffer_size) {
    buffer_size_ = buffer_size;
    this->needs = of_parts + Needs{0, Scratch<R>::bytes_for(buffer_size)};
  }

  Axes outer_;
  Axis inner_;
  Blocks blocks_;

 private:
  Index per_row_;
  Index items_;
  Index bytes_;
  Index buffer_size_ = 0;
};

/// Enough that neighbours fill several cache lines together, and few enough to stay in the cache.
Index lines_at_once(Index line_bytes, Index element_bytes) {
  const Index fitting = std::clamp<Index>(tuned::fft::group_bytes / line_bytes, 1,
                                          tuned::fft::neighbour_bytes / element_bytes);
  return static_cast<Index>(std::bit_floor<std::uint64_t>(fitting));
}

template <class R>
class LineSweep final : public Sweep<R> {
 public:
  LineSweep(LinePointer<R> line, Side in, Side out, const Axes& loops, Index size)
      : Sweep<R>(loops, lines_at_once(size * bytes_of<R>, in.parts * bytes_of<R>), 1,
                 size * bytes_of<R>),
        line_(std::move(line)),
        in_(in),
        out_(out),
        pitch_(odd_lines<R>(size)) {
    this->set_needs(line_->needs,
                    in.is_dense() && out.is_dense() ? 0 : this->blocks_.widest() * pitch_);
  }

  void run(Array<R> in, Array<R> out, int threads) const override {
    const Axis& inner = this->inner_;
    this->for_each_block(in, out, threads, [&](Array<R> from, Array<R> to, Index lines, R* buffer) {
      if (!in_.is_dense())
        copy_lines<R>({from, in_.stride, inner.in}, {interleaved(buffer), in_.parts, pitch_}, lines,
                      in_.count, in_.parts);
      for (Index i = 0; i < lines; ++i) {
        line_->run(in_.is_dense() ? from.re + i * inner.in : buffer + i * pitch_,
                   out_.is_dense() ? to.re + i * inner.out : buffer + i * pitch_, threads);
      }
      if (!out_.is_dense())
        copy_lines<R>({interleaved(buffer), out_.parts, pitch_}, {to, out_.stride, inner.out},
                      lines, out_.count, out_.parts);
    });
  }

 private:
  LinePointer<R> line_;
  Side in_;
  Side out_;
  Index pitch_;
};

/// A pass hops about in its line. The processor's prefetcher copes where lines are tiny or the hops
/// are long, but not with lines of about a page, and that shows once they come from memory.
bool outruns_prefetcher(Index line_bytes, Index lines, bool is_from_reals) {
  using namespace tuned::fft;
  const Index cache = std::clamp<Index>(host_cpu().caches.l3, least_l3_bytes, most_l3_bytes);
  const Index most = is_from_reals ? most_prefetched_real_line_bytes : most_prefetched_line_bytes;
  return line_bytes >= least_prefetched_line_bytes && line_bytes < most &&
         line_bytes * lines >= cache / 2;
}

/// Dense lines, each of which is asked for ahead of its turn, and written from start to end.
template <class R>
class StreamingSweep final : public Sweep<R> {
 public:
  StreamingSweep(LinePointer<R> line, Side in, Side out, const Axes& loops, Index size)
      : Sweep<R>(loops, 1, 1, size * bytes_of<R>),
        line_(std::move(line)),
        in_size_(in.count * in.parts),
        out_size_(out.count * out.parts) {
    this->set_needs(line_->needs, size);
  }

  void run(Array<R> in, Array<R> out, int threads) const override {
    this->for_each_block(in, out, threads, [&](Array<R> from, Array<R> to, Index, R* buffer) {
      ask_for(from.re + this->inner_.in, in_size_);
      if (from.re == to.re) return line_->run(from.re, to.re, threads);
      ask_for(to.re, out_size_);
      line_->run(from.re, buffer, threads);
      std::copy_n(buffer, out_size_, to.re);
    });
  }

 private:
  static void ask_for(const R* reals, Index count) {
    for (Index at = 0; at < count; at += cache_line_bytes / bytes_of<R>) prefetch(reals + at);
  }

  LinePointer<R> line_;
  Index in_size_;
  Index out_size_;
};

template <class R>
class ColumnSweep final : public Sweep<R> {
 public:
  ColumnSweep(Columns<R> columns, Index width, Side in, Side out, const Axes& loops)
      : Sweep<R>(loops, width, columns.lanes(), 2 * in.count * bytes_of<R>),
        columns_(std::move(columns)),
        in_(in),
        out_(out),
        gathers_(in.split || this->inner_.in != 2),
        scatters_(out.split || this->inner_.out != 2),
        pitch_(2 * round_up(this->blocks_.widest(), columns_.lanes())),
        copy_size_(gathers_ || scatters_ ? odd_lines<R>(in.count * pitch_) : 0) {
    this->set_needs({columns_.table_bytes(), 0}, copy_size_ + columns_.buffer_size(pitch_ / 2));
  }

  void run(Array<R> in, Array<R> out, int threads) const override {
    this->for_each_block(in, out, threads, [&](Array<R> from, Array<R> to, Index lines, R* buffer) {
      const Lines<R> copy{interleaved(buffer), pitch_, 2};
      if (gathers_) copy_lines<R>({from, in_.stride, this->inner_.in}, copy, lines, in_.count, 2);
      columns_.run({gathers_ ? buffer : from.re, gathers_ ? pitch_ : in_.stride},
                   {scatters_ ? buffer : to.re, scatters_ ? pitch_ : out_.stride}, lines,
                   buffer + copy_size_);
      if (scatters_) copy_lines<R>(copy, {to, out_.stride, this->inner_.out}, lines, out_.count, 2);
    });
  }

 private:
  Columns<R> columns_;
  Side in_;
  Side out_;
  bool gathers_;
  bool scatters_;
  Index pitch_;
  Index copy_size_;
};

template <class R>
class Repeated final : public Sweep<R> {
 public:
  Repeated(StepPointer<R> step, Index bytes, const Axes& loops)
      : Sweep<R>(loops, 1, 1, bytes), step_(std::move(step)) {
    this->set_needs(step_->needs, 0);
  }

  void run(Array<R> in, Array<R> out, int threads) const override {
    this->for_each_block(in, out, threads, [&](Array<R> from, Array<R> to, Index, R*) {
      step_->run(from, to, threads);
    });
  }

 private:
  StepPointer<R> step_;
};

template <class R>
class Sequence final : public Step<R> {
 public:
  Sequence(StepPointer<R> first, StepPointer<R> second, Meeting meeting, Index scratch)
      : first_(std::move(first)), second_(std::move(second)), meeting_(meeting), scratch_(scratch) {
    this->needs = in_turn(first_->needs, second_->needs) + Needs{0, Scratch<R>::bytes_for(scratch)};
  }

  void run(Array<R> in, Array<R> out, int threads) const override {
    const Scratch<R> scratch(scratch_);
    const Array<R> between = meeting_ == Meeting::in_output  ? out
                             : meeting_ == Meeting::in_input ? in
                                                             : interleaved(scratch.data());
    first_->run(in, between, threads);
    second_->run(between, out, threads);
  }

 private:
  StepPointer<R> first_;
  StepPointer<R> second_;
  Meeting meeting_;
  Index scratch_;
};

}  // namespace

Axes simplified(Axes loops) {
  std::erase_if(loops, [](const Axis& loop) { return loop.n == 1; });
  std::ranges::stable_sort(loops, std::greater{},
                           [](const Axis& loop) { return std::abs(loop.out); });
  Axes merged;
  for (Axis loop : loops) {
    if (!merged.empty() && merged.back().in == loop.n * loop.in &&
        merged.back().out == loop.n * loop.out) {
      loop.n *= merged.back().n;
      merged.pop_back();
    }
    merged.push_back(loop);
  }
  return merged.empty() ? Axes{{1, 0, 0}} : merged;
}

template <class R>
StepPointer<R> line_sweep(LinePointer<R> line, Side in, Side out, const Axes& loops) {
  const Index size = larger(in.count * in.parts, out.count * out.parts);
  if (in.is_dense() && out.is_dense() &&
      outruns_prefetcher(size * bytes_of<R>, count_of(loops), in.parts < out.parts))
    return std::make_unique<StreamingSweep<R>>(std::move(line), in, out, loops, size);
  return std::make_unique<LineSweep<R>>(std::move(line), in, out, loops, size);
}

template <class R>
StepPointer<R> column_sweep(Columns<R> columns, Index width, Side in, Side out, const Axes& loops) {
  return std::make_unique<ColumnSweep<R>>(std::move(columns), width, in, out, loops);
}

template <class R>
StepPointer<R> repeated(StepPointer<R> step, Index bytes, const Axes& loops) {
  return std::make_unique<Repeated<R>>(std::move(step), bytes, loops);
}

template <class R>
StepPointer<R> sequence(StepPointer<R> first, StepPointer<R> second, Meeting meeting,
                        Index scratch) {
  return std::make_unique<Sequence<R>>(std::move(first), std::move(second), meeting, scratch);
}

AOCL_INSTANTIATE_TRANSFORM(line_sweep);
AOCL_INSTANTIATE_TRANSFORM(column_sweep);
AOCL_INSTANTIATE_TRANSFORM(repeated);
AOCL_INSTANTIATE_TRANSFORM(sequence);

}  // namespace aocl::fftw
