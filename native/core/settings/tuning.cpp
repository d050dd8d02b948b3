#include "core/settings/tuning.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "core/error.hpp"
#include "core/settings/json.hpp"

namespace aocl {
namespace {

constexpr Index tuning_version = 1;

[[noreturn]] void refuse(const std::string& reason) {
  throw Error(ErrorCode::invalid_value, reason);
}

/// Removes the field, so that what remains in the end is unknown.
template <class Value>
Value take(JsonFields& fields, const std::string& path) {
  const auto field = fields.extract(path);
  if (!field) refuse(text("it has no ", path));
  if (const Value* value = std::get_if<Value>(&field.mapped())) return *value;
  refuse(text(path, " must be ", std::is_integral_v<Value> ? "a number" : "a string"));
}

/// A later version may well have syntax that this one lacks, so that reason comes first.
JsonFields read_fields(std::string_view json) {
  JsonFields fields;
  const auto check_version = [&] {
    if (take<std::string>(fields, "format") != "aocl-tuning") refuse("it is not from `aocl tune`");
    const auto version = take<Index>(fields, "version");
    if (version != tuning_version)
      refuse(text("it has version ", version, ", and this release reads ", tuning_version));
  };
  try {
    read_json(json, fields);
  } catch (const Error&) {
    if (fields.contains("format") && fields.contains("version")) check_version();
    throw;
  }
  check_version();
  return fields;
}

/// What decides the best sizes. The name does not: parts of one model differ in cores and clock.
std::string kind_of(const Cpu& cpu) {
  return text(cpu.vendor, " family ", cpu.family, " model ", cpu.model, " with caches of ",
              cpu.caches.l1, ", ", cpu.caches.l2, " and ", cpu.caches.l3, " bytes");
}

void check_cpu(JsonFields& fields, const Cpu& host) {
  const auto number = [&](const char* name) { return take<Index>(fields, text("cpu.", name)); };
  const auto code = [&](const char* name) {
    return static_cast<int>(std::clamp<Index>(number(name), -1, 65536));
  };
  const Cpu tuned{.vendor = take<std::string>(fields, "cpu.vendor"),
                  .name = take<std::string>(fields, "cpu.name"),
                  .family = code("family"),
                  .model = code("model"),
                  .features = {},
                  .caches = {number("caches.l1"), number("caches.l2"), number("caches.l3")}};
  if (kind_of(tuned) == kind_of(host)) return;
  refuse(text("it is for another CPU, ", kind_of(tuned), ". This one is ", kind_of(host),
              ", so run `aocl tune` here"));
}

Target take_target(JsonFields& fields, const Cpu& host) {
  const auto name = take<std::string>(fields, "target");
  const auto* found = std::ranges::find(target_names, name);
  const auto target = static_cast<Target>(found - target_names.begin());
  if (found == target_names.end() || !host.supports(target))
    refuse(text("it is for the target '", name, "', which this CPU does not have"));
  return target;
}

BlockTable take_blocks(JsonFields& fields) {
  const auto require_object = [&](const std::string& path) {
    if (fields.contains(path)) refuse(text(path, " must be an object"));
  };
  require_object("blockSizes");
  BlockTable blocks{};
  for (std::size_t dtype = 0; dtype < dtype_count; ++dtype) {
    require_object(text("blockSizes.", dtype_names[dtype]));
    for (const auto& [name, size] : block_fields) {
      const std::string path = text("blockSizes.", dtype_names[dtype], ".", name);
      if (!fields.contains(path)) continue;
      const Index value = blocks[dtype].*size = take<Index>(fields, path);
      if (value < 1 || value > max_block_size)
        refuse(text(path, " must be from 1 to ", max_block_size, ", but is ", value));
    }
  }
  return blocks;
}

/// Only a regular file, since a pipe or a device might never end.
std::string contents_of(const std::string& path) {
  std::error_code error;
  const auto status = std::filesystem::status(path, error);
  if (path.find('\0') != std::string::npos) refuse("its name has a null character");
  if (error) refuse(error.message());
  if (!is_regular_file(status)) refuse("it is not a regular file");
  std::ifstream file(path, std::ios::binary);
  std::string contents(max_tuning_bytes + 1, '\0');
  file.read(contents.data(), max_tuning_bytes + 1);
  if (!file.is_open() || file.bad()) refuse("it cannot be read");
  contents.resize(file.gcount());
  return contents;
}

}  // namespace

Tuning parse_tuning(std::string_view json, const Cpu& cpu) {
  if (std::ssize(json) > max_tuning_bytes)
    refuse(text("it is longer than ", max_tuning_bytes, " bytes"));
  JsonFields fields = read_fields(json);
  check_cpu(fields, cpu);
  Tuning tuning{.path = "", .target = take_target(fields, cpu), .blocks = take_blocks(fields)};
  if (!fields.empty()) refuse(text(fields.begin()->first, " is no field of a tuning file"));
  return tuning;
}

Tuning load_tuning(const std::string& path) {
  try {
    Tuning tuning = parse_tuning(contents_of(path), host_cpu());
    tuning.path = path;
    return tuning;
  } catch (const Error& error) {
    refuse(text("the tuning file '", path.c_str(), "' is refused: ", error.what()));
  }
}

}  // namespace aocl
