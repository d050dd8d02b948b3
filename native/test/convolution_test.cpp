// Direct sums and transforms, on arrays that touch guard pages.
#include <cmath>
#include <utility>

#include "check.hpp"
#include "fftw/convolution/convolve.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::fftw;

namespace {

const test::Guarded signals(1 << 20);
const test::Guarded filters(1 << 20);
const test::Guarded convolutions(1 << 20);

/// With m twos, each output is twice the sum of a window, which is exact for small integers.
template <Scalar T>
void check_moving_sums(Index n, Index m, bool at_end, bool has_nan) {
  T* a = signals.place<T>(n, at_end);
  T* b = filters.place<T>(m, !at_end);
  T* out = convolutions.place<T>(n + m - 1, at_end);
  for (Index i = 0; i < n; ++i) a[i] = static_cast<Real<T>>(i % 7 - 2);
  std::fill_n(b, m, T{2});
  const Index spoiled = has_nan ? n / 3 : n + m;
  const T kept = has_nan ? std::exchange(a[spoiled], T{NAN}) : T{};
  convolve<T>(array::view_of(a, {{n, 1}}), array::view_of(b, {{m, 1}}), {1},
              array::view_of(out, {{n + m - 1, 1}}));
  if (has_nan) a[spoiled] = kept;

  T window{};
  for (Index k = 0; k < n + m - 1; ++k) {
    window += (k < n ? a[k] : T{}) - (k >= m ? a[k - m] : T{});
    const auto terms = static_cast<double>(smaller(smaller(k + 1, n + m - 1 - k), smaller(n, m)));
    const double bound = 16 * std::sqrt(terms) * terms * std::numeric_limits<Real<T>>::epsilon();
    const double error = std::abs(out[k] - window - window);
    CHECK(spoiled <= k && k < spoiled + m ? std::isnan(error) : error <= bound);
  }
}

}  // namespace

TEST(convolutions_are_right_and_stay_inside_their_arrays) {
  test::for_each_target_and_type([]<class T>() {
    for (const Index n : {1, 2, 9, 67, 300, 2000, 9000}) {
      for (const Index m : {1, 3, 17, 70, 1500}) {
        for (const bool at_end : {false, true}) check_moving_sums<T>(n, m, at_end, at_end);
      }
    }
  });
}
