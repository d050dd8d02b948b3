#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

#include "check.hpp"

namespace aocl::test {

static std::map<std::string, void (*)()>& tests() {
  static std::map<std::string, void (*)()> all;
  return all;
}

bool add(const char* name, void (*body)()) { return tests().emplace(name, body).second; }

void fail(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
  std::_Exit(1);
}

void skip(const char* reason) {
  std::puts(reason);
  std::fflush(stdout);
  std::_Exit(77);
}

}  // namespace aocl::test

int main(int count, char** arguments) {
  const auto& tests = aocl::test::tests();
  if (count == 1) {
    for (const auto& [name, body] : tests) std::puts(name.c_str());
    return 0;
  }
  const auto found = tests.find(arguments[1]);
  CHECK(found != tests.end());
  found->second();
}
