// What the environment variables ask for.
#pragma once

#include <atomic>
#include <string>
#include <vector>

#include "core/settings.hpp"
#include "core/topology.hpp"

namespace aocl {

struct Environment {
  Choices choices;
  Binding binding = Binding::none;
  /// One sentence for each variable that was ignored because its value makes no sense.
  std::vector<std::string> warnings;
};

/// Whether `Environment::warnings` go to stderr. A host that shows them itself turns this off.
inline std::atomic<bool> print_environment_warnings{true};

/// The variables as they stood when first needed.
const Environment& environment();

}  // namespace aocl
