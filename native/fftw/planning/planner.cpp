#include "fftw/planning/planner.hpp"

#include <algorithm>
#include <functional>

#include "core/error.hpp"
#include "fftw/lines/twiddles.hpp"
#include "fftw/stages.hpp"
#include "generated/tuned/fft.hpp"
#include "generated/tuned/fft_costs.hpp"

namespace aocl::fftw {
namespace {

/// How many recipes are timed, and how often. Long lines are timed less.
struct Contest {
  std::size_t entrants;
  int rounds;

  static Contest of(Rigor rigor, Index bytes) {
    const Contest usual{static_cast<std::size_t>(tuned::fft::timed_recipes(bytes)),
                        static_cast<int>(tuned::fft::timed_rounds(bytes))};
    if (rigor == Rigor::measure) return usual;
    return {usual.entrants * (rigor == Rigor::patient ? tuned::fft::patient_factor
                                                      : tuned::fft::exhaustive_factor),
            usual.rounds + static_cast<int>(tuned::fft::patient_rounds)};
  }
};

}  // namespace

template <class R>
LinePointer<R> Planner<R>::complex_line(Index n, Sign sign, Index room) {
  auto& [line, least_room] = lines_[{n, sign}];
  if (!line || room < least_room) {
    const Recipe recipe = choose(task_for(n, 0), room);
    line = build(n, recipe, sign, room, false);
    least_room = recipe.method == Method::bluestein ? std::numeric_limits<Index>::min()
                                                    : smaller(line->needs.tables, room);
  }
  return line;
}

/// Its own recipe is always the estimate's. Only a complex line inside it is measured.
template <class R>
LinePointer<R> Planner<R>::odd_real_line(Index n, Sign sign, Index room) {
  const Recipe recipe = odd_real_recipe(task_for(n, 0));
  if (recipe.method == Method::turned)
    return widened_real_line(n, complex_line(n, sign, room), sign);
  const bool is_padded = recipe.method == Method::rader && recipe.size > n / 2;
  description += text(n, ": real ", is_padded ? "padded " : "", describe(recipe), "\n");
  // Stored wisdom may know this length by its complex line alone.
  if (effort_.wisdom_only && recipe.is_convolution() && recall(task_for(n, 0), effort_.rigor) &&
      !recall(task_for(recipe.size, 0), effort_.rigor))
    return Planner({}, target_).build_odd_real(n, recipe, sign, room);
  return build_odd_real(n, recipe, sign, room);
}

template <class R>
typename Planner<R>::Blocked Planner<R>::columns(Index n, Index count, Sign sign) {
  const FftKernels<R>& kernels = kernels_within<R>(target_, count);
  const Recipe recipe = choose(task_for(n, kernels.lanes), unlimited_room);
  return {Columns<R>(kernels, recipe.radices, sign), recipe.width};
}

template <class R>
Index Planner<R>::lanes_of_line(Index n) const {
  return ranked_recipes(task_for(n, 0)).front().lanes;
}

/// Wisdom holds the fastest recipe whatever its size. A convolution stays one, and passes on the
/// lack of room to its own line.
template <class R>
Recipe Planner<R>::choose(const Task& task, Index room) {
  const bool estimates = effort_.rigor == Rigor::estimate && !effort_.wisdom_only;
  std::optional<Recipe> recipe =
      estimates ? ranked_recipes(task).front() : recall(task, effort_.rigor);
  if (!recipe && effort_.wisdom_only) throw MissingWisdom();
  if (!recipe) recipe = measure(task);
  if (task.lanes == 0 && !recipe->is_convolution() && table_bytes(task, *recipe) > room)
    recipe = best_recipe_within(task, room);
  description += text(task.n, ": ", describe(*recipe), "\n");
  return *recipe;
}

/// On zeros of its own, and on one thread. A contest that is cut short leaves no wisdom.
template <class R>
Recipe Planner<R>::measure(const Task& task) {
  const auto is_late = [&] { return seconds() >= effort_.time_limit; };
  const Index n = task.n;
  const Index count = task.lanes == 0 ? 1 : tuned::fft_costs::most_row_bytes / bytes_of<R>;
  const Index size = 2 * n * count;
  const Contest contest = Contest::of(effort_.rigor, size * bytes_of<R>);
  std::vector<Recipe> recipes = ranked_recipes(task);
  recipes.resize(std::min(recipes.size(), contest.entrants));
  if (recipes.size() > 1 && is_late()) return recipes[0];

  std::vector<double> times(recipes.size(), std::numeric_limits<double>::infinity());
  const Table<R> memory(recipes.size() > 1 ? 2 * size + 16 + tuned::fft::timed_gap : 0);
  clear_in_stages(memory.data(), memory.bytes() / bytes_of<R>);
  const R* in = memory.data();
  R* out = memory.data() + (recipes.size() > 1 ? round_up(size, 16) + tuned::fft::timed_gap : 0);
  bool is_whole = true;
  for (std::size_t i = 0; i < recipes.size() && recipes.size() > 1 && (is_whole = !is_late());
       ++i) {
    stop_if_cancelled();
    const Recipe& recipe = recipes[i];
    std::function<void()> run;
    if (task.lanes == 0) {
      run = [=, line = build(n, recipe, -1, unlimited_room, true)] { line->run(in, out, 1); };
    } else {
      run = [&, columns = std::make_shared<Columns<R>>(kernels_within<R>(target_, task.lanes),
                                                       recipe.radices, -1)] {
        const Scratch<R> buffer(columns->buffer_size(recipe.width));
        for (Index j = 0; j < count; j += recipe.width)
          columns->run({out + 2 * j, 2 * count}, {out + 2 * j, 2 * count},
                       smaller(recipe.width, count - j), buffer.data());
      };
    }
    const Index calls = 1 + tuned::fft::least_timed_reals / (size + 16);
    if (contest.rounds > 1 || i == 0) run();
    for (int round = 0; round < contest.rounds; ++round) {
      stop_if_cancelled();
      const double before = seconds();
      for (Index call = 0; call < calls; ++call) run();
      times[i] = std::min(times[i], seconds() - before);
    }
  }
  // The estimate's choice stands unless another is clearly better.
  times[0] *= tuned::fft::handicap;
  const Recipe& best = recipes[std::ranges::min_element(times) - times.begin()];
  if (is_whole) remember(task, effort_.rigor, best);
  return best;
}

template <class R>
LinePointer<R> Planner<R>::build(Index n, const Recipe& recipe, Sign sign, Index room,
                                 bool for_timing) {
  const FftKernels<R>& kernels = kernels_within<R>(target_, recipe.lanes);
  const std::span<const int> radices = recipe.radices;
  const auto columns = [&](std::span<const int> some) { return Columns<R>(kernels, some, sign); };
  if (recipe.method == Method::direct) return direct_line(columns(radices));
  if (recipe.method == Method::turned)
    return turned_line(kernels, radices[0], columns(radices.subspan(1)), sign);
  if (recipe.method == Method::four_step)
    return four_step_line(kernels, columns(radices.first(recipe.size)),
                          columns(radices.subspan(recipe.size)), recipe.width, sign);

  if (recipe.method == Method::rader)
    return rader_line(convolver(n, recipe.size, room - rader_bytes<R>(n), for_timing), sign);
  return bluestein_line(n, {n, n}, convolver(n, recipe.size, unlimited_room, for_timing), sign);
}

template <class R>
LinePointer<R> Planner<R>::build_odd_real(Index n, const Recipe& recipe, Sign sign, Index room) {
  const FftKernels<R>& kernels = kernels_within<R>(target_, recipe.lanes);
  const std::span<const int> radices = recipe.radices;
  const Index m = recipe.size;
  if (recipe.method == Method::direct) return summed_real_line(kernels, n, sign);
  if (recipe.method == Method::four_step)
    return four_step_real_line(kernels, Columns<R>(kernels, radices.first(m), sign),
                               Columns<R>(kernels, radices.subspan(m), sign), recipe.width, sign);
  if (recipe.method == Method::bluestein)
    return bluestein_real_line(n, convolver(n, m, unlimited_room, false), sign);
  if (m > n / 2) room = unlimited_room;
  const Index taken = rader_bytes<R>(n) + Twiddles<R>::least_bytes(m / 2);
  return rader_real_line(n, convolver(n, m, room - taken, false), sign, room, target_);
}

/// Of so long a convolution, for a line of n.
template <class R>
Convolver<R> Planner<R>::convolver(Index n, Index length, Index room, bool for_timing) {
  Convolver<R> made{length,
                    for_timing ? Planner({}, target_).complex_line(length, -1, room)
                               : complex_line(length, -1, room),
                    nullptr, kernels_within<R>(target_, n / 2 - 1)};
  // That takes away one of a convolution's three errors. Only double precision is fast enough for
  // any length.
  if constexpr (Scalar<R>) {
    const bool is_short = larger(length, n - 1) <= tuned::fft::longest_precise_spectrum;
    if (!for_timing && (sizeof(R) == 4 || is_short))
      made.precise = Planner<Wider<R>>({}, target_).complex_line(length, -1, unlimited_room);
  }
  return made;
}

AOCL_INSTANTIATE_TRANSFORM_CLASS(Planner);

}  // namespace aocl::fftw
