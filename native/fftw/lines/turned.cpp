// The steps of cooley_tukey.cpp for a line that fits the cache. One kernel, the turn, does the
// first columns, the twiddles and the transposition.
#include "fftw/lines/line.hpp"
#include "fftw/roots.hpp"
#include "fftw/threads.hpp"

namespace aocl::fftw {
namespace {

template <class R>
class Turned final : public Line<R> {
 public:
  Turned(const FftKernels<R>& kernels, Index radix, Columns<R> rest, Sign sign)
      : rest_(std::move(rest)),
        radix_(radix),
        length_(rest_.length()),
        buffer_size_(rest_.buffer_size(radix)),
        twiddles_(2 * round_up(length_, kernels.lanes) * (radix - 1)),
        kernel_(kernels.turn[radix]),
        buffered_(route_for(rest_.shape_for(radix), sign)) {
    if (rest_.passes() == 1 && larger(radix, length_) <= largest_fused_radix)
      whole_ = kernels.turn_and_pass[radix][length_];
    if (works_in_output<R>(kernels.lanes, radix, length_, buffered_.last.pass.radix))
      unbuffered_ = route_for(rest_.dense_shape_for(radix), sign);
    fill_twiddles(kernels.lanes, sign);
    this->needs = {
        rest_.table_bytes() + twiddles_.bytes() + (unbuffered_ ? 2 : 1) * buffered_.places.bytes(),
        Buffer::bytes_for(buffer_size_)};
  }

  void run(const R* in, R* out, int threads) const override {
    if (whole_ != nullptr) return whole_(buffered_.turn, in, out);
    run_passes(in, out, threads);
  }

 private:
  /// No other scratch nests inside this one, so the stack can hold 512 points in double, padded.
  using Buffer = Scratch<R, 10 << 10>;

  /// The passes, for one way to lay out the rows between them. All give the same bits.
  struct Route {
    typename Columns<R>::Shape shape;
    Table<std::int32_t> places;
    Turn<R> turn;
    typename Columns<R>::ReadyPass last;
  };

  Route route_for(const typename Columns<R>::Shape& shape, Sign sign) const {
    Table<std::int32_t> places(length_);
    for (Index j = 0; j < length_; ++j)
      places[j] = static_cast<std::int32_t>(rest_.place_of(j, shape));
    const Turn<R> turn{
        length_, {0, length_}, twiddles_.data(), places.data(), static_cast<R>(sign)};
    return {shape, std::move(places), turn, rest_.last_pass(2 * radix_, shape)};
  }

  void fill_twiddles(Index lanes, Sign sign) {
    const Roots<R> root(radix_ * length_, sign);
    for (Index next = 0; next < length_; next += lanes) {
      stop_if_cancelled();
      put_turn_twiddles(radix_, {smaller(next, length_ - lanes), lanes}, root,
                        &twiddles_[2 * next * (radix_ - 1)]);
    }
  }

  [[gnu::noinline]] void run_passes(const R* in, R* out, int threads) const {
    const bool is_unbuffered =
        unbuffered_ && in != out &&
        (reinterpret_cast<std::uintptr_t>(out) & (2 * rest_.lanes() * sizeof(R) - 1)) == 0;
    const Buffer buffer(is_unbuffered ? 0 : buffer_size_);
    const Route& route = is_unbuffered ? *unbuffered_ : buffered_;
    R* between = is_unbuffered ? out : buffer.data();
    if (threads > 1 && repays_sharing()) return share_passes(route, in, between, out, threads);
    kernel_(route.turn, in, between);
    rest_.run_early_passes(between, route.shape);
    route.last(between, out);
  }

  Index bytes() const { return 2 * bytes_of<R> * radix_ * length_; }
  /// Half the line moves from core to core between the passes, so it takes twice the usual size.
  bool repays_sharing() const {
    return bytes() >= tuned::fft_threads::least_shared_threads * bytes_per_thread &&
           rest_.passes() >= tuned::fft_threads::least_shared_passes;
  }

  [[gnu::noinline]] void share_passes(const Route& route, const R* in, R* between, R* out,
                                      int threads) const {
    share_elements(length_, bytes() / length_, threads, [&](Range mine) {
      Turn<R> part = route.turn;
      part.columns = mine;
      part.twiddles += 2 * (radix_ - 1) * mine.first;
      kernel_(part, in, between);
    });
    share_items(route.last.pass.radix, bytes(), threads, 0,
                [&](Range mine) { rest_.run_early_passes(between, route.shape, mine); });
    share_items(route.last.pass.count, bytes(), threads, 0,
                [&](Range mine) { route.last(mine, between, out); });
  }

  Columns<R> rest_;
  Index radix_;
  Index length_;
  Index buffer_size_;
  Table<R> twiddles_;
  void (*kernel_)(const Turn<R>&, const R*, R*);
  void (*whole_)(const Turn<R>&, const R*, R*) = nullptr;
  Route buffered_;
  /// Through the output, if that is aligned and is not the input. It takes less of the cache.
  std::optional<Route> unbuffered_;
};

}  // namespace

template <class R>
bool works_in_output(Index lanes, Index radix, Index length, Index last_radix) {
  using namespace tuned::fft;
  const Index row = 2 * radix * bytes_of<R>;
  const Index bytes = row * length;
  if (radix % lanes != 0 || row >= least_padded_row_bytes || bytes < least_unbuffered_bytes ||
      bytes > most_unbuffered_bytes)
    return false;
  return bytes / last_radix % colliding_leg_bytes != 0 ||
         (row >= least_colliding_row_bytes && last_radix <= most_colliding_legs);
}

template <class R>
LinePointer<R> turned_line(const FftKernels<R>& kernels, int radix, Columns<R> rest, Sign sign) {
  return std::make_shared<Turned<R>>(kernels, radix, std::move(rest), sign);
}

AOCL_INSTANTIATE_TRANSFORM(works_in_output);
AOCL_INSTANTIATE_TRANSFORM(turned_line);

}  // namespace aocl::fftw
