// The iterator against plain loops, on random views that end at pages which cannot be touched.
#include <atomic>
#include <cmath>
#include <cstring>
#include <numeric>
#include <random>
#include <vector>

#include "array/blocks.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "array/scan.hpp"
#include "check.hpp"
#include "core/error.hpp"
#include "core/threads/cancellation.hpp"
#include "guarded.hpp"

namespace {

using aocl::Complex128;
using aocl::Index;
using aocl::array::As;
using aocl::array::Boolean;
using aocl::array::Element;
using aocl::array::Float16;
using aocl::array::View;
using aocl::array::view_of;
using Shape = std::vector<Index>;
using Values = std::vector<Complex128>;

template <class Body>
void with_element(Element element, const Body& body) {
  [&]<class... T>(aocl::array::TypeList<T...>) {
    ((element == aocl::array::element_of<T> ? body.template operator()<T>() : void()), ...);
  }(aocl::array::ElementTypes{});
}

/// By the definition of the format.
double value_of(Float16 half) {
  const int exponent = (half.bits >> 10) & 31;
  const int fraction = half.bits & 1023;
  double size =
      exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(1024 + fraction, exponent - 25);
  if (exponent == 31) size = fraction == 0 ? INFINITY : NAN;
  return half.bits < 0x8000 ? size : -size;
}

double value_of(Boolean flag) { return flag.byte == 0 ? 0 : 1; }

template <class T>
T value_of(T number) {
  return number;
}

Index count_of(const Shape& shape) {
  return std::accumulate(shape.begin(), shape.end(), Index{1}, std::multiplies{});
}

/// The address of an element, counted in row-major order, of the view when it has this shape.
char* address_in(const View& view, const Shape& shape, Index place) {
  Index offset = 0;
  for (int axis = view.rank(), own = static_cast<int>(shape.size()); axis-- > 0;) {
    if (view.axes[axis].size != 1) offset += place % shape[own - 1] * view.axes[axis].stride;
    place /= shape[--own];
  }
  return static_cast<char*>(view.data) + offset * bytes_in(view.element);
}

Values values_in(const View& view, const Shape& shape) {
  Values values(count_of(shape));
  with_element(view.element, [&]<class T>() {
    for (Index i = 0; i < std::ssize(values); ++i)
      values[i] = Complex128(value_of(*reinterpret_cast<T*>(address_in(view, shape, i))));
  });
  return values;
}

/// Memory, and a random view of it.
class Sample {
 public:
  explicit Sample(std::mt19937_64& random) : random_(random) {}

  /// Axes in any order and direction, some with gaps. If it `repeats`, some are to be broadcast.
  View draw(Element element, const Shape& shape, bool repeats) {
    View view{nullptr, element, {}};
    const std::size_t dropped = repeats && rarely() ? random_() % (shape.size() + 1) : 0;
    for (std::size_t axis = dropped; axis < shape.size(); ++axis)
      view.axes.push_back({repeats && rarely() ? 1 : shape[axis], 0});
    std::vector<int> order(view.rank());
    std::iota(order.rbegin(), order.rend(), 0);
    if (random_() % 2 == 0) std::ranges::shuffle(order, random_);
    Index first = 0;
    Index span = 1;
    for (const int axis : order) {
      auto& [size, stride] = view.axes[axis];
      stride = repeats && rarely() ? 0 : span + (rarely() ? 1 : 0);
      const Index reach = aocl::larger(size - 1, 0) * stride;
      span += reach;
      if (!rarely()) continue;
      first += reach;
      stride = -stride;
    }
    bytes_ = span * bytes_in(element);
    CHECK(bytes_ <= capacity);
    start_ = room_.place<char>(bytes_, random_() % 2 == 0);
    with_element(element, [&]<class T>() { scribble(reinterpret_cast<T*>(start_), span); });
    view.data = start_ + first * bytes_in(element);
    return view;
  }

