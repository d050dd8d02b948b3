#include "fftw/planning/footprint.hpp"

#include <algorithm>

#include "core/platform.hpp"
#include "fftw/lines/line.hpp"
#include "generated/tuned/fft.hpp"

namespace aocl::fftw {
namespace {

Index product_of(std::span<const int> radices) {
  Index product = 1;
  for (const int radix : radices) product *= radix;
  return product;
}

template <class R>
Index table_bytes_in(const Task& task, const Recipe& recipe) {
  constexpr Index each = 2 * bytes_of<R>;
  const FftKernels<R>& kernels = kernels_within<R>(task.target, recipe.lanes);
  const std::span<const int> radices = recipe.radices;
  const auto of_columns = [&](std::span<const int> some) {
    Index count = product_of(some) - some[0];
    for (const int radix : some) count += kernels.has(radix) ? 0 : radix;
    return count * each;
  };
  if (recipe.method == Method::direct) return of_columns(radices);
  if (recipe.method == Method::turned) {
    const Index length = task.n / radices[0];
    const Index routes =
        works_in_output<R>(kernels.lanes, radices[0], length, radices.back()) ? 2 : 1;
    return of_columns(radices.subspan(1)) + routes * length * bytes_of<std::int32_t> +
           round_up(length, kernels.lanes) * (radices[0] - 1) * each;
  }
  const Index rows = product_of(radices.subspan(recipe.size));
  const Blocks blocks{task.n / rows, recipe.width, kernels.lanes};
  return of_columns(radices.first(recipe.size)) + of_columns(radices.subspan(recipe.size)) +
         rows * (blocks.padded_width() + blocks.count()) * each;
}

/// The tables and the scratch of a complex line, whose elements have so many bytes each.
Index bytes_of_line(Task task, Index each) {
  const Recipe recipe = ranked_recipes(task).front();
  if (!recipe.is_convolution()) return table_bytes(task, recipe) + task.n * each;
  const Index tables = recipe.method == Method::rader ? task.n / 2 : task.n + recipe.size;
  task.n = recipe.size;
  return bytes_of_line(task, each) + (tables + 2 * recipe.size) * each;
}

/// Of the complex line that a dimension rests on.
Index complex_length(const Problem& problem, const Axis& dim) {
  if (problem.kind == Kind::real_to_real && dim.kind == RealKind::redft00) return dim.n - 1;
  if (problem.kind == Kind::real_to_real && dim.kind == RealKind::rodft00) return dim.n + 1;
  const bool is_real =
      problem.kind == Kind::real_to_real || (problem.halves() && &dim == &problem.dims.back());
  return is_real && dim.n % 2 == 0 ? dim.n / 2 : dim.n;
}

}  // namespace

void require_memory_for(const Problem& problem, Precision precision, Target target) {
  const Index each = with_precision(precision, []<class R>() { return 2 * bytes_of<R>; });
  Index bytes = 0;
  for (const Axis& dim : problem.dims) {
    if (dim.n < tuned::fft::least_long_line) continue;
    const Index n = complex_length(problem, dim);
    // A real line adds twiddles, and a buffer or a second set of them.
    const Index of_real = problem.kind <= Kind::backward ? 0 : dim.n * each / 2;
    bytes = larger(bytes, bytes_of_line({precision, target, n, 0}, each) + of_real);
  }
  if (bytes > 0) free_aligned(allocate_pages(bytes).memory);
}

Index table_bytes(const Task& task, const Recipe& recipe) {
  return with_precision(task.precision, [&]<class R>() { return table_bytes_in<R>(task, recipe); });
}

Recipe best_recipe_within(const Task& task, Index room) {
  std::vector<Recipe> recipes = ranked_recipes(task);
  std::erase_if(recipes, [](const Recipe& recipe) { return recipe.is_convolution(); });
  return std::ranges::min(
      recipes, {}, [&](const Recipe& recipe) { return larger(table_bytes(task, recipe), room); });
}

}  // namespace aocl::fftw
