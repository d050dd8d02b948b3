// Real transforms of odd length, whose elements do not pair up as those of real.cpp do.
#include "fftw/lines/line.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"

namespace aocl::fftw {
namespace {

/// The sums of the definition. Symmetry leaves a quarter of their terms.
template <class R>
class Summed final : public Line<R> {
 public:
  Summed(const FftKernels<R>& kernels, Index n, Sign sign)
      : n_(n),
        weights_(2 * (n / 2) * round_up(n / 2 + 1, kernels.lanes)),
        kernel_(kernels.odd.sum[sign < 0 ? 0 : 1]) {
    const Roots<R> root(n, sign);
    const Complex<R> factor{sign < 0 ? R{1} : R{2}, 0};
    R* weight = weights_.data();
    for (Index next = 0; next <= n / 2; next += kernels.lanes) {
      const Index first = smaller(next, n / 2 + 1 - kernels.lanes);
      for (Index j = 1; j <= n / 2; ++j) {
        for (Index k = first; k < first + kernels.lanes; ++k, weight += 2)
          (root(j * k) * factor).put(weight);
      }
    }
    this->needs.tables = weights_.bytes();
  }

  void run(const R* in, R* out, int /*threads*/) const override {
    kernel_(n_, weights_.data(), in, out);
  }

 private:
  Index n_;
  Table<R> weights_;
  void (*kernel_)(Index, const R*, const R*, R*);
};

/// The four steps of cooley_tukey.cpp on a rows of b reals. Neighbouring columns are transformed as
/// one complex column, and told apart by symmetry. Only the first (a + 1) / 2 of their terms go on
/// to the second transforms, which give each term of the spectrum or else its mirror image. The way
/// back takes the same steps in reverse.
template <class R>
class RealFourStep final : public Line<R> {
 public:
  RealFourStep(const FftKernels<R>& kernels, Columns<R> first, Columns<R> second, Index width,
               Sign sign)
      : kernels_(kernels.odd),
        first_(std::move(first)),
        second_(std::move(second)),
        forward_(sign < 0),
        a_(first_.length()),
        b_(second_.length()),
        lanes_(kernels.lanes),
        of_reals_{b_, 2 * width, 2 * lanes_},
        of_terms_{a_ / 2 + 1, width, lanes_},
        row_(2 * round_up(of_terms_.cols, lanes_)),
        block_stride_(odd_lines<R>(round_up(of_reals_.widest(), 2 * lanes_))),
        matrix_stride_(odd_lines<R>(row_)),
        buffer_size_(
            larger(a_ * block_stride_ + first_.buffer_size(ceil_div(of_reals_.widest(), 2)),
                   second_.buffer_size(of_terms_.widest()))),
        twiddles_(round_up(b_, 2 * lanes_) * row_) {
    fill_twiddles(sign);
    this->needs = {first_.table_bytes() + second_.table_bytes() + twiddles_.bytes(),
                   Buffer::bytes_for(buffer_size_) + Buffer::bytes_for(b_ * matrix_stride_)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Buffer matrix(b_ * matrix_stride_);
    forward_ ? forward(in, matrix.data(), out, threads) : backward(in, matrix.data(), out, threads);
  }

 private:
  using Buffer = Scratch<R, 6 << 10>;

  /// Those of the second column of a pair also take it off the imaginary axis, or put it there.
  void fill_twiddles(Sign sign) {
    const Roots<R> root(a_ * b_, sign);
    const R size = forward_ ? 0.5F : 1;
    const Complex<R> factors[]{{size, 0}, {0, static_cast<R>(sign) * size}};
    R* twiddle = twiddles_.data();
    for (Index column = 0; column < b_; column += 2 * lanes_) {
      stop_if_cancelled();
      const Index j = smaller(column, b_ - 2 * lanes_);
      for (Index term = 0; term < of_terms_.cols; term += lanes_) {
        const Index k = smaller(term, of_terms_.cols - lanes_);
        for (Index i = 0; i < 2 * lanes_; ++i) {
          for (Index l = 0; l < lanes_; ++l, twiddle += 2)
            (root((j + i) * (k + l)) * factors[i % 2]).put(twiddle);
        }
      }
    }
  }

  void forward(const R* in, R* matrix, R* out, int threads) const {
    for_each_block(of_reals_, threads, [&](Range cols, R* block) {
      first_.run_reals({in + cols.first, b_}, cols.size, {block, block_stride_}, padded(cols.size),
                       block + a_ * block_stride_);
      kernels_.unpair(paired(cols), block, matrix + cols.first * matrix_stride_);
    });
    for_each_block(of_terms_, threads, [&](Range cols, R* buffer) {
      transform_in_place(cols, matrix, buffer);
      kernels_.fold({a_, b_, cols, matrix_stride_}, matrix, out);
    });
    out[1] = 0;
  }

  void backward(const R* in, R* matrix, R* out, int threads) const {
    for_each_block(of_terms_, threads, [&](Range cols, R* buffer) {
      kernels_.unfold({a_, b_, cols, matrix_stride_}, in, matrix);
      if (cols.first == 0) matrix[1] = 0;
      transform_in_place(cols, matrix, buffer);
    });
    for_each_block(of_reals_, threads, [&](Range cols, R* block) {
      kernels_.pair(paired(cols), matrix + cols.first * matrix_stride_, block);
      first_.run_reals({block, block_stride_}, padded(cols.size), {out + cols.first, b_}, cols.size,
                       block + a_ * block_stride_);
    });
  }

  /// To whole vectors.
  Index padded(Index reals) const { return (reals + 2 * lanes_ - 1) & -(2 * lanes_); }

  PairedColumns<R> paired(Range cols) const {
    return {a_, cols.size, block_stride_, matrix_stride_, &twiddles_[cols.first * row_]};
  }

  void transform_in_place(Range cols, R* matrix, R* buffer) const {
    R* first = matrix + 2 * cols.first;
    second_.run({first, matrix_stride_}, {first, matrix_stride_}, padded(2 * cols.size) / 2,
                buffer);
  }

  template <class Body>
  void for_each_block(const Blocks& blocks, int threads, const Body& body) const {
    share_items(blocks.count(), a_ * b_ * bytes_of<R>, threads, Buffer::bytes_for(buffer_size_),
                [&](Range mine) {
                  const Buffer buffer(buffer_size_);
                  for (Index block = mine.first; block < mine.end(); ++block)
                    body(blocks[block], buffer.data());
                });
  }

  const OddKernels<R>& kernels_;
  Columns<R> first_;
  Columns<R> second_;
  bool forward_;
  Index a_;
  Index b_;
  Index lanes_;
  Blocks of_reals_;
  Blocks of_terms_;
  /// The reals in a row of the matrix.
  Index row_;
  Index block_stride_;
  Index matrix_stride_;
  Index buffer_size_;
  Table<R> twiddles_;
};

/// Reals are complex numbers too. On the way back, they are the real part of the transform of half
/// the spectrum, in which all terms but the first count twice. The complex line may leave out the
/// half that is 0 or is not needed.
template <class R>
class Widened final : public Line<R> {
 public:
  Widened(Index n, LinePointer<R> complex, bool is_whole, Sign sign)
      : n_(n), complex_(std::move(complex)), is_whole_(is_whole), forward_(sign < 0) {
    this->needs = complex_->needs + Needs{0, Scratch<R>::bytes_for(2 * n)};
  }

