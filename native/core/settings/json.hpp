// Reads the little JSON that settings need: objects of strings, whole numbers and more objects.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <variant>

#include "core/scalar.hpp"

namespace aocl {

/// Values by their dotted paths, such as "cpu.family".
using JsonFields = std::map<std::string, std::variant<Index, std::string>>;

/// Adds to `fields` as it reads. At the first mistake it throws an Error that says what it is.
/// Other characters than printable ASCII come out as '?', so that messages can quote them.
void read_json(std::string_view json, JsonFields& fields);

}  // namespace aocl
