#include "core/environment.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdio>
#include <cstdlib>

#include "core/error.hpp"

namespace aocl {
namespace {

/// A variable's value in lower case and without blanks around it; empty if it is not set.
std::string variable(const char* name) {
  const char* raw = std::getenv(name);
  std::string value = raw == nullptr ? "" : raw;
  value.erase(0, value.find_first_not_of(" \t\r\n"));
  value.erase(value.find_last_not_of(" \t\r\n") + 1);
  std::ranges::transform(value, value.begin(), [](unsigned char c) { return std::tolower(c); });
  return value;
}

/// OpenMP variables hold a value for each level of nesting. Ours is the outermost.
std::string outermost(const std::string& list) { return list.substr(0, list.find(',')); }

int parse_count(const char* setting, int most, const std::string& value) {
  const char* end = value.data() + value.size();
  int count = 0;
  if (std::from_chars(value.data(), end, count).ptr != end || count < 1 || count > most) {
    throw Error(ErrorCode::invalid_value,
                text(setting, " must be an integer from 1 to ", most, ", but is '", value, "'"));
  }
  return count;
}

int parse_threads(const std::string& value) {
  return parse_count("threads", max_threads, outermost(value));
}

int parse_panel_width(const std::string& value) {
  return parse_count("panelWidth", max_panel_width, value);
}

int parse_strassen_from(const std::string& value) {
  return parse_count("strassenFrom", max_block_size, value);
}

Binding parse_binding(const std::string& value) {
  const std::string policy = outermost(value);
  if (policy == "spread") return Binding::spread;
  if (policy == "close" || policy == "true") return Binding::close;
  if (policy == "false" || policy == "primary" || policy == "master") return Binding::none;
  throw Error(ErrorCode::invalid_value,
              text("binding must be 'spread', 'close', 'true' or 'false', but is '", value, "'"));
}

Environment read_environment() {
  Environment found;
  const auto read = [&](const char* name, auto& setting, auto parse) {
    const std::string value = variable(name);
    if (value.empty()) return;
    try {
      setting = parse(value);
    } catch (const Error& error) {
      found.warnings.push_back(text(name, " is ignored: ", error.what()));
      if (print_environment_warnings)
        std::fprintf(stderr, "aocl: %s\n", found.warnings.back().c_str());
    }
  };
  for (const char* name : {"AOCL_NUM_THREADS", "BLIS_NUM_THREADS", "OMP_NUM_THREADS"}) {
    if (!found.choices.threads) read(name, found.choices.threads, parse_threads);
  }
  read("AOCL_PROFILE", found.choices.profile, parse_profile);
  read("AOCL_INSTANCE", found.choices.instance, parse_instance);
  read("AOCL_TARGET", found.choices.target, parse_target);
  read("AOCL_PANEL_WIDTH", found.choices.panel_width, parse_panel_width);
  read("AOCL_STRASSEN_FROM", found.choices.strassen_from, parse_strassen_from);
  read("AOCL_TUNING", found.choices.tuning, [](const std::string& /*in_lower_case*/) {
    return load_tuning(std::getenv("AOCL_TUNING"));
  });
  read("OMP_PROC_BIND", found.binding, parse_binding);
  return found;
}

}  // namespace

const Environment& environment() {
  static const Environment* const found = new Environment(read_environment());
  return *found;
}

}  // namespace aocl
