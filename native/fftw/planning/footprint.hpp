// How much memory the tables of a plan may take, and which recipes stay within that.
#pragma once

#include <limits>

#include "fftw/planning/recipe.hpp"
#include "fftw/problem.hpp"

namespace aocl::fftw {

inline constexpr Index unlimited_room = std::numeric_limits<Index>::max();

/// For so many bytes of data. The quarter lets an odd number of reals keep the fastest complex
/// line, whose tables are a little more than twice their size.
constexpr Index room_for(Index data_bytes) { return 2 * data_bytes + data_bytes / 4 + 4096; }

/// Those of the line that a recipe of passes would make: one that is direct, turned or four-step.
Index table_bytes(const Task& task, const Recipe& recipe);

/// The recipe of passes that promises most among those that fit, or failing that the smallest.
Recipe best_recipe_within(const Task& task, Index room);

/// Throws std::bad_alloc unless the system grants, in one piece, about what a plan needs to be made
/// and run. Its tables would otherwise be allocated one by one, with long work between them.
void require_memory_for(const Problem& problem, Precision precision, Target target);

}  // namespace aocl::fftw
