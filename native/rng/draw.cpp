#include "rng/draw.hpp"

#include <algorithm>
#include <cmath>

#include "core/function_ref.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_pool.hpp"
#include "core/threads/thread_scratch.hpp"
#include "libm/environment.hpp"
#include "rng/kernels/kernels.hpp"
#include "rng/long_loops.hpp"

namespace aocl::rng {
namespace {

template <class F>
auto with_element(Element element, const F& f) {
  switch (element) {
    case Element::float64: return f(double{});
    case Element::float32: return f(float{});
    case Element::int8: return f(std::int8_t{});
    case Element::uint8: return f(std::uint8_t{});
    case Element::int16: return f(std::int16_t{});
    case Element::uint16: return f(std::uint16_t{});
    case Element::int32: return f(std::int32_t{});
    case Element::uint32: return f(std::uint32_t{});
    case Element::int64: return f(std::int64_t{});
    default: return f(std::uint64_t{});
  }
}

/// The integers that T and a double both hold without a gap.
template <class T>
std::pair<double, double> integers_of(T /*kind*/) {
  if constexpr (std::is_same_v<T, float>) return {-0x1p24, 0x1p24};
  return {std::max<double>(std::numeric_limits<T>::lowest(), -largest_count),
          std::min<double>(static_cast<double>(std::numeric_limits<T>::max()), largest_count)};
}

/// The range to hold values in, so that as T they stay within the sampler's.
template <class T>
std::pair<double, double> limits_as(const Shape& shape) {
  if constexpr (std::is_same_v<T, float>) {
    auto least = static_cast<float>(shape.least);
    auto most = static_cast<float>(shape.most);
    if (least < shape.least) least = std::nextafter(least, HUGE_VALF);
    if (most > shape.most) most = std::nextafter(most, -HUGE_VALF);
    if (least <= most) return {least, most};
  }
  if constexpr (std::is_integral_v<T>) return integers_of(T{});
  return {-HUGE_VAL, HUGE_VAL};
}

bool is_dense(const Shape& shape, const Output& output) {
  return output.variate_stride == shape.width && (shape.width == 1 || output.value_stride == 1);
}

template <class T>
void store_values(const Shape& shape, const double* values, Range variates, const Output& output) {
  const auto rounded = [limits = limits_as<T>(shape)](double x) {
    return static_cast<T>(std::min(std::max(limits.first, x), limits.second));
  };
  T* to = static_cast<T*>(output.data) + variates.first * output.variate_stride;
  if (is_dense(shape, output))
    return until_cancelled(variates.size * shape.width,
                           [=](Index i) { to[i] = rounded(values[i]); });
  for (Index j = 0; j < shape.width; ++j, to += output.value_stride) {
    for (Index i = 0; i < variates.size; ++i)
      to[i * output.variate_stride] = rounded(values[i * shape.width + j]);
  }
}

bool is_written_in_place(const Shape& shape, const Output& output) {
  return output.element == Element::float64 && is_dense(shape, output);
}

/// Room for the draws and the values of so many variates.
struct Scratch {
  Index variates;
  Bits* bits;
  double* values;
};

/// Gives the draws from the one of this number on.
using Fetch = FunctionRef<void(Index, std::span<Bits>)>;

/// False if the call has been cancelled.
bool fetch_block(Fetch fetch, Index first, std::span<Bits> bits) {
  for (Index done = 0; done < std::ssize(bits); done += steps_between_checks) {
    fetch(first + done, bits.subspan(done, smaller(steps_between_checks, std::ssize(bits) - done)));
    if (cancelled()) return false;
  }
  return true;
}

void draw_blocks(const Sampler& sampler, Range variates, const Output& output, Scratch scratch,
                 Fetch fetch) {
  const libm::RoundingToNearest rounding(true);
  const Shape& shape = sampler.shape;
  for (Index first = variates.first; first < variates.end(); first += scratch.variates) {
    const Index count = smaller(scratch.variates, variates.end() - first);
    if (!fetch_block(fetch, first * shape.draws, std::span(scratch.bits, count * shape.draws)))
      return;
    if (is_written_in_place(shape, output)) {
      sampler.sample(count, scratch.bits, static_cast<double*>(output.data) + first * shape.width);
    } else if (shape.is_top_byte && output.element == Element::uint8 && is_dense(shape, output)) {
      kernels().top_bytes(count, scratch.bits, static_cast<std::uint8_t*>(output.data) + first);
    } else {
      sampler.sample(count, scratch.bits, scratch.values);
      with_element(output.element, [&]<class T>(T) {
        store_values<T>(shape, scratch.values, {first, count}, output);
      });
    }
  }
}

Parameters for_element(Parameters given, Element element) {
  std::tie(given.least_held, given.most_held) =
      with_element(element, [](auto kind) { return integers_of(kind); });
  given.is_float = element == Element::float32;
  given.is_double = element == Element::float64;
  return given;
}

}  // namespace

Index bytes_in(Element element) {
  return with_element(element, []<class T>(T) { return bytes_of<T>; });
}

const Law* find_law(Index id) {
  static const auto by_id = [] {
    std::array<const Law*, std::numeric_limits<std::underlying_type_t<LawId>>::max()> laws{};
    for (const auto group : {continuous_laws, discrete_laws, power_laws, table_laws, category_laws,
                             simplex_laws, correlated_laws}) {
      for (const Law& law : group) laws[static_cast<std::size_t>(law.id)] = &law;
    }
    return laws;
  }();
  return id >= 0 && id < std::ssize(by_id) ? by_id[id] : nullptr;
}

SamplerPointer make_sampler(const Law& law, Parameters given, Element element) {
  const libm::RoundingToNearest rounding(true);
  return law.sampler(for_element(given, element));
}

std::vector<double> make_table(const Law& law, Parameters given, Element element) {
  const libm::RoundingToNearest rounding(true);
  given = for_element(given, Element::int32);
  given.is_float = element == Element::float32;
  return law.table(given);
}

void draw(const Sampler& sampler, Engine& engine, Index count, const Output& output) {
  const Shape& shape = sampler.shape;
  if (count == 0) return;
  const bool is_long = shape.draws * tuned::draws::least_variates_per_block > draws_per_block;
  const Index block = is_long ? smaller(count, tuned::draws::long_variates_per_block)
                              : draws_per_block / shape.draws;
  const Index length = is_long ? block : block * tuned::draws::blocks_per_task;
  const Index tasks = count <= length ? 1 : ceil_div(count, length);
  const Index most_threads = is_long ? tasks : tasks / tuned::draws::tasks_per_thread;
  const Threads threads{smaller(settings().usable_threads(), most_threads),
                        count * shape.draws / tuned::draws::per_microsecond};
  const bool is_shared = threads.most > 1 && engine.has_random_access();

  const auto run = [&](Index task, Bits* bits, double* values) {
    const Range variates =
        is_shared ? Range{task * length, smaller(length, count - task * length)} : Range{0, count};
    draw_blocks(sampler, variates, output, {block, bits, values},
                [&](Index first, std::span<Bits> draws) {
                  is_shared ? engine.peek(first, draws) : engine.fill(draws);
                });
  };
  if (is_long) {
    const Index draws = block * shape.draws;
    const Index values = is_written_in_place(shape, output) ? 0 : block * shape.width;
    parallel_with_scratch<Bits>(is_shared ? tasks : 1, threads, draws + values,
                                [&](Index task, Bits* bits) {
                                  if (!cancelled())
                                    run(task, bits, reinterpret_cast<double*>(bits + draws));
                                });
  } else {
    parallel_for(is_shared ? tasks : 1, threads, [&](Index task) {
      // No variate has more values than draws.
      alignas(cache_line_bytes) Bits bits[draws_per_block];
      alignas(cache_line_bytes) double values[draws_per_block];
      if (task == 0 || !cancelled()) run(task, bits, values);
    });
  }
  if (is_shared) engine.skip(static_cast<Wide>(count) * shape.draws);
}

}  // namespace aocl::rng
