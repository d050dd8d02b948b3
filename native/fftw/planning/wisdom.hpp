// What measuring has found, for the whole process. docs/formats.md describes its text.
#pragma once

#include <optional>
#include <string>

#include "fftw/planning/recipe.hpp"
#include "generated/enums/fftw_rigor.hpp"

namespace aocl::fftw {

inline constexpr std::array<std::string_view, 4> rigor_names{"estimate", "measure", "patient",
                                                             "exhaustive"};

/// One that was found with at least this rigor.
std::optional<Recipe> recall(const Task& task, Rigor rigor);

/// Unless there is one of greater rigor.
void remember(const Task& task, Rigor rigor, const Recipe& recipe);

/// Both are for one precision, or for all.
void forget_wisdom(std::optional<Precision> precision);
std::string export_wisdom(std::optional<Precision> precision);

/// Room for some 200,000 recipes.
inline constexpr std::size_t most_wisdom_bytes = std::size_t{16} << 20;

/// Throws the Error that `import_wisdom` would, for callers that would first have to copy the text.
void check_wisdom_length(std::size_t length);

/// Adds all of it, or throws an Error that says why not and adds none.
void import_wisdom(std::string_view wisdom);

/// Throws the Error that `import_wisdom` would, and adds nothing.
void check_wisdom(std::string_view wisdom);

/// FFTW's own wisdom, which is kept until that of its precision is forgotten.
void keep_foreign_wisdom(Precision precision, std::string_view wisdom);
std::string foreign_wisdom(Precision precision);

/// Whether a text that is being read has reached the end of its wisdom.
bool is_complete_wisdom(std::string_view start);

/// As a line of wisdom has it.
std::string describe(const Recipe& recipe);

}  // namespace aocl::fftw
