// Reductions and sorting against plain loops, on arrays that end at pages which cannot be touched.
#include <numeric>
#include <random>
#include <thread>
#include <vector>

#include "array/copy.hpp"
#include "array/reduction/reduce.hpp"
#include "array/sorting/quicksort.hpp"
#include "array/sorting/sort.hpp"
#include "array/take.hpp"
#include "check.hpp"
#include "guarded.hpp"

namespace {

using aocl::Index;
using aocl::array::Element;
using aocl::array::only;
using aocl::array::Reduction;
using aocl::array::View;
using aocl::array::view_of;
using Line = std::vector<double>;

/// Small whole numbers, which every type holds and whose sums are exact. They tie often.
Line small_numbers(Index count, int highest) {
  static std::mt19937 random(1);
  Line numbers(count);
  for (double& x : numbers) x = static_cast<double>(random() % (highest + 1));
  return numbers;
}

template <class Body>
void on_each_target(const Body& body) {
  aocl::test::for_each_target_and_type([&]<class T>() {
    if constexpr (std::same_as<T, double>) body();
  });
}

/// Calls `body(a, axis, lines)` for dense matrices of many shapes and types, along both axes.
template <class Body>
void for_each_matrix(const Body& body) {
  const aocl::test::Guarded memory(1 << 20);
  constexpr std::pair<Index, Index> shapes[]{{1, 1},  {3, 2},   {5, 7},   {9, 33},
                                             {70, 9}, {37, 67}, {2, 1301}};
  on_each_target([&] {
    for (const Element element :
         {Element::float32, Element::float64, Element::complex64, Element::int8, Element::uint8,
          Element::int32, Element::float16}) {
      for (const auto& [rows, columns] : shapes) {
        for (const int axis : {0, 1}) {
          const Line numbers = small_numbers(rows * columns, axis == 0 ? 2 : 100);
          const View a{
              memory.place<char>(rows * columns * bytes_in(element), rows % 4 != 1 || axis == 0),
              element,
              {{rows, columns}, {columns, 1}}};
          copy(view_of(numbers.data(), a.axes), a);
          std::vector<Line> lines(a.axes[1 - axis].size);
          for (Index at = 0; at < rows * columns; ++at)
            lines[axis == 0 ? at % columns : at / columns].push_back(numbers[at]);
          body(a, axis, lines);
        }
      }
    }
  });
}

double plainly(Reduction reduction, const Line& x) {
  const double sum = std::reduce(x.begin(), x.end());
  const auto n = static_cast<double>(x.size());
  const auto zeros = static_cast<double>(std::ranges::count(x, 0));
  switch (reduction) {
    case Reduction::sum: return sum;
    case Reduction::prod:
      return zeros > 0 ? 0 : std::accumulate(x.begin(), x.end(), 1.0, std::multiplies{});
    case Reduction::var:
      return (n * std::inner_product(x.begin(), x.end(), x.begin(), 0.0) - sum * sum) / (n * n);
    case Reduction::min: return std::ranges::min(x);
    case Reduction::max: return std::ranges::max(x);
    case Reduction::argmin: return static_cast<double>(std::ranges::min_element(x) - x.begin());
    case Reduction::argmax: return static_cast<double>(std::ranges::max_element(x) - x.begin());
    case Reduction::any: return zeros < n ? 1 : 0;
    default: return zeros == 0 ? 1 : 0;
  }
}

/// A view with `count` elements along the axis, each of whose lines is dense.
template <class T>
View lines_in(std::vector<T>& data, int axis, Index count) {
  View view = view_of(data.data(), {{std::ssize(data) / count, count}, {count, 1}});
  if (axis == 0) std::swap(view.axes[0], view.axes[1]);
  return view;
}

TEST(reductions_match_plain_loops) {
  for_each_matrix([](const View& a, int axis, const std::vector<Line>& lines) {
    for (const Reduction reduction :
         {Reduction::sum, Reduction::prod, Reduction::var, Reduction::min, Reduction::max,
          Reduction::argmin, Reduction::argmax, Reduction::any, Reduction::all}) {
      Line results(lines.size());
      reduce(reduction, a, only(axis), view_of(results.data(), {{std::ssize(lines), 1}}));
      const bool rounds = reduction == Reduction::prod || reduction == Reduction::var;
      const double bound = rounds ? 2 * static_cast<double>(lines[0].size()) * 0x1p-52 : 0;
      for (std::size_t i = 0; i < lines.size(); ++i) {
        const double wanted = plainly(reduction, lines[i]);
        CHECK(results[i] == wanted || std::abs(results[i] - wanted) <= bound * wanted);
      }
    }
  });
}

TEST(ranks_match_a_stable_sort) {
  for_each_matrix([](const View& a, int axis, const std::vector<Line>& lines) {
    const Index n = a.axes[axis].size;
    for (const Index k : {n, aocl::smaller(n, 2)}) {
      std::vector<std::int32_t> indices(lines.size() * k);
      rank(a, axis, true, lines_in(indices, axis, k), nullptr);
      for (auto found = indices.begin(); const Line& line : lines) {
        std::vector<std::int32_t> order(n);
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater{}, [&](int i) { return line[i]; });
        CHECK(std::equal(found, found + k, order.begin()));
        found += k;
      }
    }
  });
}

