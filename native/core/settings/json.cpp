#include "core/settings/json.hpp"

#include <algorithm>
#include <charconv>

#include "core/error.hpp"

namespace aocl {
namespace {

class JsonReader {
 public:
  JsonReader(std::string_view json, JsonFields& fields)
      : all_(json), rest_(json), fields_(fields) {}

  void read_document() {
    if (rest_.starts_with("\xEF\xBB\xBF")) rest_.remove_prefix(3);
    expect('{');
    read_object("", 1);
    skip_blanks();
    if (!rest_.empty()) fail("has more after the closing brace");
  }

 private:
  static constexpr int deepest = 8;
  static constexpr std::size_t longest_string = 256;

  void read_object(const std::string& prefix, int depth) {
    if (depth > deepest) fail("is nested too deeply");
    if (accept('}')) return;
    do {
      skip_blanks();
      if (rest_.starts_with('}')) fail("closes an object just after a comma");
      expect('"');
      const std::string path = prefix + read_string();
      expect(':');
      if (fields_.contains(path)) fail(text("repeats ", path));
      if (accept('{')) {
        read_object(path + '.', depth + 1);
      } else if (accept('"')) {
        fields_.emplace(path, read_string());
      } else {
        fields_.emplace(path, read_integer(path));
      }
    } while (accept(','));
    if (!accept('}')) fail("needs a comma or a closing brace");
  }

  /// Other characters than printable ASCII come out as '?', so that messages can quote the result.
  std::string read_string() {
    std::string string;
    while (!rest_.empty() && rest_[0] != '"' && rest_[0] != '\n') {
      if (rest_.starts_with("\\\"") || rest_.starts_with("\\\\")) rest_.remove_prefix(1);
      string += rest_[0] >= ' ' && rest_[0] <= '~' ? rest_[0] : '?';
      rest_.remove_prefix(1);
      if (string.size() > longest_string) fail("has too long a string");
    }
    if (!rest_.starts_with('"')) fail("has a string that does not end");
    rest_.remove_prefix(1);
    return string;
  }

  Index read_integer(const std::string& path) {
    Index value = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    rest_.remove_prefix(end - rest_.data());
    if (error != std::errc{} || rest_.find_first_of(".eE") == 0)
      fail(text("needs a whole number, a string or an object for ", path));
    return value;
  }

  void skip_blanks() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
  }

  bool accept(char wanted) {
    skip_blanks();
    if (!rest_.starts_with(wanted)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void expect(char wanted) {
    if (!accept(wanted)) fail(text("needs a '", std::string(1, wanted), "'"));
  }

  [[noreturn]] void fail(const std::string& problem) const {
    const Index line = 1 + std::count(all_.data(), rest_.data(), '\n');
    throw Error(ErrorCode::invalid_value,
                rest_.empty() ? "it ends too soon" : text("line ", line, " ", problem));
  }

  std::string_view all_;
  std::string_view rest_;
  JsonFields& fields_;
};

}  // namespace

void read_json(std::string_view json, JsonFields& fields) {
  JsonReader(json, fields).read_document();
}

}  // namespace aocl
