// What the environment variables ask for.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/cpu/topology.hpp"
#include "core/settings/settings.hpp"

namespace aocl {

using Variables = std::map<std::string, std::string>;

struct Environment {
  /// What a host gave in place of the process's own variables.
  std::optional<Variables> given;
  Choices choices;
  Binding binding = Binding::none;
  /// One sentence for each variable that was ignored because its value makes no sense.
  std::vector<std::string> warnings;

  /// Empty if it is not set.
  std::string variable(const char* name) const;
};

/// The variables as they stood when first needed, or as last given. Warnings go to stderr.
const Environment& environment();

/// For a host that keeps variables of its own, as Node's workers and test runners do. The settings
/// follow at once. The host shows the warnings.
const Environment& use_variables(const Variables& variables);

}  // namespace aocl