TEST(lines_are_sorted_in_place) {
  for_each_matrix([](const View& a, int axis, std::vector<Line> lines) {
    sort(a, axis, a);
    std::vector<aocl::Complex128> sorted(a.size());
    copy(a, lines_in(sorted, axis, a.axes[axis].size));
    for (auto found = sorted.begin(); Line & line : lines) {
      std::ranges::sort(line);
      for (const double x : line) CHECK(*found++ == x);
    }
  });
}

/// Without splits it is heapsort, which no input of a test would otherwise reach.
template <class T>
void check_quicksort(int splits_per_bit) {
  const aocl::test::Guarded memory(1 << 16);
  const aocl::array::Quicksort<T> quicksort(splits_per_bit);
  for (Index n = 1; n < 5000; n += 1 + n / 24) {
    const Line given = small_numbers(n, n % 3 == 0 ? 3 : 100'000);
    Line wanted = given;
    std::ranges::sort(wanted);
    T* x = memory.place<T>(n, n % 2 == 0);
    const auto refill = [&] { copy(view_of(given.data(), {{n, 1}}), view_of(x, {{n, 1}})); };
    refill();
    quicksort.sort(x, n);
    CHECK(std::equal(x, x + n, wanted.begin()));
    refill();
    const Index places[]{0, n / 3, n / 3, n - 1};
    quicksort.select(x, n, places);
    for (const Index place : places) CHECK(x[place] == wanted[place]);
  }
}

TEST(quicksort_sorts_and_selects_with_and_without_splits) {
  on_each_target([] {
    for (const int splits_per_bit : {0, 2}) {
      check_quicksort<float>(splits_per_bit);
      check_quicksort<double>(splits_per_bit);
      check_quicksort<std::int32_t>(splits_per_bit);
    }
  });
}

/// What is left half done must never serve as an index.
TEST(work_along_an_axis_may_be_cancelled_at_any_time) {
  constexpr Index n = 1'200'000;
  const aocl::test::Guarded memory(n * 8);
  const View a = view_of(memory.place<double>(n, true), {{n, 1}});
  const Line numbers = small_numbers(n, 1000);
  copy(view_of(numbers.data(), a.axes), a);
  Line values(n);
  std::vector<std::int32_t> indices(n);
  for (const int microseconds : {0, 100, 500, 2000, 8000}) {
    for (const Index k : {n, Index{10}, Index{0}}) {
      std::atomic<bool> stop{false};
      aocl::cancellation_flag = &stop;
      std::thread timer([&] {
        std::this_thread::sleep_for(std::chrono::microseconds(microseconds));
        stop = true;
      });
      const View out = view_of(values.data(), {{k == 0 ? n : k, 1}});
      if (k > 0) rank(a, 0, true, view_of(indices.data(), out.axes), &out);
      if (k == 0) take(a, 0, a, out);
      aocl::cancellation_flag = nullptr;
      timer.join();
    }
  }
  CHECK(std::ranges::equal(numbers, std::span(static_cast<const double*>(a.data), n)));
}

}  // namespace
