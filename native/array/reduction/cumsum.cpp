#include "array/reduction/cumsum.hpp"

#include <atomic>

#include "array/batches.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/reductions.hpp"

namespace aocl::array {
namespace {

/// A complex array as a real one, with a last axis for the two parts.
View parts_of(const View& view) {
  const Element real = view.holds<Complex64>() ? Element::float32 : Element::float64;
  View parts{view.data, real, view.axes};
  for (Axis& axis : parts.axes) axis.stride *= 2;
  parts.axes.push_back({2, 1});
  return parts;
}

/// Calls `put(place in out, sum)` for each running sum. Both arrays hold T.
template <class T, class Sum, class Put>
void for_each_running_sum(const View& a, int axis, const View& out, const Put& put) {
  namespace sizes = tuned::reductions;
  const Index n = a.axes[axis].size;
  const Index from_step = a.axes[axis].stride;
  const Index to_step = out.axes[axis].stride;
  Batches batches({&out, &a}, only(axis), n);
  const Index from_stride = batches.stride(1);
  const Index to_stride = batches.stride(0);
  const bool goes_across =
      to_stride < std::abs(to_step) && batches.run_length() >= sizes::few_lines;
  batches.set_size(goes_across ? sizes::running_sums
                               : larger(sizes::buffered / n, sizes::few_lines));
  // Lines take turns, so that those which share cache lines find them still there.
  const Index turn = sizes::running_turn;

  const auto add_batch = [&](const Batches::Batch& batch, char* scratch) {
    const T* const from = reinterpret_cast<const T*>(batch.starts[1]);
    T* const to = reinterpret_cast<T*>(batch.starts[0]);
    const Index lines = batch.size;
    auto* const sums = reinterpret_cast<Sum*>(scratch);
    // Only -0 leaves every first term as it is.
    std::fill_n(sums, lines, -Sum{});
    for (Index first = 0; first < n && !cancelled(); first += turn) {
      const Index end = smaller(first + turn, n);
      for (Index i = first; goes_across && i < end; ++i) {
        const T* x = from + i * from_step;
        T* y = to + i * to_step;
        for (Index line = 0; line < lines; ++line)
          put(y[line * to_stride], sums[line] += x[line * from_stride]);
      }
      for (Index line = 0; !goes_across && line < lines; ++line) {
        const T* x = from + line * from_stride;
        T* y = to + line * to_stride;
        Sum sum = sums[line];
        for (Index i = first; i < end; ++i) put(y[i * to_step], sum += x[i * from_step]);
        sums[line] = sum;
      }
    }
  };
  batches.run(threads_for(static_cast<double>(a.size()) * sizes::nanoseconds_per_running_sum),
              batches.size() * bytes_of<Sum>, add_batch);
}

template <class T, class Sum>
void write_running_sums(const View& a, int axis, const View& out) {
  for_each_running_sum<T, Sum>(a, axis, out, [](T& to, Sum sum) { to = static_cast<T>(sum); });
}

/// Unsigned sums may wrap, where signed ones must not.
bool running_sums_fit(const View& a, int axis) {
  std::atomic<bool> fit{true};
  for_each_running_sum<std::int32_t, std::uint64_t>(
      a, axis, a, [&](const std::int32_t& /*to*/, std::uint64_t sum) {
        if (static_cast<std::int64_t>(sum) != static_cast<std::int32_t>(sum))
          fit.store(false, std::memory_order_relaxed);
      });
  return fit;
}

}  // namespace

bool cumsum(const View& a, int axis, const View& out) {
  if (a.empty()) return true;
  if (out.holds<std::int32_t>()) {
    if (a.holds<std::int32_t>() ? !running_sums_fit(a, axis) : a.axes[axis].size > INT32_MAX)
      return false;
  }
  if (a.element != out.element) copy(a, out);
  const View& terms = a.element == out.element ? a : out;
  if (is_complex(out.element)) return cumsum(parts_of(terms), axis, parts_of(out));
  if (out.holds<std::int32_t>()) {
    write_running_sums<std::int32_t, std::uint64_t>(terms, axis, out);
  } else if (out.holds<float>()) {
    write_running_sums<float, double>(terms, axis, out);
  } else {
    write_running_sums<double, double>(terms, axis, out);
  }
  return true;
}

}  // namespace aocl::array
