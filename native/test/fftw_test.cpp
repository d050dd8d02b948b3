// Every recipe, not only those that a planner would pick today, on arrays that touch guard pages.
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>
#include <thread>

#include "allocations.hpp"
#include "check.hpp"
#include "fftw/plan.hpp"
#include "fftw/roots.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::fftw;

namespace {

const test::Guarded inputs(1 << 26);
const test::Guarded outputs(1 << 26);

/// The transforms of `count` interleaved lines, which hold one number each and zeros, are waves.
/// Returns the bytes of the plan's tables.
template <class R>
Index check_waves(Index n, Index count, Effort effort, bool in_place) {
  const Plan<R> plan({Kind::forward, {{n, 2 * count, 2 * count}}, {{count, 2, 2}}}, effort);
  R* in = inputs.place<R>(2 * n * count, n % 2 == 0);
  R* out = in_place ? in : outputs.place<R>(2 * n * count, n % 3 != 0);
  const auto place = [n](Index line) { return (n - 1 + 7 * line) % n; };
  std::fill_n(in, 2 * n * count, R{0});
  for (Index line = 0; line < count; ++line) in[2 * (place(line) * count + line) + 1] = 1;
  plan.run(interleaved(in), interleaved(out), 2);
  double error = 0;
  for (Index i = 0; i < n * count; ++i) {
    const double angle = 2 * std::numbers::pi *
                         static_cast<double>(i / count * place(i % count) % n) /
                         static_cast<double>(n);
    error += std::abs(out[2 * i] - std::sin(angle)) + std::abs(out[2 * i + 1] - std::cos(angle));
  }
  CHECK(error <= 32 * std::numeric_limits<R>::epsilon() * static_cast<double>(n * count));
  return plan.needs().tables;
}

template <class R>
void check_recipes(Index n, Index count) {
  const Index lanes = count == 1 ? 0 : kernels_within<R>(settings().target, count).lanes;
  const Task task{precision_of<R>, settings().target, n, lanes};
  bool in_place = false;
  for (const Recipe& recipe : ranked_recipes(task)) {
    CHECK(is_sound(task, recipe));
    remember(task, Rigor::measure, recipe);
    in_place = !in_place;
    const Index bytes = check_waves<R>(n, count, {Rigor::measure, 0}, in_place);
    if (count == 1 && !recipe.is_convolution()) CHECK(bytes == table_bytes(task, recipe));
  }
}

}  // namespace

TEST(every_fft_recipe_is_right_and_stays_inside_its_arrays) {
  test::for_each_target_and_type([]<class T>() {
    if constexpr (!ComplexScalar<T>) {
      for (const Index n : {1, 2, 7, 16, 30, 37, 64, 143, 256, 262, 323, 360, 625, 1009, 1024})
        check_recipes<T>(n, 1);
      for (const Index n : {1, 5, 16, 34, 120}) {
        for (const Index count : {2, 3, 9, 37}) check_recipes<T>(n, count);
      }
    }
  });
}

/// So a failed allocation leaves the arrays as they were.
TEST(an_fft_allocates_once_and_its_plan_is_small) {
  using enum Kind;
  for (const Problem& problem : std::initializer_list<Problem>{
           {forward, {{4096, 2, 2}}, {}},
           {backward, {{1 << 18, 2, 2}}, {}},
           {forward, {{65537, 2, 2}}, {}},
           {real_to_complex, {{44100, 1, 2}}, {}},
           {complex_to_real, {{40, 6200, 6000}, {100, 62, 60}, {60, 2, 1}}, {}},
           {real_to_real,
            {{300, 500, 500, RealKind::redft10}, {500, 1, 1, RealKind::rodft01}},
            {}}}) {
    const Plan<double> plan(problem, {});
    double* in = inputs.place<double>(problem.span_of(false).size, true);
    double* out = outputs.place<double>(problem.span_of(true).size, true);
    // A new thread has no memory left over from earlier calls.
    std::thread([&] {
      plan.run(interleaved(in), interleaved(out), 1);
      CHECK(test::allocations <= 1);
    }).join();
    CHECK(plan.needs().tables <= 2.25 * 8 * static_cast<double>(problem.span_of(true).size));
  }
}

TEST(a_split_fft_may_share_one_array_between_two_layouts) {
  const Plan<double> plan({Kind::forward, {{4, 225, 1}}, {{225, 1, 4}}, true}, {});
  std::vector<double> zeros(900), result(900), shared(900);
  std::iota(shared.begin(), shared.end(), 0);
  plan.run({zeros.data(), shared.data()}, {result.data(), shared.data()}, 1);
  for (Index j = 0; j < 225; ++j) CHECK(shared[4 * j] == static_cast<double>(4 * j + 1350));
}

