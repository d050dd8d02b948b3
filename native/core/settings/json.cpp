#include "core/settings/json.hpp"

#include <algorithm>
#include <charconv>
#include <tuple>

#include "core/error.hpp"

// The build copies simdjson from its npm package. Short files need only its portable code. It gets
// a namespace of its own, since a program that links libaocl.a may have another release of it.
#define simdjson aocl_simdjson
#define SIMDJSON_IMPLEMENTATION_ARM64 0
#define SIMDJSON_IMPLEMENTATION_HASWELL 0
#define SIMDJSON_IMPLEMENTATION_ICELAKE 0
#define SIMDJSON_IMPLEMENTATION_WESTMERE 0
#define SIMDJSON_IMPLEMENTATION_FALLBACK 1
#include "generated/simdjson/simdjson.h"
// After its header.
#include "generated/simdjson/simdjson.cpp"

namespace aocl {
namespace {

namespace ondemand = simdjson::ondemand;

constexpr int deepest_object = 8;

[[noreturn]] void fail_json(const auto&... problem) {
  throw Error(ErrorCode::invalid_value, text(problem...));
}

Index whole_number(std::string_view token, const std::string& path) {
  token = token.substr(0, token.find_first_of(" \n"));
  Index value = 0;
  const auto [end, error] = std::from_chars(token.data(), token.data() + token.size(), value);
  if (error != std::errc{} || end != token.data() + token.size())
    fail_json("needs a whole number, a string or an object for ", path);
  return value;
}

void flatten(ondemand::object object, const std::string& prefix, int depth, JsonFields& fields) {
  if (depth > deepest_object) fail_json("is nested too deeply");
  for (ondemand::field field : object) {
    const std::string path = text(prefix, field.escaped_key());
    if (fields.contains(path)) fail_json("repeats ", path);
    ondemand::value value = field.value();
    const std::string_view token = value.raw_json_token();
    if (token.starts_with('{')) {
      flatten(value.get_object(), path + '.', depth + 1, fields);
    } else if (token.starts_with('"')) {
      const char* const start = value.get_raw_json_string().value().raw();
      fields.emplace(path, std::string(start, token.data() + token.rfind('"')));
    } else {
      fields.emplace(path, whole_number(token, path));
    }
  }
}

}  // namespace

void read_json(std::string_view json, JsonFields& fields) {
  simdjson::padded_string source(json);
  char* const end = source.data() + source.size();
  std::ranges::replace_if(
      source.data(), end, [](char c) { return c == '\t' || c == '\r'; }, ' ');
  // The first three bytes may be a byte-order mark, which simdjson skips.
  std::ranges::replace_if(
      source.data() + std::min<std::size_t>(3, source.size()), end,
      [](char c) { return c != '\n' && (c < ' ' || c > '~'); }, '?');

  ondemand::parser parser;
  ondemand::document document;
  if (const auto error = parser.iterate(source).get(document))
    fail_json("it is not JSON in UTF-8 (", simdjson::error_message(error), ")");
  ondemand::object root;
  if (document.get_object().get(root) != simdjson::SUCCESS)
    fail_json("it must be UTF-8 that starts with '{' and ends with '}'");

  // The parser stands at the mistake, or just after it.
  const auto fail_here = [&](const auto&... problem) {
    const char* place = end;
    std::ignore = document.current_location().get(place);
    fail_json("line ", 1 + std::count<const char*>(source.data(), place, '\n'), problem...);
  };
  try {
    flatten(root, "", 1, fields);
  } catch (const Error& error) {
    fail_here(" ", error.what());
  } catch (const simdjson::simdjson_error& error) {
    fail_here(" is not JSON (", error.what(), ")");
  }
  if (!document.at_end()) fail_here(" has more after the closing brace");
}

}  // namespace aocl
