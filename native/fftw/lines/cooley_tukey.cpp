// With n = a b, see the input as a rows of b. Then
//
//   y[k + a l] = Σ_j ω_b^(j l) ω_n^(j k) Σ_i ω_a^(i k) x[i b + j]
//
// transforms its columns, multiplies by twiddles, transposes, and transforms the columns again. A
// line that fits the cache takes one butterfly for a, in turned.cpp. A longer one has both near √n.
#include "fftw/lines/line.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"

namespace aocl::fftw {
namespace {

template <class R>
class Direct final : public Line<R> {
 public:
  explicit Direct(Columns<R> columns)
      : columns_(std::move(columns)),
        buffer_size_(columns_.buffer_size(1)),
        last_(columns_.last_pass(2, columns_.shape_for(1))) {
    this->needs = {columns_.table_bytes(), Scratch<R>::bytes_for(buffer_size_)};
  }

  void run(const R* in, R* out, int /*threads*/) const override {
    if (columns_.passes() == 1) return last_(in, out);
    const Scratch<R> buffer(buffer_size_);
    columns_.run({in, 2}, {out, 2}, 1, buffer.data());
  }

 private:
  Columns<R> columns_;
  Index buffer_size_;
  typename Columns<R>::ReadyPass last_;
};

/// In each row of the transposed matrix, a twiddle is that of its block's first column times one
/// that all blocks share. So the tables are a small part of the data, and are read once.
template <class R>
class FourStep final : public Line<R> {
 public:
  FourStep(const FftKernels<R>& kernels, Columns<R> first, Columns<R> second, Index width,
           Sign sign)
      : kernels_(kernels),
        first_(std::move(first)),
        second_(std::move(second)),
        a_(first_.length()),
        b_(second_.length()),
        of_first_{b_, width, kernels.lanes},
        of_second_{a_, width, kernels.lanes},
        pitch_(odd_lines<R>(2 * of_first_.padded_width())),
        fine_pitch_(2 * of_second_.padded_width()),
        fine_(b_ * fine_pitch_),
        coarse_(2 * b_ * of_second_.count()),
        buffer_size_(larger(first_.buffer_size(of_first_.widest()) + odd_lines<R>(a_ * pitch_),
                            second_.buffer_size(of_second_.widest()))) {
    const Roots<R> root(a_ * b_, sign);
    for (Index j = 0; j < b_; ++j) {
      stop_if_cancelled();
      for (Index k = 0; 2 * k < fine_pitch_; ++k) root(j * k).put(&fine_[j * fine_pitch_ + 2 * k]);
      for (Index block = 0; block < of_second_.count(); ++block)
        root(j * block * width).put(&coarse_[2 * (j * of_second_.count() + block)]);
    }
    this->needs = {first_.table_bytes() + second_.table_bytes() + fine_.bytes() + coarse_.bytes(),
                   Scratch<R>::bytes_for(buffer_size_) + Scratch<R>::bytes_for(b_ * padded_row())};
  }

  void run(const R* in, R* out, int threads) const override {
    const bool in_place = in == out;
    const Scratch<R> spare(in_place ? b_ * padded_row() : 0);
    const Rows<R> between = in_place ? Rows<R>{spare.data(), padded_row()} : Rows<R>{out, 2 * a_};
    for_each_block(of_first_, threads, [&](Range cols, R* buffer) {
      first_.run({in + 2 * cols.first, 2 * b_}, {buffer, pitch_}, cols.size,
                 buffer + odd_lines<R>(a_ * pitch_));
      twist(cols, buffer, between);
    });
    for_each_block(of_second_, threads, [&](Range cols, R* buffer) {
      second_.run({between.data + 2 * cols.first, between.stride}, {out + 2 * cols.first, 2 * a_},
                  cols.size, buffer);
    });
  }

 private:
  Index padded_row() const { return odd_lines<R>(2 * a_); }

  /// From some columns to as many rows, in squares that fit L1.
  void twist(Range cols, const R* from, Rows<R> to) const {
    const Index blocks = of_second_.count();
    for (Index block = 0; block < blocks; ++block) {
      const Range rows = of_second_[block];
      kernels_.twist({rows.size, cols.size, pitch_, to.stride, &fine_[cols.first * fine_pitch_],
                      fine_pitch_, &coarse_[2 * (cols.first * blocks + block)], 2 * blocks},
                     from + rows.first * pitch_, to.data + cols.first * to.stride + 2 * rows.first);
    }
  }

  template <class Body>
  void for_each_block(const Blocks& blocks, int threads, const Body& body) const {
    share_items(blocks.count(), 2 * a_ * b_ * bytes_of<R>, threads,
                Scratch<R>::bytes_for(buffer_size_), [&](Range mine) {
                  const Scratch<R> buffer(buffer_size_);
                  for (Index block = mine.first; block < mine.end(); ++block)
                    body(blocks[block], buffer.data());
                });
  }

  const FftKernels<R>& kernels_;
  Columns<R> first_;
  Columns<R> second_;
  Index a_;
  Index b_;
  Blocks of_first_;
  Blocks of_second_;
  Index pitch_;
  Index fine_pitch_;
  Table<R> fine_;
  Table<R> coarse_;
  Index buffer_size_;
};

}  // namespace

template <class R>
LinePointer<R> direct_line(Columns<R> columns) {
  return std::make_shared<Direct<R>>(std::move(columns));
}

template <class R>
LinePointer<R> four_step_line(const FftKernels<R>& kernels, Columns<R> first, Columns<R> second,
                              Index width, Sign sign) {
  return std::make_shared<FourStep<R>>(kernels, std::move(first), std::move(second), width, sign);
}

AOCL_INSTANTIATE_TRANSFORM(direct_line);
AOCL_INSTANTIATE_TRANSFORM(four_step_line);

}  // namespace aocl::fftw
