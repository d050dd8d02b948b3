#include "core/settings/environment.hpp"

#include <algorithm>
#include <atomic>
#include <cctype>
#include <charconv>
#include <cstdio>
#include <cstdlib>

#include "core/error.hpp"

namespace aocl {
namespace {

/// In lower case, and without blanks around it.
std::string normalized(std::string value) {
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

Environment read_environment(const std::optional<Variables>& given) {
  Environment found;
  found.given = given;
  const auto read = [&](const char* name, auto& setting, auto parse) {
    const std::string value = normalized(found.variable(name));
    if (value.empty()) return;
    try {
      setting = parse(value);
    } catch (const Error& error) {
      found.warnings.push_back(text(name, " is ignored: ", error.what()));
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
  read("AOCL_TUNING", found.choices.tuning, [&](const std::string& /*in_lower_case*/) {
    return load_tuning(found.variable("AOCL_TUNING"));
  });
  read("OMP_PROC_BIND", found.binding, parse_binding);
  return found;
}

/// Never freed, since a call on another thread may be reading it.
std::atomic<const Environment*> given_environment{nullptr};

}  // namespace

std::string Environment::variable(const char* name) const {
  if (given) return given->contains(name) ? given->at(name) : "";
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

const Environment& environment() {
  if (const Environment* given = given_environment) return *given;
  static const Environment* const own = [] {
    const auto* found = new Environment(read_environment(std::nullopt));
    for (const std::string& warning : found->warnings)
      std::fprintf(stderr, "aocl: %s\n", warning.c_str());
    return found;
  }();
  return *own;
}

const Environment& use_variables(const Variables& variables) {
  const Environment* found = given_environment;
  if (found == nullptr || found->given != variables) {
    given_environment = found = new Environment(read_environment(variables));
    if (detail::current_settings != nullptr) configure([](Choices&) {});
  }
  return *found;
}

}  // namespace aocl