  /// Checks that `change` gives the view these values, as its type rounds them, and writes no gap.
  template <class Change>
  void check(const View& view, const Shape& shape, const Values& values, const Change& change) {
    std::vector<char> expected(start_, start_ + bytes_);
    with_element(view.element, [&]<class T>() {
      for (Index i = 0; i < std::ssize(values); ++i) {
        T value;
        if constexpr (aocl::ComplexScalar<T>) {
          value = T(values[i]);
        } else if constexpr (std::same_as<T, Float16>) {
          value = Float16::nearest(values[i].real());
        } else {
          value = static_cast<T>(values[i].real());
        }
        std::memcpy(&expected[address_in(view, shape, i) - start_], &value, sizeof value);
      }
    });
    change();
    CHECK(std::memcmp(expected.data(), start_, bytes_) == 0);
  }

 private:
  static constexpr Index capacity = 64 << 20;

  bool rarely() { return random_() % 5 == 0; }

  template <class T>
  void scribble(T* data, Index n) {
    if constexpr (aocl::ComplexScalar<T>) {
      scribble(reinterpret_cast<aocl::Real<T>*>(data), 2 * n);
    } else if constexpr (std::same_as<T, Float16>) {
      for (Index i = 0; i < n; ++i) data[i].bits = random_() % 0x7C00 + random_() % 2 * 0x8000;
    } else if constexpr (std::same_as<T, Boolean>) {
      for (Index i = 0; i < n; ++i) data[i] = random_() % 2 == 0;
    } else {
      for (Index i = 0; i < n; ++i) data[i] = static_cast<T>(static_cast<std::int32_t>(random_()));
    }
  }

  std::mt19937_64& random_;
  aocl::test::Guarded room_{capacity};
  char* start_ = nullptr;
  Index bytes_ = 0;
};

/// Calls `body(shape)` on every target: many small shapes, some of several tiles, and a few that
/// threads share.
template <class Body>
void for_many_shapes(std::mt19937_64& random, const Body& body) {
  aocl::configure([](aocl::Choices& chosen) { chosen.threads = 3; });
  const Shape large[]{{400'001}, {601, 701}, {45'000, 3, 3}, {7, 256, 256}};
  aocl::test::for_each_target_and_type([&]<class T>() {
    body(large[static_cast<int>(aocl::dtype_of<T>)]);
    for (int trial = 0; trial < 400; ++trial) {
      Shape shape(random() % 5);
      Index room = trial % 8 == 0 ? 30'000 : 600;
      for (Index& size : shape) {
        const Index most = aocl::smaller(room, Index{2} << random() % 12);
        size = random() % 50 == 0 ? 0 : 1 + static_cast<Index>(random() % most);
        room /= aocl::larger(size, 1);
      }
      std::ranges::shuffle(shape, random);
      body(shape);
    }
  });
}

Element any_element(std::mt19937_64& random) {
  return static_cast<Element>(random() % (random() % 2 == 0 ? 4 : aocl::array::element_count));
}

template <class Body>
bool throws_error(aocl::ErrorCode code, const Body& body) {
  try {
    body();
  } catch (const aocl::Error& error) {
    return error.code == code;
  }
  return false;
}

void subtract(const View& out, const View& x, const View& y) {
  using T = Complex128;
  const auto body = [](Index n, T* difference, const T* a, const T* b) {
    for (Index i = 0; i < n; ++i) difference[i] = a[i] - b[i];
  };
  for_each_block(std::tuple{As<T>{out}, As<const T>{x}, As<const T>{y}}, body);
}

}  // namespace

TEST(array_copy_broadcasts_and_converts) {
  std::mt19937_64 random(1);
  Sample source(random), target(random);
  for_many_shapes(random, [&](const Shape& shape) {
    const View from = source.draw(any_element(random), shape, true);
    auto type = static_cast<Element>(is_complex(from.element) ? 2 + random() % 2 : random() % 4);
    if (random() % 3 == 0) type = from.element;
    const View to = target.draw(type, shape, false);
    target.check(to, shape, values_in(from, shape), [&] { copy(from, to); });
  });
}

