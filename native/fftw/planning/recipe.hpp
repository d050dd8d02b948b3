// The choices that make up the plan for one length. Sign, strides and threads have no part in them.
#pragma once

#include <compare>
#include <vector>

#include "core/target.hpp"
#include "fftw/precision.hpp"

namespace aocl::fftw {

/// What a recipe is for.
struct Task {
  Precision precision;
  Target target;
  Index n;
  /// 0 for a line, and otherwise that of the kernels for columns.
  Index lanes;

  auto operator<=>(const Task&) const = default;
};

enum class Method : std::uint8_t { direct, turned, four_step, rader, bluestein, columns };
inline constexpr std::array<std::string_view, 6> method_names{"direct", "turned",    "four-step",
                                                              "rader",  "bluestein", "columns"};

struct Recipe {
  Method method;
  Index lanes = 1;
  /// The length of a convolution, or how many of the radices belong to the first of four steps.
  Index size = 0;
  /// Of a block of columns.
  Index width = 0;
  /// In the order of their passes.
  std::vector<int> radices{};

  bool is_convolution() const { return method == Method::rader || method == Method::bluestein; }
  bool operator==(const Recipe&) const = default;
};

/// What the planner knows of a table of kernels.
struct KernelSet {
  Index lanes;
  int registers;
  /// Those that have kernels of their own, in rising order.
  std::vector<int> radices;
  /// The radices of the turned lines that are one kernel.
  std::vector<std::vector<int>> fused{};

  bool has(Index radix) const;
};

/// Of a target, from the widest down to one lane.
std::vector<KernelSet> kernel_sets(Precision precision, Target target);

/// Whether passes alone can do a length.
bool is_smooth(Index n);

/// Whether it computes the transform of the task.
bool is_sound(const Task& task, const Recipe& recipe);

/// Sound recipes, from the one that promises most. The list depends on the task alone.
std::vector<Recipe> ranked_recipes(const Task& task);

/// For a line of an odd number of reals. Its method is direct for the sums of the definition,
/// turned for a whole complex line, four steps or a convolution. Wisdom holds none of these.
Recipe odd_real_recipe(const Task& task);

}  // namespace aocl::fftw
