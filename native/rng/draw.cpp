#include "rng/draw.hpp"

#include <algorithm>
#include <cmath>

#include "core/function_ref.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_pool.hpp"
#include "libm/environment.hpp"

namespace aocl::rng {
namespace {

/// Long variates come this many at a time, so that they share the loads of a factor.
constexpr Index variates_per_block = 8;
constexpr Index blocks_per_task = 4;
/// With fewer, handing uniforms to a helper takes longer than making them.
constexpr Index tasks_per_thread = 2;
/// Of uniforms, which are the quickest.
constexpr Index microseconds_per_task = 3;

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

template <class T>
void store_values(const Shape& shape, const double* values, Range variates, const Output& output) {
  const auto [least, most] = limits_as<T>(shape);
  const Index stride = output.variate_stride;
  for (Index j = 0; j < shape.width; ++j) {
    T* to = static_cast<T*>(output.data) + variates.first * stride + j * output.value_stride;
    for (Index i = 0; i < variates.size; ++i)
      to[i * stride] = static_cast<T>(std::min(std::max(least, values[i * shape.width + j]), most));
  }
}

bool is_written_in_place(const Shape& shape, const Output& output) {
  return output.element == Element::float64 && output.variate_stride == shape.width &&
         (shape.width == 1 || output.value_stride == 1);
}

/// Room for the draws and the values of so many variates.
struct Scratch {
  Index variates;
  Bits* bits;
  double* values;
};

/// `fetch(first, bits)` gives the draws of the variates from `first` on.
void draw_blocks(const Sampler& sampler, Range variates, const Output& output, Scratch scratch,
                 FunctionRef<void(Index, std::span<Bits>)> fetch) {
  const libm::RoundingToNearest rounding(true);
  const Shape& shape = sampler.shape;
  for (Index first = variates.first; first < variates.end() && !cancelled();
       first += scratch.variates) {
    const Index count = smaller(scratch.variates, variates.end() - first);
    fetch(first, std::span(scratch.bits, count * shape.draws));
    if (is_written_in_place(shape, output)) {
      sampler.sample(count, scratch.bits, static_cast<double*>(output.data) + first * shape.width);
    } else {
      sampler.sample(count, scratch.bits, scratch.values);
      with_element(output.element, [&]<class T>(T) {
        store_values<T>(shape, scratch.values, {first, count}, output);
      });
    }
  }
}

/// No variate has more values than draws.
struct StackScratch {
  alignas(cache_line_bytes) Bits bits[draws_per_block];
  alignas(cache_line_bytes) double values[draws_per_block];

  Scratch of(const Shape& shape) { return {draws_per_block / shape.draws, bits, values}; }
};

Parameters for_element(Parameters given, Element element) {
  std::tie(given.least_held, given.most_held) =
      with_element(element, [](auto kind) { return integers_of(kind); });
  given.is_float = element == Element::float32;
  return given;
}

}  // namespace

Index bytes_in(Element element) {
  return with_element(element, []<class T>(T) { return bytes_of<T>; });
}

std::span<const Law* const> all_laws() {
  static const std::vector<const Law*> all = [] {
    std::vector<const Law*> laws;
    for (const auto group : {continuous_laws, discrete_laws, table_laws, vector_laws}) {
      for (const Law& law : group) laws.push_back(&law);
    }
    return laws;
  }();
  return all;
}

const Law& law_named(std::string_view name) {
  return **std::ranges::find(all_laws(), name, &Law::name);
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
  if (count == 0 || shape.draws == 0) return;
  const auto in_turn = [&](Index /*first*/, std::span<Bits> bits) { engine.fill(bits); };

  if (shape.draws * variates_per_block > draws_per_block) {
    const Index variates = smaller(count, variates_per_block);
    std::vector<Bits> bits(variates * shape.draws);
    std::vector<double> values(is_written_in_place(shape, output) ? 0 : variates * shape.width);
    return draw_blocks(sampler, {0, count}, output, {variates, bits.data(), values.data()},
                       in_turn);
  }

  const Index length = draws_per_block / shape.draws * blocks_per_task;
  const Index tasks = ceil_div(count, length);
  const Threads threads{smaller(settings().usable_threads(), tasks / tasks_per_thread),
                        tasks * microseconds_per_task};
  if (threads.most <= 1 || !engine.has_random_access()) {
    StackScratch scratch;
    return draw_blocks(sampler, {0, count}, output, scratch.of(shape), in_turn);
  }
  parallel_for(tasks, threads, [&](Index task) {
    StackScratch scratch;
    draw_blocks(sampler, {task * length, smaller(length, count - task * length)}, output,
                scratch.of(shape),
                [&](Index first, std::span<Bits> bits) { engine.peek(first * shape.draws, bits); });
  });
  engine.skip(static_cast<Wide>(count) * shape.draws);
}

}  // namespace aocl::rng