TEST(ffts_are_planned_run_and_freed_on_many_threads_at_once) {
  const Plan<float> shared({Kind::forward, {{48, 2, 2}}, {}}, {});
  std::vector<std::jthread> threads;
  for (Index id = 1; id <= 6; ++id) {
    threads.emplace_back([&shared, id] {
      for (Index n = 40; n < 80; ++n) {
        const Plan<float> own({Kind::backward, {{n, 2, 2}}, {}}, {Rigor::measure});
        std::vector<float> x(160, static_cast<float>(id));
        (n % 2 == 0 ? own : shared).run(interleaved(x.data()), interleaved(x.data()), 1);
        CHECK(std::abs(x[0] - static_cast<float>(id * (n % 2 == 0 ? n : 48))) < 0.01F);
        n % 16 == id ? forget_wisdom(std::nullopt) : import_wisdom(export_wisdom(std::nullopt));
      }
    });
  }
}

namespace {

/// Between random reals and half their spectrum, against the sums of the definition for some terms.
template <class R>
void check_real_line(Index n, bool forward) {
  using L = long double;
  const Plan<R> plan({forward ? Kind::real_to_complex : Kind::complex_to_real,
                      {{n, forward ? 1 : 2, forward ? 2 : 1}},
                      {}},
                     {});
  const Index terms = n / 2 + 1;
  const Index read = forward ? n : 2 * terms;
  const Index written = forward ? 2 * terms : n;
  R* in = inputs.place<R>(read, n % 4 < 2);
  R* out = outputs.place<R>(written, n % 3 != 0);
  std::minstd_rand random(n);
  std::generate_n(in, read, [&] { return std::uniform_real_distribution<float>(-1, 1)(random); });
  // These imaginary parts are not read.
  if (!forward) in[1] = in[n % 2 == 0 ? n + 1 : 1] = std::numeric_limits<R>::quiet_NaN();
  std::fill_n(out, written, std::numeric_limits<R>::quiet_NaN());
  plan.run(interleaved(in), interleaved(out), 2);

  const Roots<L> root(n, 1);
  const L bound = 16 * std::numeric_limits<R>::epsilon() * std::sqrt(static_cast<L>(n));
  for (Index k = 0; k < (forward ? terms : n); k += 1 + n / 64 * 3) {
    Complex<L> sum{0, 0};
    for (Index j = 0; j < (forward ? n : terms); ++j) {
      const auto [c, s] = root(j * k);
      if (forward) {
        sum = {sum.re + c * in[j], sum.im - s * in[j]};
      } else {
        sum.re += 2 * j % n == 0 ? c * in[2 * j] : 2 * (c * in[2 * j] - s * in[2 * j + 1]);
      }
    }
    CHECK(std::abs(out[forward ? 2 * k : k] - sum.re) <= bound);
    if (forward) CHECK(std::abs(out[2 * k + 1] - sum.im) <= bound);
  }
  CHECK(std::none_of(out, out + written, [](R x) { return std::isnan(x); }));
  if (forward) CHECK(out[1] == 0);

  std::vector<R> in_place(2 * terms);
  std::copy_n(in, read, in_place.data());
  plan.run(interleaved(in_place.data()), interleaved(in_place.data()), 1);
  CHECK(std::equal(out, out + written, in_place.data()));
}

}  // namespace

/// The long ones have several blocks of four steps, Rader's method with and without padding, and
/// Bluestein's.
TEST(real_ffts_of_every_method_are_right_and_stay_inside_their_arrays) {
  const auto check_lengths = []<class R>(std::initializer_list<Index> long_ones) {
    for (const bool forward : {true, false}) {
      for (Index n = 1; n <= 135; ++n) check_real_line<R>(n, forward);
      for (const Index n : long_ones) check_real_line<R>(n, forward);
    }
  };
  test::for_each_target_and_type([&]<class T>() {
    if constexpr (!ComplexScalar<T>)
      check_lengths.template operator()<T>({263, 289, 1001, 1009, 3027, 10'007, 11'025, 19'683});
  });
  check_lengths.template operator()<long double>({263, 3 * 131});
}

/// Only an aligned output that is not the input stands in for the buffer.
TEST(an_fft_has_the_same_bits_with_and_without_its_buffer) {
  test::for_each_target_and_type([]<class T>() {
    if constexpr (!ComplexScalar<T>) {
      for (const Index n : {2048, 4096, 6000, 16384}) {
        const Plan<T> plan({Kind::forward, {{n, 2, 2}}, {}}, {});
        T* in = inputs.place<T>(2 * n, true);
        T* out = outputs.place<T>(2 * n, n != 4096);
        std::iota(in, in + 2 * n, T{0});
        plan.run(interleaved(in), interleaved(out), 1);
        plan.run(interleaved(in), interleaved(in), 1);
        CHECK(std::equal(in, in + 2 * n, out));
      }
    }
  });
}
