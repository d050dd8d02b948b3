#include "fftw/planning/footprint.hpp"

#include <algorithm>

#include "fftw/columns.hpp"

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
    return of_columns(radices.subspan(1)) + length * bytes_of<std::int32_t> +
           round_up(length, kernels.lanes) * (radices[0] - 1) * each;
  }
  const Index rows = product_of(radices.subspan(recipe.size));
  const Blocks blocks{task.n / rows, recipe.width, kernels.lanes};
  return of_columns(radices.first(recipe.size)) + of_columns(radices.subspan(recipe.size)) +
         rows * (blocks.padded_width() + blocks.count()) * each;
}

}  // namespace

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
