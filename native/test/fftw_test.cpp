// Every recipe, not only those that a planner would pick today, on arrays that touch guard pages.
#include <cmath>
#include <numbers>
#include <numeric>
#include <thread>

#include "allocations.hpp"
#include "check.hpp"
#include "fftw/plan.hpp"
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
