// Numbers in messages.
#pragma once

#include <string>

namespace aocl {

/// The shortest digits that give the value back, or NaN, Infinity or -Infinity.
[[gnu::cold]] std::string as_javascript_shows(double value);

}  // namespace aocl