  void run(const R* in, R* out, int threads) const override {
    const Scratch<R> scratch(2 * n_);
    R* z = scratch.data();
    if (forward_) {
      for_each_index(n_, [=](Index j) { Complex<R>{in[j], 0}.put(z + 2 * j); });
      complex_->run(z, is_whole_ ? z : out, threads);
      if (is_whole_) copy_in_stages(z, n_ + 1, out);
      out[1] = 0;
    } else {
      Complex<R>{in[0], 0}.put(z);
      for_each_index(n_ - 1, [=](Index i) { z[i + 2] = 2 * in[i + 2]; });
      if (is_whole_) clear_in_stages(z + n_ + 1, n_ - 1);
      complex_->run(z, z, threads);
      for_each_index(n_, [=](Index j) { out[j] = z[2 * j]; });
    }
  }

 private:
  Index n_;
  LinePointer<R> complex_;
  bool is_whole_;
  bool forward_;
};

}  // namespace

template <class R>
LinePointer<R> summed_real_line(const FftKernels<R>& kernels, Index n, Sign sign) {
  return std::make_shared<Summed<R>>(kernels, n, sign);
}

template <class R>
LinePointer<R> four_step_real_line(const FftKernels<R>& kernels, Columns<R> first,
                                   Columns<R> second, Index width, Sign sign) {
  return std::make_shared<RealFourStep<R>>(kernels, std::move(first), std::move(second), width,
                                           sign);
}

template <class R>
LinePointer<R> bluestein_real_line(Index n, const Convolver<R>& convolver, Sign sign) {
  const Kept kept = sign < 0 ? Kept{n, n / 2 + 1} : Kept{n / 2 + 1, n};
  return std::make_shared<Widened<R>>(n, bluestein_line(n, kept, convolver, sign), false, sign);
}

template <class R>
LinePointer<R> widened_real_line(Index n, LinePointer<R> complex, Sign sign) {
  return std::make_shared<Widened<R>>(n, std::move(complex), true, sign);
}

AOCL_INSTANTIATE_TRANSFORM(summed_real_line);
AOCL_INSTANTIATE_TRANSFORM(four_step_real_line);
AOCL_INSTANTIATE_TRANSFORM(bluestein_real_line);
AOCL_INSTANTIATE_TRANSFORM(widened_real_line);

}  // namespace aocl::fftw