TEST(array_fill_reaches_every_element) {
  std::mt19937_64 random(2);
  Sample target(random);
  for_many_shapes(random, [&](const Shape& shape) {
    const View to = target.draw(static_cast<Element>(random() % 4), shape, false);
    const Complex128 value(-0.0, is_complex(to.element) ? 0.1 : 0);
    target.check(to, shape, Values(count_of(shape), value),
                 [&] { is_complex(to.element) ? fill(to, value) : fill(to, value.real()); });
  });
}

TEST(array_results_may_overlap_inputs) {
  std::mt19937_64 random(3);
  Sample target(random);
  for_many_shapes(random, [&](const Shape& shape) {
    const View to = target.draw(static_cast<Element>(2 + random() % 2), shape, false);
    // The same memory, with some axes reversed or repeated.
    View from = to;
    for (auto& [size, stride] : from.axes) {
      if (size == 0 || random() % 2 == 0) continue;
      if (random() % 4 != 0)
        from.data = static_cast<char*>(from.data) + (size - 1) * stride * bytes_in(from.element);
      else
        stride = 0;
      stride = -stride;
    }
    Values expected = values_in(from, shape);
    if (random() % 2 == 0) return target.check(to, shape, expected, [&] { copy(from, to); });
    std::ranges::transform(expected, values_in(to, shape), expected.begin(), std::minus{});
    target.check(to, shape, expected, [&] { subtract(to, from, to); });
  });

  for (const Index n : {5, 100, 10'000}) {
    Values row(n + 1);
    std::iota(reinterpret_cast<double*>(row.data()), reinterpret_cast<double*>(&row[n]) + 2, 0);
    const Values before = row;
    const View head = view_of(row.data(), {{n, 1}});
    const View tail = view_of(&row[1], {{n, 1}});
    copy(head, tail);
    CHECK(std::equal(row.begin() + 1, row.end(), before.begin()));
    subtract(tail, tail, head);
    CHECK(row[1] == 0.0 && std::count(row.begin(), row.end(), Complex128(2, 2)) == n - 1);
  }

  // Floats that become doubles where they lie.
  std::vector<double> memory(10'000);
  const std::vector<float> floats(memory.size(), 1.5F);
  std::memcpy(memory.data(), floats.data(), floats.size() * sizeof(float));
  copy(view_of(reinterpret_cast<float*>(memory.data()), {{10'000, 1}}),
       view_of(memory.data(), {{10'000, 1}}));
  CHECK(std::ranges::count(memory, 1.5) == 10'000);
}

TEST(array_blocks_match_elements_of_any_types) {
  std::mt19937_64 random(4);
  Sample first(random), second(random), target(random);
  for_many_shapes(random, [&](const Shape& shape) {
    const auto type = [&] { return random() % 2 == 0 ? Element::complex128 : any_element(random); };
    const View x = first.draw(type(), shape, true);
    const View y = second.draw(type(), shape, true);
    const View out = target.draw(static_cast<Element>(2 + random() % 2), shape, false);
    Values expected = values_in(x, shape);
    std::ranges::transform(expected, values_in(y, shape), expected.begin(), std::minus{});
    target.check(out, shape, expected, [&] { subtract(out, x, y); });
  });
}

TEST(array_blocks_write_two_outputs) {
  std::mt19937_64 random(5);
  Sample source(random), first(random), second(random);
  for_many_shapes(random, [&](const Shape& shape) {
    const View x = source.draw(Element::int32, shape, true);
    const View same = first.draw(Element::float64, shape, false);
    const View again = second.draw(Element::int32, shape, false);
    const auto body = [](Index n, double* a, std::int32_t* b, const std::int32_t* from) {
      std::copy_n(from, n, a);
      std::copy_n(from, n, b);
    };
    const std::tuple operands{As<double>{same}, As<std::int32_t>{again}, As<const std::int32_t>{x}};
    const Values expected = values_in(x, shape);
    first.check(same, shape, expected, [&] {
      second.check(again, shape, expected, [&] { for_each_block(operands, body); });
    });
  });
}

TEST(array_scan_finds_the_first_in_row_major_order) {
  std::mt19937_64 random(6);
  Sample source(random);
  for_many_shapes(random, [&](const Shape& whole) {
    const View view = source.draw(static_cast<Element>(random() % 4), whole, true);
    Shape shape;
    for (const auto axis : view.axes) shape.push_back(axis.size);
    CHECK(!first_non_finite(view));
    if (view.empty()) return;
    aocl::with_dtype(static_cast<aocl::DType>(view.element), [&]<class T>() {
      using Limits = std::numeric_limits<aocl::Real<T>>;
      const aocl::Real<T> bad[]{Limits::infinity(), -Limits::infinity(), Limits::quiet_NaN()};
      for (std::uint64_t left = 1 + random() % 3; left > 0; --left) {
        char* at = address_in(view, shape, static_cast<Index>(random() % view.size()));
        reinterpret_cast<aocl::Real<T>*>(at)[random() % aocl::parts<T>] = bad[random() % 3];
      }
    });
    const Values values = values_in(view, shape);
    const auto is_bad = [](Complex128 z) { return !std::isfinite(z.real() + z.imag()); };
    CHECK(first_non_finite(view) == std::ranges::find_if(values, is_bad) - values.begin());
  });
}

TEST(array_scan_reads_repeated_elements_once) {
  const double pair[]{std::numeric_limits<double>::max(), NAN};
  constexpr Index many = Index{1} << 40;
  CHECK(!first_non_finite(view_of(pair, {{many, 0}, {many, 0}})));
  CHECK(first_non_finite(view_of(pair, {{many, 0}, {2, 1}, {many, 0}})) == many);
  CHECK(first_non_finite(view_of(pair, {{2, 1}, {many, 0}, {many, 0}})) == INT64_MAX);
}

TEST(array_copy_refuses_before_it_writes) {
  using aocl::ErrorCode;
  const Complex128 z[3]{1, 2, 3};
  double x[6]{};
  std::int16_t small[6]{};
  const View matrix = view_of(x, {{2, 3}, {3, 1}});
  CHECK(throws_error(ErrorCode::invalid_type, [&] { copy(view_of(z, {{3, 1}}), matrix); }));
  CHECK(throws_error(ErrorCode::invalid_type, [&] { fill(view_of(small, {{6, 1}}), 1.0); }));
  const double ones[6]{1, 1, 1, 1, 1, 1};
  for (const View& from :
       {view_of(ones, {{2, 1}}), view_of(ones, {{0, 1}}), view_of(ones, {{2, 3}, {1, 1}, {3, 1}})})
    CHECK(throws_error(ErrorCode::shape_mismatch, [&] { copy(from, matrix); }));
  CHECK(std::ranges::count(x, 0) == 6 && std::ranges::count(small, 0) == 6);
  copy(view_of(ones, {{1, 9}, {1, 9}, {3, 1}}), matrix);
  CHECK(std::ranges::count(x, 1) == 6);
}

TEST(array_loops_stop_when_cancelled) {
  for (const int threads : {1, 3}) {
    aocl::configure([&](aocl::Choices& chosen) { chosen.threads = threads; });
    std::atomic<bool> stop{false};
    std::atomic<int> calls{0};
    aocl::cancellation_flag = &stop;
    const float one = 1;
    const View endless = view_of(&one, {{Index{1} << 50, 0}});
    for_each_block(std::tuple{As<const double>{endless}}, [&](Index, const double*) {
      if (++calls == 10) stop = true;
    });
    aocl::cancellation_flag = nullptr;
    CHECK(stop);
  }
}
