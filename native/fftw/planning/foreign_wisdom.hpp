// FFTW's own wisdom, as text that we carry along and never use. It is one list in parentheses: a
// line that names the release and the precision, and then a line for each plan.
#pragma once

#include <string>
#include <string_view>

namespace aocl::fftw {

struct WisdomParts {
  /// FFTW's list, if the text starts with a whole one.
  std::string_view foreign;
  /// What follows it. If nothing does, this is all of the text, for the importer to refuse.
  std::string_view ours;
};

WisdomParts split_wisdom(std::string_view wisdom);

/// The plans of both, either of which may be empty. If their first lines differ, FFTW could not
/// read them as one, and only the first is kept.
std::string merge_foreign_wisdom(std::string_view first, std::string_view second);

}  // namespace aocl::fftw
